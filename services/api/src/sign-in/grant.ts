import type { Profile } from '@casebridge/shared/profiles';
import type { TokenEndpointResponse } from 'openid-client';
import { identifierAt, statedClaims } from '../plumbing/auth/claims.ts';
import { type PartnerRole, partnerRole } from '../plumbing/auth/roles.ts';

/** However long the provider's tokens live, we ask again after this long, so that a withdrawn role shows. */
const LONGEST_SECONDS = 300;
const SHARE_BEFORE_REFRESH = 0.75;

export interface ProviderTokens {
  idToken: string;
  refreshToken?: string;
  /** The access token alone did not give the role. */
  roleInIdToken?: boolean;
}

/** What one answer of the provider's token endpoint says. */
export interface Grant {
  tokens: ProviderTokens;
  subject: string | undefined;
  role: PartnerRole | undefined;
  validSeconds: number;
  refreshSeconds: number;
}

/** A refresh may bring no new refresh token or ID token; the ones in `kept` then stay good. */
export function readGrant(profile: Profile, response: TokenEndpointResponse, kept?: ProviderTokens): Grant {
  const idToken = response.id_token ?? kept?.idToken ?? '';
  const refreshToken = response.refresh_token ?? kept?.refreshToken;
  // Keycloak puts the roles into the access token, Entra ID into the ID token; an access token may be opaque, or
  // be another issuer's. Both came straight from the token endpoint, so their signatures would prove nothing more.
  const stated = statedClaims(response.access_token);
  const access = stated?.iss === profile.oidcIssuerUri ? stated : undefined;
  const known = { ...statedClaims(idToken), ...access };
  // A withdrawn role may take its whole claim with it, so an old ID token counts only if the role came from there.
  const accessAlone = !response.id_token && !kept?.roleInIdToken ? access : undefined;
  const role = partnerRole(accessAlone ?? known, profile);

  const lifetime = Math.min(response.expires_in ?? LONGEST_SECONDS, 86_400);
  const validSeconds = refreshToken ? Math.min(lifetime, LONGEST_SECONDS) : lifetime;
  return {
    tokens: { idToken, refreshToken, roleInIdToken: role !== partnerRole(access ?? {}, profile) },
    subject: identifierAt(known, profile.oidcSubjectClaimPath),
    role,
    validSeconds,
    refreshSeconds: refreshToken ? validSeconds * SHARE_BEFORE_REFRESH : validSeconds,
  };
}
