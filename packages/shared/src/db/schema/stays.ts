import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

/** Which stays each session's document holds. The rows outlive the document, since they prove an older result outdated. */
export const sessionStays = pgTable(
  'session_stays',
  {
    sessionId: uuid('session_id').notNull(),
    /** A keyed hash; see stays/hashes.ts. */
    stay: bytes('stay').notNull(),
    /** Puts the sessions of one stay in order. The session's delivery has the same value as its created_at. */
    endedAt: instant('ended_at'),
    /** The session ended with a result. */
    coded: boolean('coded').notNull().default(false),
  },
  (table) => [
    primaryKey({ columns: [table.sessionId, table.stay] }),
    index('session_stays_in_order').on(table.stay, table.endedAt),
  ],
);

/** The one key of those hashes. The ring only seals it, so the hashes stay good when the ring changes. */
export const stayKeys = pgTable(
  'stay_key',
  { id: integer('id').primaryKey(), content: bytes('content').notNull() },
  () => [check('stay_key_is_single', sql`id = 1`)],
);
