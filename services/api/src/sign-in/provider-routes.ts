import { ApiError, invalid } from '../plumbing/api-error.ts';
import type { KeyCache } from '../plumbing/auth/key-cache.ts';
import { uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { takeAttempt } from './attempts.ts';
import { takeLogout } from './backchannel-logout.ts';
import type { SignInParts } from './begin.ts';
import { CALLBACK_PATH } from './clients.ts';
import { finishSignIn } from './finish.ts';
import { sendOutcome, sendTooLate } from './return-page.ts';

/** The two addresses that a hospital registers at its provider. They follow OpenID Connect, not our API's shapes. */
export function providerRoutes(app: App, parts: SignInParts & { keyCache: KeyCache }): void {
  app.get(
    CALLBACK_PATH,
    { config: { access: 'public' }, exposeHeadRoute: false, schema: { hide: true } },
    async (request, reply) => {
      const { search: query, searchParams } = new URL(request.url, parts.publicUrl);
      const state = uuid.safeParse(searchParams.get('state')).data;
      const attempt = state && (await takeAttempt(parts, state));
      if (!attempt) return sendTooLate(reply);

      const outcome = await finishSignIn(parts, { attempt, state, query, requestId: request.id });
      if (attempt.display === 'popup') return sendOutcome(reply, outcome);
      const result = 'code' in outcome ? `code=${outcome.code}` : `signInError=${outcome.error}`;
      const page = `${parts.publicUrl}/spiges/session/${attempt.sessionId}/cases`;
      return reply.redirect(`${page}#launch=${attempt.launch}&${result}`, 303);
    },
  );

  app.post(
    '/spiges/sign-in/backchannel-logout',
    { bodyLimit: 16_384, config: { access: 'public', rawBody: true }, schema: { hide: true } },
    async (request, reply) => {
      const form = new URLSearchParams(request.body instanceof Uint8Array ? Buffer.from(request.body).toString() : '');
      await takeLogout(parts, form.get('logout_token') ?? '', request.id).catch((error) => {
        // The standard asks for a 400.
        const isRefusal = error instanceof ApiError && error.code === 'UNAUTHENTICATED';
        throw isRefusal ? invalid({ field: 'logout_token', message: 'is not a valid logout token' }) : error;
      });
      return reply.send();
    },
  );
}
