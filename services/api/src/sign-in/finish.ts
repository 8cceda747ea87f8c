import { randomUUID } from 'node:crypto';
import { type Actor, recordAudit } from '@casebridge/shared/audit';
import { transaction } from '@casebridge/shared/db';
import type { Profile } from '@casebridge/shared/profiles';
import * as oidc from 'openid-client';
import { ApiError } from '../plumbing/api-error.ts';
import { identifierAt } from '../plumbing/auth/claims.ts';
import { linkedSession } from '../sessions/links.ts';
import type { Attempt } from './attempts.ts';
import type { SignInParts } from './begin.ts';
import { CALLBACK_PATH, oauthErrorOf } from './clients.ts';
import { issueCode } from './codes.ts';
import { readGrant } from './grant.ts';
import { saveSignIn } from './store.ts';

export type Outcome = { code: string } | { error: 'NOT_OWNER' | 'FORBIDDEN' | 'FAILED' };

/** The browser's return from the provider. */
export interface Callback {
  attempt: Attempt;
  state: string;
  query: string;
  requestId: string;
}

/** Trades the provider's code for its tokens, and lets in the session's owner alone. */
export async function finishSignIn(parts: SignInParts, callback: Callback): Promise<Outcome> {
  const { attempt, requestId } = callback;
  // The session may have ended, or got a new link, while the browser was away.
  const linked = await linkedSession(parts, attempt.sessionId, attempt.launch).catch((error) =>
    error instanceof ApiError ? undefined : Promise.reject(error),
  );
  if (!linked) return { error: 'FAILED' };
  const { session, profile } = linked;
  const about = { requestId, profileId: profile.id, sessionId: session.id };

  const response = await redeem(parts, profile, callback).catch((err) => {
    parts.log.warn({ ...about, err, oauthError: oauthErrorOf(err) }, 'sign-in failed');
  });
  if (!response) return { error: 'FAILED' };
  const { subject, role, ...grant } = readGrant(profile, response);
  if (subject !== session.ownerSubject || !role) {
    const error = subject === session.ownerSubject ? 'FORBIDDEN' : 'NOT_OWNER';
    parts.log.warn({ ...about, error }, 'sign-in refused');
    return { error };
  }

  const idClaims = response.claims() ?? {};
  const actor: Actor = { actorType: 'USER', actorSubject: subject, actorEmail: session.ownerEmail, requestId };
  return transaction(parts.db, async (tx) => {
    const signInId = await saveSignIn(tx, parts.keys, {
      ...grant,
      role,
      sessionId: session.id,
      issuer: profile.oidcIssuerUri,
      clientId: profile.oidcClientId ?? '',
      providerSubject: identifierAt(idClaims, 'sub') ?? subject,
      providerSession: identifierAt(idClaims, 'sid') ?? randomUUID(),
    });
    await recordAudit(tx, actor, { action: 'session.signed-in', profileId: profile.id, sessionId: session.id });
    return { code: await issueCode(tx, session, signInId) };
  });
}

async function redeem(
  { clients, publicUrl }: SignInParts,
  profile: Profile,
  { attempt, state, query }: Callback,
): ReturnType<typeof oidc.authorizationCodeGrant> {
  return oidc.authorizationCodeGrant(await clients.of(profile), new URL(publicUrl + CALLBACK_PATH + query), {
    pkceCodeVerifier: attempt.codeVerifier,
    expectedNonce: attempt.nonce,
    expectedState: state,
  });
}
