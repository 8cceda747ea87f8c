import { profileSecrets } from '@casebridge/shared/profiles';
import { z } from 'zod';
import { conflict } from '../plumbing/api-error.ts';
import { actorOf } from '../plumbing/auth/caller.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { generateSecret } from './apply-change.ts';
import { presentProfile } from './present.ts';
import { integrationProfile, PROFILES } from './schemas.ts';
import { changeProfile, type ProfileParts } from './store.ts';

const tags = ['Profiles'];

export function secretRoutes(app: App, parts: ProfileParts): void {
  app.post(
    `${PROFILES}/:id/webhook-secret`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'stageWebhookSecret',
        tags,
        summary: 'Stage the next webhook secret',
        description: 'Webhooks keep the present secret. Have the HIS accept both, then promote.',
        params: idParams,
        body: z
          .strictObject({ webhookSecret: profileSecrets.shape.webhookSecret.nullish() })
          .nullish()
          .meta({ examples: [{}] }),
        response: {
          200: z
            .object({
              webhookSecret: z.string().optional().describe('Only if it was made for you, and only this once.'),
            })
            .describe('Staged.'),
        },
      },
    },
    async (request) => {
      const given = request.body?.webhookSecret;
      const nextWebhookSecret = given ?? generateSecret();
      await changeProfile(parts, actorOf(request), {
        id: request.params.id,
        action: 'profile.secret-staged',
        change: () => ({ nextWebhookSecret }),
      });
      return { webhookSecret: given ? undefined : nextWebhookSecret };
    },
  );

  app.post(
    `${PROFILES}/:id/webhook-secret/promote`,
    {
      config: { access: 'operator', errors: ['CONFLICT'] },
      schema: {
        operationId: 'promoteWebhookSecret',
        tags,
        summary: 'Switch to the staged secret',
        description: 'From the next attempt on, webhooks are signed with it.',
        params: idParams,
        response: { 200: integrationProfile },
      },
    },
    async (request) => {
      const row = await changeProfile(parts, actorOf(request), {
        id: request.params.id,
        action: 'profile.secret-promoted',
        change({ secrets }) {
          if (!secrets.nextWebhookSecret) throw conflict('No secret is staged. Stage one first.');
          return { webhookSecret: secrets.nextWebhookSecret, nextWebhookSecret: null };
        },
      });
      return presentProfile(parts.keys, row);
    },
  );
}
