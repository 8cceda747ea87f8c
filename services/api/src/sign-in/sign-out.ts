import type { Actor } from '@casebridge/shared/audit';
import type { Profile } from '@casebridge/shared/profiles';
import * as oidc from 'openid-client';
import { forbidden } from '../plumbing/api-error.ts';
import type { Partner } from '../plumbing/auth/caller.ts';
import { endSignInsAtProvider } from './end.ts';
import type { RefreshParts } from './refresh.ts';
import { findSignIn, openTokens } from './store.ts';

/** Ends our access at once. Returns the address at which the browser ends the provider's session, if it has one. */
export async function signOut(parts: RefreshParts, caller: Partner, actor: Actor): Promise<string | null> {
  if (caller.kind !== 'page') throw forbidden("Only the coding page's token can be signed out.");
  const { profile, signInId } = caller;
  const signIn = signInId && (await findSignIn(parts.db, profile, signInId));
  if (!signIn) return null;

  await endSignInsAtProvider(parts.db, {
    ...actor,
    reason: 'SIGNED_OUT',
    issuer: profile.oidcIssuerUri,
    clientId: profile.oidcClientId,
    providerSession: signIn.providerSession,
  });
  return endSessionUrl(parts, profile, openTokens(parts.keys, signIn).idToken).catch((err) => {
    parts.log.warn({ err, profileId: profile.id }, 'sign-out not passed on');
    return null;
  });
}

async function endSessionUrl({ clients }: RefreshParts, profile: Profile, idToken: string): Promise<string | null> {
  const client = await clients.of(profile);
  if (!client.serverMetadata().end_session_endpoint) return null;
  return oidc.buildEndSessionUrl(client, { id_token_hint: idToken }).href;
}
