import { sql } from 'drizzle-orm';
import { bigint, index, integer, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import type { FailureCause } from '../../outbound/index.ts';
import { bytes, instant } from './columns.ts';

export const DELIVERY_STATUSES = ['PENDING', 'DELIVERED', 'FAILED'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];
export const EVENT_TYPES = ['case.coded', 'case.discarded', 'session.expired'] as const;
export type EventType = (typeof EVENT_TYPES)[number];
/** What a delivery can be held for. A hold spends no retry. */
export const HOLDS = ['RESTORE', 'BLOCKED_ADDRESS', 'FAULT'] as const;
export type Hold = (typeof HOLDS)[number];

export const deliveries = pgTable(
  'deliveries',
  {
    /** A session ends once, so it has at most one delivery, and both have the same id. */
    sessionId: uuid('session_id').primaryKey(),
    position: bigint('position', { mode: 'number' }).notNull().generatedAlwaysAsIdentity(),
    profileId: uuid('profile_id').notNull(),
    instanceId: text('instance_id').notNull(),
    eventType: text('event_type', { enum: EVENT_TYPES }).notNull(),
    status: text('status', { enum: DELIVERY_STATUSES }).notNull().default('PENDING'),
    bodyBytes: integer('body_bytes').notNull(),
    /** The version of the profile that the body was made under. */
    profileVersion: integer('profile_version'),
    attempts: integer('attempts').notNull().default(0),
    /** Failed attempts since the delivery was made or replayed. */
    failures: integer('failures').notNull().default(0),
    heldFor: text('held_for', { enum: HOLDS }),
    /** The fault of ours that it is held for, in words. */
    heldBecause: text('held_because'),
    requestId: text('request_id').notNull(),
    createdAt: instant('created_at').notNull().defaultNow(),
    nextAttemptAt: instant('next_attempt_at').defaultNow(),
    deliveredAt: instant('delivered_at'),
    failedAt: instant('failed_at'),
    dismissedAt: instant('dismissed_at'),
    /** An operator has asked to send it over the results that there were at this time. */
    forcedAt: instant('forced_at'),
    /** When its retries were spent on a cause that may pass. It stays so until it succeeds or a person steps in. */
    recoveringSince: instant('recovering_since'),
    /** How often since then it was sent again because the receiver took another. */
    recoveries: integer('recoveries').notNull().default(0),
  },
  (table) => [
    index('deliveries_position').on(table.position),
    index('deliveries_of_profile').on(table.profileId, table.position),
    index('deliveries_of_instance').on(table.instanceId, table.profileId, table.position),
    index('deliveries_due').on(table.profileId, table.nextAttemptAt).where(sql`status = 'PENDING'`),
    index('deliveries_failed').on(table.profileId, table.position).where(sql`status = 'FAILED'`),
    index('deliveries_failed_anywhere').on(table.position).where(sql`status = 'FAILED'`),
    index('deliveries_recovering').on(table.profileId, table.recoveringSince).where(sql`recovering_since is not null`),
    index('deliveries_last_success').on(table.profileId, table.deliveredAt).where(sql`delivered_at is not null`),
  ],
);

/** A row here is one worker's right to send one delivery. The two unique indexes settle every race. */
export const deliveryLeases = pgTable(
  'delivery_leases',
  {
    profileId: uuid('profile_id').notNull(),
    /** 1 to webhookMaxConcurrency, which caps a profile's sends over all workers. */
    slot: integer('slot').notNull(),
    instanceId: text('instance_id').notNull(),
    sessionId: uuid('session_id').notNull(),
    /** The fencing value: an outcome counts only while the lease that it was sent under stands. */
    token: uuid('token').notNull(),
    expiresAt: instant('expires_at').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.profileId, table.slot] }),
    uniqueIndex('delivery_leases_instance').on(table.profileId, table.instanceId),
  ],
);

export const deliveryAttempts = pgTable(
  'delivery_attempts',
  {
    sessionId: uuid('session_id').notNull(),
    number: integer('number').notNull(),
    startedAt: instant('started_at').notNull(),
    durationMs: integer('duration_ms').notNull(),
    httpStatus: integer('http_status'),
    cause: text('cause').$type<FailureCause>(),
    /** The cause more exactly, or where a redirect leads. */
    detail: text('detail'),
    nextAttemptAt: instant('next_attempt_at'),
    reply: bytes('reply'),
  },
  (table) => [
    primaryKey({ columns: [table.sessionId, table.number] }),
    index('delivery_attempts_failed').on(table.startedAt).where(sql`cause is not null or http_status >= 300`),
  ],
);
