import { index, integer, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

export const profiles = pgTable(
  'profiles',
  {
    id: uuid('id').primaryKey(),
    /** A copy of settings.oidcIssuerUri, to be indexed. */
    issuer: text('issuer').notNull(),
    settings: jsonb('settings').$type<object>().notNull(),
    secrets: bytes('secrets').notNull(),
    version: integer('version').notNull().default(1),
    createdAt: instant('created_at').notNull().defaultNow(),
    updatedAt: instant('updated_at').notNull().defaultNow(),
    deletedAt: instant('deleted_at'),
  },
  (table) => [index('profiles_issuer').on(table.issuer)],
);

/** A profile's settings as each change left them. Secrets are not kept. */
export const profileVersions = pgTable(
  'profile_versions',
  {
    profileId: uuid('profile_id').notNull(),
    version: integer('version').notNull(),
    settings: jsonb('settings').$type<object>().notNull(),
    /** The names alone. */
    changedSecrets: text('changed_secrets').array().notNull().default([]),
    restoredFrom: integer('restored_from'),
    action: text('action').notNull(),
    actorSubject: text('actor_subject'),
    actorEmail: text('actor_email'),
    createdAt: instant('created_at').notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.profileId, table.version] }),
    index('profile_versions_by_time').on(table.createdAt),
  ],
);
