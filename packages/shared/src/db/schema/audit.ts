import { sql } from 'drizzle-orm';
import { bigint, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { instant } from './columns.ts';

/** Append-only: a trigger refuses UPDATE, DELETE and TRUNCATE, but for the retention's forget_audit_events(). */
export const auditEvents = pgTable(
  'audit_events',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    occurredAt: instant('occurred_at').notNull().defaultNow(),
    action: text('action').notNull(),
    actorType: text('actor_type', { enum: ['USER', 'LINK', 'OPERATOR', 'SYSTEM'] }).notNull(),
    actorSubject: text('actor_subject'),
    actorEmail: text('actor_email'),
    profileId: uuid('profile_id'),
    sessionId: uuid('session_id'),
    requestId: text('request_id').notNull(),
    detail: jsonb('detail').$type<Record<string, unknown>>(),
  },
  (table) => [
    index('audit_events_of_profile').on(table.profileId, table.id),
    index('audit_events_of_action').on(table.action, table.id),
    index('audit_events_of_session').on(table.sessionId),
    index('audit_events_of_request').on(table.requestId),
    index('audit_events_of_subject').on(table.actorSubject),
    index('audit_events_of_email').on(sql`lower(actor_email)`),
    index('audit_events_by_time').on(table.occurredAt),
  ],
);
