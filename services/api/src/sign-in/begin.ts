import type { KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import type { Profile } from '@casebridge/shared/profiles';
import * as oidc from 'openid-client';
import { conflict, unavailable } from '../plumbing/api-error.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';
import { linkedSession } from '../sessions/links.ts';
import { type Attempt, saveAttempt } from './attempts.ts';
import { CALLBACK_PATH, type Clients } from './clients.ts';

export interface SignInParts {
  db: Database;
  keys: KeyRing;
  log: Pick<Logger, 'warn'>;
  directory: ProfileDirectory;
  clients: Clients;
  publicUrl: string;
}

interface Wish extends Pick<Attempt, 'sessionId' | 'launch' | 'display'> {
  askAgain?: boolean;
}

/** Returns the address at the provider to which the browser is sent. */
export async function beginSignIn(parts: SignInParts, { askAgain, ...wish }: Wish): Promise<string> {
  const { profile } = await linkedSession(parts, wish.sessionId, wish.launch);
  if (profile.launchMode !== 'LOGIN') throw conflict('This link opens without a sign-in. Open it again.');

  const attempt = { ...wish, codeVerifier: oidc.randomPKCECodeVerifier(), nonce: oidc.randomNonce() };
  const url = await authorizationUrl(parts, profile, attempt).catch((err) => {
    parts.log.warn({ err, profileId: profile.id }, 'sign-in not begun');
    throw unavailable("The partner's identity provider cannot be reached.");
  });
  url.searchParams.set('state', await saveAttempt(parts, attempt));
  if (askAgain) url.searchParams.set('prompt', 'login');
  return url.href;
}

async function authorizationUrl({ clients, publicUrl }: SignInParts, profile: Profile, attempt: Attempt): Promise<URL> {
  return oidc.buildAuthorizationUrl(await clients.of(profile), {
    redirect_uri: publicUrl + CALLBACK_PATH,
    scope: profile.oidcLoginScope,
    nonce: attempt.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(attempt.codeVerifier),
    code_challenge_method: 'S256',
  });
}
