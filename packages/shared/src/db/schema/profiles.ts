import { index, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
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
