import { DELIVERY_STATUSES, SESSION_SOURCES, SESSION_STATUSES } from '@casebridge/shared/db';
import { z } from 'zod';
import { stayFilters } from '../audit/filters.ts';
import { auditEvent } from '../audit/search.ts';
import { deliveryDetail } from '../deliveries/schemas.ts';
import { limit, timestamp, uuid } from '../plumbing/http/schemas.ts';

export const sessionFilter = z.strictObject({
  ...stayFilters,
  status: z.enum(SESSION_STATUSES).optional(),
  limit,
  cursor: uuid.optional().describe('The `nextCursor` of the page before.'),
});

export const sessionSummary = z
  .object({
    id: z.uuid(),
    profileId: z.uuid(),
    profileName: z.string(),
    instanceId: z.string(),
    status: z.enum(SESSION_STATUSES),
    explanation: z.string().describe('Where the result is, or why there is none.'),
    source: z.enum(SESSION_SOURCES),
    readOnly: z.boolean(),
    ownerSubject: z.string(),
    ownerEmail: z.string(),
    createdAt: timestamp,
    expiresAt: timestamp,
    draftSavedAt: timestamp.nullable(),
    endedAt: timestamp.nullable(),
    erasedAt: timestamp.nullable(),
    uncollected: z.boolean().describe('No webhook took its result, and the HIS has not fetched it.'),
    delivery: z.object({ status: z.enum(DELIVERY_STATUSES), attempts: z.int() }).nullable(),
  })
  .meta({ id: 'SessionSummary', description: 'A session, without its case data.' });
export type SessionSummary = z.output<typeof sessionSummary>;

const timelineEntry = z.object({
  at: timestamp,
  event: z.string().describe('An audit action, `session.saved` for the latest save, or `delivery.attempted`.'),
  actorType: auditEvent.shape.actorType.nullable(),
  actorSubject: z.string().nullable(),
  actorEmail: z.string().nullable(),
  requestId: z.string().nullable(),
  attempt: deliveryDetail.shape.attemptLog.element.optional(),
});
export type TimelineEntry = z.output<typeof timelineEntry>;

export const sessionHistory = sessionSummary
  .extend({ timeline: z.array(timelineEntry).describe('Oldest first; of its audit events, the latest 1000.') })
  .meta({ id: 'SessionHistory', description: 'A session, and all that happened to it.' });
