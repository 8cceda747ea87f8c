import { z } from 'zod';
import { actorOf, partnerOf } from '../plumbing/auth/caller.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { SESSION } from '../sessions/schemas.ts';
import { DISPLAYS } from './attempts.ts';
import { beginSignIn, type SignInParts } from './begin.ts';
import { signOut } from './sign-out.ts';

const tags = ['Coding page'];

export function signInRoutes(app: App, parts: SignInParts): void {
  app.post(
    `${SESSION}/:id/sign-in`,
    {
      bodyLimit: 4096,
      config: {
        access: 'public',
        errors: [
          'UNAUTHENTICATED',
          'FORBIDDEN',
          'CONFLICT',
          'SESSION_CLOSED',
          'SESSION_EXPIRED',
          'RATE_LIMIT_EXCEEDED',
        ],
      },
      schema: {
        operationId: 'beginSignIn',
        tags,
        summary: "Begin the owner's sign-in, in launch mode LOGIN",
        description: "The sign-in brings back a one-time code, which is traded with the link for the page's token.",
        params: idParams,
        body: z.object({
          launch: z.string().describe('What follows `#launch=` in the link.'),
          display: z.enum(DISPLAYS).describe('The code comes back in the fragment, or as a message from the pop-up.'),
          askAgain: z.boolean().optional().describe('Has the provider ask who is there, though it knows a user.'),
        }),
        response: { 200: z.object({ authorizationUrl: z.string() }).describe('Where the browser goes next.') },
      },
    },
    async ({ params, body }) => ({ authorizationUrl: await beginSignIn(parts, { ...body, sessionId: params.id }) }),
  );

  app.post(
    `${SESSION}/:id/sign-out`,
    {
      config: { access: 'partner', givesUpAccess: true },
      schema: {
        operationId: 'signOut',
        tags,
        summary: 'Sign out, in launch mode LOGIN',
        description: "With the page's token. The session and its draft stay.",
        params: idParams,
        response: {
          200: z
            .object({ endSessionUrl: z.string().nullable().describe("Open it to end the provider's session too.") })
            .describe('Signed out.'),
        },
      },
    },
    async (request) => ({ endSessionUrl: await signOut(parts, partnerOf(request), actorOf(request)) }),
  );
}
