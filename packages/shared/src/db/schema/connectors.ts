import { boolean, index, integer, pgTable, uuid } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

export const connectorTokens = pgTable(
  'connector_tokens',
  {
    tokenHash: bytes('token_hash').primaryKey(),
    profileId: uuid('profile_id').notNull(),
    createdAt: instant('created_at').notNull().defaultNow(),
    /** When a newer token of the profile was first used. */
    replacedAt: instant('replaced_at'),
  },
  (table) => [index('connector_tokens_of_profile').on(table.profileId)],
);

/** A row for each profile whose connector has ever called. */
export const connectors = pgTable('connectors', {
  profileId: uuid('profile_id').primaryKey(),
  lastSeenAt: instant('last_seen_at').notNull(),
});

/** One attempt on its way to a connector and back. The table is unlogged: a lost row is a lost connection, no more. */
export const connectorMessages = pgTable('connector_messages', {
  id: uuid('id').primaryKey(),
  profileId: uuid('profile_id').notNull(),
  /** Sealed: the webhook's headers and body. */
  request: bytes('request').notNull(),
  bodyBytes: integer('body_bytes').notNull(),
  takeBy: instant('take_by').notNull(),
  taken: boolean('taken').notNull().default(false),
  /** After this time the receiver must not get it any more, since a later result may be on its way. */
  deadline: instant('deadline').notNull(),
  /** Sealed: what the receiver replied. */
  answer: bytes('answer'),
});
