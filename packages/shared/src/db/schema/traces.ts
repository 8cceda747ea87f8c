import { jsonb, pgTable, uuid } from 'drizzle-orm/pg-core';

type TraceHeaders = Record<string, string>;

/** The spans that a session's later work hangs from. It stays empty while tracing is off. */
export const sessionTraces = pgTable('session_traces', {
  sessionId: uuid('session_id').primaryKey(),
  creation: jsonb('creation').$type<TraceHeaders>(),
  /** Apply or Discard. */
  ending: jsonb('ending').$type<TraceHeaders>(),
});
