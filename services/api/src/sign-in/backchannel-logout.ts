import type { Database } from '@casebridge/shared/db';
import { unauthenticated } from '../plumbing/api-error.ts';
import { claimAt, identifierAt, stringsAt } from '../plumbing/auth/claims.ts';
import { providerOf } from '../plumbing/auth/discovery.ts';
import type { KeyCache } from '../plumbing/auth/key-cache.ts';
import { readUnverified, verifyToken } from '../plumbing/auth/verify-token.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';
import { endSignInsAtProvider } from './end.ts';

const LOGOUT_EVENT = ['events', 'http://schemas.openid.net/event/backchannel-logout'];

/** Takes the provider's word that a user has signed out there (OpenID Connect Back-Channel Logout 1.0). */
export async function takeLogout(
  { db, directory, keyCache }: { db: Database; directory: ProfileDirectory; keyCache: KeyCache },
  token: string,
  requestId: string,
): Promise<void> {
  const stated = readUnverified(token);
  const profiles = await directory.byIssuer(stated.iss);
  const profile = profiles.find(({ oidcClientId }) => oidcClientId && stringsAt(stated, 'aud').includes(oidcClientId));
  if (!profile) throw unauthenticated('The logout token is for no registered issuer and client');

  // Older Keycloaks give it no exp, so its age is what bounds a replay.
  const { payload } = await verifyToken(keyCache, providerOf(profile), token, { maxTokenAge: '5 minutes' });
  const providerSession = identifierAt(payload, 'sid');
  const providerSubject = identifierAt(payload, 'sub');
  if (!claimAt(payload, LOGOUT_EVENT) || 'nonce' in payload || !(providerSession ?? providerSubject)) {
    throw unauthenticated('The token is no logout token');
  }
  await endSignInsAtProvider(db, {
    actorType: 'SYSTEM',
    requestId,
    reason: 'BACKCHANNEL_LOGOUT',
    issuer: profile.oidcIssuerUri,
    clientId: profile.oidcClientId,
    providerSession,
    providerSubject,
  });
}
