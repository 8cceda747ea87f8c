import { DELIVERY_STATUSES, EVENT_TYPES } from '@casebridge/shared/db';
import { FAILURE_CAUSES } from '@casebridge/shared/outbound';
import { WAITS } from '@casebridge/shared/outbox';
import { storableText } from '@casebridge/shared/profiles';
import { z } from 'zod';
import { counterPaging, limit, timestamp, uuid } from '../plumbing/http/schemas.ts';

export const deliveryFilter = z.object({
  profileId: uuid.optional(),
  sessionId: uuid.optional(),
  instanceId: storableText(100).optional(),
  status: z.enum(DELIVERY_STATUSES).optional(),
  ...counterPaging,
});

export const uncollectedFilter = z.strictObject({ profileId: uuid.optional(), limit, cursor: uuid.optional() });

const standing = {
  superseded: z.boolean().describe('Each of its stays has a later result.'),
  partlySuperseded: z.boolean().describe('Only some of its stays have one. It is sent only as an operator says.'),
};

export const uncollectedResult = z.object({
  id: z.uuid().describe("The session's id, which a replay takes."),
  profileId: z.uuid(),
  instanceId: z.string(),
  appliedAt: timestamp.nullable(),
  ...standing,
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
    profileVersion: z.int().nullable().describe('The version of the profile under which its body was made.'),
    attempts: z.int().describe('How many were made, replays included.'),
    ...standing,
    recovering: z.boolean().describe('It has failed, but goes out again by itself: see `webhookRecoveryHours`.'),
    restored: z.boolean().describe('`casebridge restore` holds it back until it is replayed.'),
    waitingFor: z.enum(WAITS).nullable().describe('Why it is pending and not being attempted. This spends no retries.'),
    heldBecause: z.string().nullable().describe('What on our side keeps it pending, in words.'),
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
