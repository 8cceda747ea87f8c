import { bigint, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { instant } from './columns.ts';

/** Stands in `hourly_counts` for the sum of all profiles. */
export const ALL_PROFILES = '00000000-0000-0000-0000-000000000000';

/** Added up by the worker, so that a plot costs the same however busy its hours were. */
export const hourlyCounts = pgTable(
  'hourly_counts',
  {
    profileId: uuid('profile_id').notNull(),
    hour: instant('hour').notNull(),
    results: integer('results').notNull(),
    failures: integer('failures').notNull(),
  },
  (table) => [primaryKey({ columns: [table.profileId, table.hour] })],
);

/** How far a task has got that all processes share. Its row's lock lets one of them work at a time. */
export const taskMarks = pgTable('task_marks', {
  task: text('task').primaryKey(),
  doneUntil: instant('done_until').notNull(),
});

/** The latest requests for a session that were refused. */
export const refusals = pgTable(
  'refusals',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    occurredAt: instant('occurred_at').notNull(),
    profileId: uuid('profile_id'),
    /** What the token claimed, when no profile fits it. */
    issuer: text('issuer'),
    status: integer('status').notNull(),
    error: text('error').notNull(),
    cause: text('cause').notNull(),
    instanceId: text('instance_id'),
    userEmail: text('user_email'),
    conflictSessionId: uuid('conflict_session_id'),
    requestId: text('request_id').notNull(),
  },
  (table) => [
    index('refusals_of_profile').on(table.profileId, table.status, table.id),
    index('refusals_of_instance').on(table.instanceId),
    index('refusals_of_request').on(table.requestId),
  ],
);
