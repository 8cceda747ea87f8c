import { DELIVERY_STATUSES, SESSION_SOURCES, SESSION_STATUSES } from '@casebridge/shared/db';
import { isoSeconds } from '@casebridge/shared/outbox';
import { storableText } from '@casebridge/shared/profiles';
import { z } from 'zod';
import { spigesXml } from '../plumbing/http/document-field.ts';
import { timestamp } from '../plumbing/http/schemas.ts';
import { EXAMPLE_DOCUMENT } from '../plumbing/openapi/example-document.ts';
import type { Session } from './session.ts';

export const SESSION = '/api/v1/coding/session';

function inAnyCase<const Values extends readonly [string, ...string[]]>(values: Values): z.ZodType<Values[number]> {
  const known = (input: unknown): unknown =>
    values.find((value) => typeof input === 'string' && value.toLowerCase() === input.toLowerCase()) ?? input;
  return z.preprocess(known, z.enum(values, `must be ${values.join(' or ')}`));
}

const flag = z.union([z.boolean(), z.stringbool({ truthy: ['true'], falsy: ['false'] })], 'must be true or false');

// A number is taken only where its digits survive JSON parsing, since the value is echoed exactly.
const instanceId = z.preprocess(
  (input) => (Number.isSafeInteger(input) ? String(input) : input),
  storableText(100).describe("The HIS's own reference, echoed exactly. Unique among the profile's active sessions."),
);

export const sessionRequest = z
  .object({
    data: spigesXml,
    format: inAnyCase(['spiges']).nullish().describe('Required when `source` is `API`. In any letter case.'),
    source: inAnyCase(SESSION_SOURCES).nullish().describe('`DLL` when absent. In any letter case.'),
    instanceId,
    readOnly: flag.nullish().describe("Opens the session read-only. A viewer's always is."),
    forceClose: flag.nullish().describe("For `DLL`: cancels the user's earlier `DLL` session."),
  })
  .refine(({ source, format }) => source !== 'API' || format, {
    path: ['format'],
    error: 'is required when source is API',
  })
  .meta({
    id: 'CodingSessionRequest',
    examples: [{ data: EXAMPLE_DOCUMENT, format: 'spiges', source: 'API', instanceId: 'his-case-12345' }],
  });

export const sessionResponse = z
  .object({
    sessionId: z.uuid(),
    redirectUrl: z.string().describe('Open it in an iframe or a window. Its fragment is a secret.'),
    expiresAt: timestamp,
  })
  .meta({ id: 'CodingSessionResponse', description: 'The session and its link.' });

const echoedInstanceId = z.string().describe('As in the request.');

export const createdSession = sessionResponse
  .extend({ instanceId: echoedInstanceId })
  .meta({ id: 'CreatedCodingSession', description: 'The session and its link.' });

export const sessionConflict = z.object({
  hasConflict: z.literal(true),
  conflictSessionId: z.uuid(),
  conflictInstanceId: z.string(),
  conflictMessage: z.string(),
});

export const refusedSession = sessionConflict
  .extend({ instanceId: echoedInstanceId })
  .meta({ id: 'SessionConflict', description: '`instanceId` is in use, or the user has another `DLL` session.' });

export const sessionState = z
  .object({
    sessionId: z.uuid(),
    instanceId: z.string(),
    status: z.enum(SESSION_STATUSES),
    readOnly: z.boolean(),
    expiresAt: timestamp,
    draftRevision: z.int().describe('How many times a draft was saved.'),
    delivery: z
      .object({ status: z.enum(DELIVERY_STATUSES), attempts: z.int() })
      .nullable()
      .describe('The webhook, once there is one.'),
  })
  .meta({ id: 'CodingSessionState', description: 'The state of the session, without case data.' });

export function stateOf(session: Session): z.output<typeof sessionState> {
  const { id, instanceId, status, readOnly, expiresAt, draftRevision, delivery } = session;
  return { sessionId: id, instanceId, status, readOnly, expiresAt: isoSeconds(expiresAt), draftRevision, delivery };
}
