import type { Database } from '@casebridge/shared/db';
import { z } from 'zod';
import { notFound } from '../plumbing/api-error.ts';
import { actorOf } from '../plumbing/auth/caller.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';
import { PROFILES } from '../profiles/schemas.ts';
import { issueToken, revokeTokens } from './tokens.ts';

const tags = ['Profiles'];

export function connectorTokenRoutes(app: App, { db, directory }: { db: Database; directory: ProfileDirectory }): void {
  async function existing(id: string): Promise<string> {
    if (!(await directory.byId(id))) throw notFound('profile');
    return id;
  }

  app.post(
    `${PROFILES}/:id/connector-token`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'issueConnectorToken',
        tags,
        summary: "Make a token for the hospital's connector",
        description: 'Earlier tokens work until this one is first used, so the hospital can change over without a gap.',
        params: idParams,
        response: { 200: z.object({ token: z.string().describe('Shown only this once.') }).describe('Made.') },
      },
    },
    async (request) => ({ token: await issueToken(db, actorOf(request), await existing(request.params.id)) }),
  );

  app.delete(
    `${PROFILES}/:id/connector-token`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'revokeConnectorTokens',
        tags,
        summary: 'Revoke all its connector tokens at once',
        description: 'For a token that has leaked. Results wait until a connector comes with a new one.',
        params: idParams,
        response: { 204: z.null().describe('Revoked.') },
      },
    },
    async (request, reply) => {
      await revokeTokens(db, actorOf(request), await existing(request.params.id));
      return reply.code(204).send(null);
    },
  );
}
