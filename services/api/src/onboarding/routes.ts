import { recordAudit } from '@casebridge/shared/audit';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, EVENT_TYPES } from '@casebridge/shared/db';
import { webhookBody } from '@casebridge/shared/outbox';
import { readProfile, webhookTemplate } from '@casebridge/shared/profiles';
import type { Transports } from '@casebridge/shared/webhook';
import { UnsecuredJWT } from 'jose';
import { z } from 'zod';
import { actorOf } from '../plumbing/auth/caller.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { PROFILES } from '../profiles/schemas.ts';
import { getProfile } from '../profiles/store.ts';
import { checkProfile } from './check.ts';
import { madeUpEvent } from './made-up-event.ts';
import { readPastedToken } from './pasted-token.ts';
import { proposeProfile } from './propose.ts';
import { outcomeSchema, stepSchema } from './step.ts';

const tags = ['Profiles'];

const EXAMPLE_TOKEN = new UnsecuredJWT({
  iss: 'https://login.example.org/realms/hospital',
  aud: 'casebridge',
  azp: 'his',
  sub: 'coder',
  email: 'coder@example.org',
  resource_access: { his: { roles: ['coder'] } },
}).encode();

const pasted = z
  .string()
  .max(200_000)
  .describe("A user's access token: bare, as a header line, or in a whole curl command. It is never stored or logged.");

const proposal = z
  .object({
    profile: z
      .record(z.string(), z.unknown())
      .describe('A `NewIntegrationProfile`. Add the webhook address and post it.'),
    reasons: z.record(z.string(), z.string()).describe('Why each of its fields has that value.'),
    warnings: z.array(z.object({ message: z.string(), remedy: z.string() })).describe('What the token lacks.'),
  })
  .meta({ id: 'ProfileProposal', description: 'The profile that would admit the token.' });

const checkRequest = z
  .strictObject({
    token: pasted.nullish(),
    sendTestEvent: z
      .boolean()
      .nullish()
      .describe('Sends the receiver a signed `webhook.test` event, and then one with a wrong signature.'),
  })
  .nullish()
  .meta({ examples: [{ sendTestEvent: false }] });

const report = z
  .object({ outcome: outcomeSchema.describe('The worst of the steps.'), steps: z.array(stepSchema) })
  .meta({ id: 'ProfileCheck', description: 'What was tried, whatever came of it.' });

const previewRequest = z
  .strictObject({
    webhookTemplate: webhookTemplate.nullish().describe("Without one, the body is the contract's."),
    eventType: z.enum(EVENT_TYPES).nullish().describe('`case.coded` when absent.'),
  })
  .meta({ examples: [{ webhookTemplate: { id: '{{ instance_id }}', xml: '{{ result_data | base64 }}' } }] });

export function onboardingRoutes(
  app: App,
  parts: Transports & { db: Database; keys: KeyRing; publicUrl: string },
): void {
  const { db, keys } = parts;

  app.post(
    `${PROFILES}/propose`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'proposeProfile',
        tags,
        summary: "Propose a profile from a partner's token",
        description: 'Nothing is saved or fetched, and the token is not verified.',
        body: z.object({ token: pasted }).meta({ examples: [{ token: `Authorization: Bearer ${EXAMPLE_TOKEN}` }] }),
        response: { 200: proposal },
      },
    },
    async (request) => proposeProfile(readPastedToken(request.body.token)),
  );

  app.post(
    `${PROFILES}/preview-webhook`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'previewWebhook',
        tags,
        summary: 'See what a template makes of a made-up stay',
        description: 'Nothing is saved or sent.',
        body: previewRequest,
        response: { 200: z.object({ body: z.unknown() }).describe('The body of the webhook.') },
      },
    },
    async ({ body }) => ({
      body: JSON.parse(webhookBody(madeUpEvent(body.eventType ?? 'case.coded'), body.webhookTemplate).toString()),
    }),
  );

  app.post(
    `${PROFILES}/:id/check`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'checkProfile',
        tags,
        summary: 'Try a profile, and learn how to mend it',
        description: 'Tries discovery, the keys, the webhook address with a GET, and the token if one is given.',
        params: idParams,
        body: checkRequest,
        response: { 200: report },
      },
    },
    async (request) => {
      const profile = readProfile(keys, await getProfile(db, request.params.id));
      const token = request.body?.token ? readPastedToken(request.body.token) : undefined;
      const sendTestEvent = request.body?.sendTestEvent ?? false;
      const result = await checkProfile(parts, profile, { token, sendTestEvent });
      const detail = { outcome: result.outcome, sendTestEvent };
      await recordAudit(db, actorOf(request), { action: 'profile.checked', profileId: profile.id, detail });
      return result;
    },
  );
}
