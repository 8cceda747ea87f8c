import { sql } from 'drizzle-orm';
import { boolean, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { bytes, instant } from './columns.ts';

export const SESSION_STATUSES = ['ACTIVE', 'COMPLETED', 'CANCELLED', 'EXPIRED'] as const;
export type SessionStatus = (typeof SESSION_STATUSES)[number];
export const SESSION_SOURCES = ['API', 'DLL', 'BROWSER'] as const;
export type SessionSource = (typeof SESSION_SOURCES)[number];

export const sessions = pgTable(
  'sessions',
  {
    id: uuid('id').primaryKey(),
    profileId: uuid('profile_id').notNull(),
    instanceId: text('instance_id').notNull(),
    ownerSubject: text('owner_subject').notNull(),
    ownerEmail: text('owner_email').notNull(),
    /** From the `locale` claim of the token that created it, where that names a language of ours. */
    language: text('language', { enum: ['de', 'fr', 'it', 'en'] }),
    source: text('source', { enum: SESSION_SOURCES }).notNull(),
    readOnly: boolean('read_only').notNull(),
    /** Set on a read-only view of another session's result. A view has no documents and sends no webhook. */
    viewOf: uuid('view_of'),
    /** Still ACTIVE after expires_at until the upkeep notices; readers compare the time themselves. */
    status: text('status', { enum: SESSION_STATUSES }).notNull().default('ACTIVE'),
    /** A sealed CaseSummary, so that ending a session need not read its document. */
    summary: bytes('summary'),
    /** The original's length, which tells how much memory and time its handling will take. */
    documentChars: integer('document_chars').notNull(),
    launchHash: bytes('launch_hash').notNull(),
    /** Counts the links issued. A page token is good for the link that it was traded for. */
    launchNumber: integer('launch_number').notNull().default(1),
    launchIssuedAt: instant('launch_issued_at').notNull().defaultNow(),
    launchUsed: boolean('launch_used').notNull().default(false),
    draftRevision: integer('draft_revision').notNull().default(0),
    draftSavedAt: instant('draft_saved_at'),
    /** The result goes out by no webhook, and the HIS has not fetched it yet. */
    uncollected: boolean('uncollected').notNull().default(false),
    /** When the HIS first fetched the result, whether or not a webhook carries it too. */
    collectedAt: instant('collected_at'),
    /** Its case data is not erased before then, however short the profile's retention. */
    keepUntil: instant('keep_until'),
    /** The status that its rows in session_stays reflect. It differs after a release that did not write them. */
    staysAsOf: text('stays_as_of', { enum: SESSION_STATUSES }),
    createdAt: instant('created_at').notNull().defaultNow(),
    expiresAt: instant('expires_at').notNull(),
    endedAt: instant('ended_at'),
    erasedAt: instant('erased_at'),
  },
  (table) => [
    uniqueIndex('sessions_active_instance')
      .on(table.profileId, table.instanceId)
      .where(sql`status = 'ACTIVE' and view_of is null`),
    uniqueIndex('sessions_active_dll')
      .on(table.profileId, table.ownerSubject)
      .where(sql`status = 'ACTIVE' and source = 'DLL'`),
    // The active sessions, but not by their status. Where statistics say that there are few, PostgreSQL would
    // otherwise read this whole index for any statement that names that status, even one that has the id.
    index('sessions_open_by_expiry').on(table.expiresAt).where(sql`ended_at is null`),
    index('sessions_last_completed')
      .on(table.profileId, table.ownerSubject, table.endedAt)
      .where(sql`status = 'COMPLETED' and erased_at is null`),
    index('sessions_retained')
      .on(table.profileId, table.endedAt)
      .where(sql`ended_at is not null and erased_at is null`),
    index('sessions_by_time').on(table.createdAt),
    index('sessions_of_profile').on(table.profileId, table.createdAt),
    index('sessions_of_instance').on(table.instanceId),
    index('sessions_of_subject').on(table.ownerSubject),
    index('sessions_of_email').on(sql`lower(owner_email)`),
    index('sessions_uncollected').on(table.profileId).where(sql`uncollected`),
    index('sessions_stays_unrecorded')
      .on(table.profileId, table.endedAt)
      .where(sql`stays_as_of is distinct from status`),
  ],
);

export const documents = pgTable(
  'documents',
  {
    sessionId: uuid('session_id').notNull(),
    /** `webhook` is the request body, kept as bytes so that no later release can send it differently. */
    kind: text('kind', { enum: ['original', 'result', 'webhook'] }).notNull(),
    content: bytes('content').notNull(),
  },
  (table) => [primaryKey({ columns: [table.sessionId, table.kind] })],
);

export const draftCases = pgTable(
  'draft_cases',
  {
    sessionId: uuid('session_id').notNull(),
    caseIndex: integer('case_index').notNull(),
    revision: integer('revision').notNull(),
    chars: integer('chars').notNull(),
    /** Its owner discarded it, or has answered the offer of it: it is not offered again. */
    givenUp: boolean('given_up').notNull().default(false),
    content: bytes('content').notNull(),
  },
  (table) => [primaryKey({ columns: [table.sessionId, table.caseIndex] })],
);
