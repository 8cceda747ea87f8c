import { sql } from 'drizzle-orm';
import { bigint, index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant } from './columns.ts';

/** One row is one stretch of time for which a condition held. */
export const notices = pgTable(
  'notices',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    kind: text('kind').notNull(),
    /** What the condition holds for, within its kind: mostly a profile. */
    subject: text('subject').notNull(),
    profileId: uuid('profile_id'),
    /** What its wording is made from, as last seen. Never case data. */
    facts: jsonb('facts').$type<Record<string, string | number | null>>().notNull(),
    openedAt: instant('opened_at').notNull().defaultNow(),
    resolvedAt: instant('resolved_at'),
  },
  (table) => [
    uniqueIndex('notices_open').on(table.kind, table.subject).where(sql`resolved_at is null`),
    index('notices_of_profile').on(table.profileId, table.id),
    index('notices_resolved').on(table.resolvedAt),
  ],
);

export const noticeReads = pgTable(
  'notice_reads',
  {
    noticeId: bigint('notice_id', { mode: 'number' }).notNull(),
    /** The subject of the operator's token. */
    operator: text('operator').notNull(),
  },
  (table) => [primaryKey({ columns: [table.noticeId, table.operator] })],
);

/** What one channel has been told of one notice. */
export const noticeMessages = pgTable(
  'notice_messages',
  {
    noticeId: bigint('notice_id', { mode: 'number' }).notNull(),
    channel: text('channel', { enum: ['MAIL', 'CONTACT', 'WEBHOOK'] }).notNull(),
    told: text('told', { enum: ['NOTHING', 'OPENED', 'RESOLVED'] })
      .notNull()
      .default('NOTHING'),
    failures: integer('failures').notNull().default(0),
    /** Ends the wait after a failure, and the lease of the worker that is sending. */
    dueAt: instant('due_at').notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.noticeId, table.channel] }),
    index('notice_messages_unfinished').on(table.channel).where(sql`told <> 'RESOLVED'`),
  ],
);

/** The issuers whose keys an API failed to fetch when it last tried. */
export const keyFailures = pgTable('key_failures', {
  issuer: text('issuer').primaryKey(),
  failedAt: instant('failed_at').notNull().defaultNow(),
});

/** When the certificates that a profile depends on run out. */
export const certificateExpiries = pgTable(
  'certificate_expiries',
  {
    profileId: uuid('profile_id').notNull(),
    /** The profile's field that holds the certificate, or that leads to it. */
    field: text('field').notNull(),
    expiresAt: instant('expires_at').notNull(),
  },
  (table) => [primaryKey({ columns: [table.profileId, table.field] })],
);
