import type { Database } from '@casebridge/shared/db';
import { z } from 'zod';
import { actorOf, partnerOf } from '../plumbing/auth/caller.ts';
import type { PageTokens } from '../plumbing/auth/page-tokens.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';
import { presentLink } from '../sessions/launch-secret.ts';
import { linkedSession, openLink, relaunch, viewLast } from '../sessions/links.ts';
import { SESSION, sessionResponse } from '../sessions/schemas.ts';
import { redeemCode } from '../sign-in/codes.ts';

interface LinkParts {
  db: Database;
  directory: ProfileDirectory;
  pageTokens: PageTokens;
  publicUrl: string;
}

export function linkRoutes(app: App, { db, directory, pageTokens, publicUrl }: LinkParts): void {
  app.get(
    `${SESSION}/last`,
    {
      config: { access: 'user', rateLimited: true, errors: ['NOT_FOUND'] },
      exposeHeadRoute: false,
      schema: {
        operationId: 'viewLastSession',
        tags: ['Sessions'],
        summary: "View the user's last completed session",
        description: 'The view is a read-only session of its own, and sends no webhook.',
        response: { 200: sessionResponse.extend({ readOnly: z.literal(true) }).describe('The view and its link.') },
      },
    },
    async (request) => {
      const link = await viewLast(db, partnerOf(request), actorOf(request));
      return { ...presentLink(publicUrl, link), readOnly: true as const };
    },
  );

  app.post(
    `${SESSION}/:id/launch`,
    {
      config: { access: 'user', errors: ['SESSION_CLOSED', 'SESSION_EXPIRED'] },
      schema: {
        operationId: 'relaunchSession',
        tags: ['Sessions'],
        summary: 'Get a new link',
        description: 'For the owner. Earlier links, and pages opened with them, stop working; the draft stays.',
        params: idParams,
        response: { 200: sessionResponse },
      },
    },
    async (request) =>
      presentLink(publicUrl, await relaunch(db, partnerOf(request), actorOf(request), request.params.id)),
  );

  app.post(
    `${SESSION}/:id/token`,
    {
      bodyLimit: 4096,
      config: {
        access: 'public',
        errors: [
          'UNAUTHENTICATED',
          'SIGN_IN_REQUIRED',
          'FORBIDDEN',
          'SESSION_CLOSED',
          'SESSION_EXPIRED',
          'RATE_LIMIT_EXCEEDED',
        ],
      },
      schema: {
        operationId: 'openLink',
        tags: ['Coding page'],
        summary: "Trade the link's secret for the page's token",
        params: idParams,
        body: z.object({
          launch: z.string().describe('What follows `#launch=` in the link.'),
          code: z.string().nullish().describe('In launch mode LOGIN: the one-time code that the sign-in brought back.'),
        }),
        response: { 200: z.object({ token: z.string() }).describe('A bearer token for this one session.') },
      },
    },
    async (request) => {
      const { launch, code } = request.body;
      const { session, profile } = await linkedSession({ db, directory }, request.params.id, launch);
      const signInId = profile.launchMode === 'LOGIN' ? await redeemCode(db, session, code ?? '') : undefined;
      await openLink(db, session, profile, request.id);
      return { token: pageTokens.issue(session, signInId) };
    },
  );
}
