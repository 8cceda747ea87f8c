import { sql } from 'drizzle-orm';
import { check, integer, pgTable, text } from 'drizzle-orm/pg-core';

/** Which keys have gone by each id of the ring. None means that the key was given up as lost. */
export const knownKeys = pgTable('known_keys', {
  id: text('id').primaryKey(),
  fingerprints: text('fingerprints').array().notNull(),
});

/**
 * How long sessions' rows and audit events are kept; for ever while there is no row. It is no setting of the worker,
 * so that the role of the services cannot shorten it, and thereby empty the trail.
 */
export const recordRetention = pgTable(
  'record_retention',
  { id: integer('id').primaryKey(), days: integer('days').notNull() },
  () => [check('record_retention_is_single', sql`id = 1 and days > 0`)],
);
