import { DELIVERY_STATUSES, EVENT_TYPES } from '@casebridge/shared/db';
import { FAILURE_CAUSES } from '@casebridge/shared/outbound';
import { storableText } from '@casebridge/shared/profiles';
import { z } from 'zod';
import { counterPaging, timestamp, uuid } from '../plumbing/http/schemas.ts';

export const deliveryFilter = z.object({
  profileId: uuid.optional(),
  sessionId: uuid.optional(),
  instanceId: storableText(100).optional(),
  status: z.enum(DELIVERY_STATUSES).optional(),
  ...counterPaging,
});

const attempt = z.object({
  number: z.int(),
  startedAt: timestamp,
  durationMs: z.int(),
  httpStatus: z.int().nullable().describe('Null when no answer came.'),
  cause: z.enum(FAILURE_CAUSES).nullable().describe('Why no answer came.'),
  detail: z.string().nullable().describe('The cause more exactly, or where a redirect leads.'),
  nextAttemptAt: timestamp.nullable(),
  reply: z.string().nullable().describe('The first 1 KB of the reply; withheld if it repeats what we sent.'),
});

export const delivery = z
  .object({
    id: z.uuid(),
    sessionId: z.uuid(),
    profileId: z.uuid(),
    instanceId: z.string(),
    eventType: z.enum(EVENT_TYPES),
    status: z.enum(DELIVERY_STATUSES),
    attempts: z.int().describe('How many were made, replays included.'),
    superseded: z.boolean().describe('A later result for this `instanceId` has overtaken it.'),
    heldBecause: z.string().nullable().describe('A fault on our side that keeps it pending.'),
    requestId: z.string().describe("The request that ended the session; it is in the worker's logs too."),
    createdAt: timestamp,
    nextAttemptAt: timestamp.nullable(),
    deliveredAt: timestamp.nullable(),
    failedAt: timestamp.nullable(),
    dismissedAt: timestamp.nullable(),
  })
  .meta({ id: 'Delivery', description: 'One webhook, without its body.' });

export const deliveryDetail = delivery
  .extend({ attemptLog: z.array(attempt) })
  .describe('The delivery and its attempts.');
