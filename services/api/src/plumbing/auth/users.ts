import type { Profile } from '@casebridge/shared/profiles';
import { LANGUAGES, type Language } from '@casebridge/spiges';
import { ApiError, forbidden, unauthenticated } from '../api-error.ts';
import type { User } from './caller.ts';
import { type Claims, clientOf, identifierAt } from './claims.ts';
import { providerOf } from './discovery.ts';
import type { KeyCache } from './key-cache.ts';
import { partnerRole } from './roles.ts';
import { readUnverified, verifyAccessToken } from './verify-token.ts';

/** The token is good, so the audit trail can say who was refused. */
export class RoleMissing extends ApiError {
  readonly user: Pick<User, 'profile' | 'subject' | 'email'>;

  constructor(user: RoleMissing['user']) {
    super('FORBIDDEN', { reason: 'The user has neither the coder nor the viewer role.' });
    this.user = user;
  }
}

export function userAuthenticator(parts: {
  directory: { byIssuer(issuer: string): Promise<Profile[]> };
  keyCache: KeyCache;
}): (token: string) => Promise<User> {
  return async (token) => {
    const stated = readUnverified(token);
    const profile = chooseProfile(await parts.directory.byIssuer(stated.iss), clientOf(stated));
    const expected = { provider: providerOf(profile), audience: profile.oidcAudience };
    return userFrom(profile, await verifyAccessToken(parts.keyCache, token, expected));
  };
}

export function admitsClient({ oidcAllowedClients: allowed }: Profile, client: string | undefined): boolean {
  return allowed.length === 0 || (client !== undefined && allowed.includes(client));
}

function chooseProfile(profiles: Profile[], client: string | undefined): Profile {
  if (profiles.length === 0) throw forbidden("The token's issuer is not registered.");
  const profile = profiles.find((candidate) => admitsClient(candidate, client));
  if (!profile) throw forbidden("The token's client is not registered.");
  if (!profile.enabled) throw forbidden('The integration profile is disabled.');
  return profile;
}

function userFrom(profile: Profile, claims: Claims): User {
  const subject = identifierAt(claims, profile.oidcSubjectClaimPath);
  if (!subject) throw unauthenticated(`The token has no ${profile.oidcSubjectClaimPath}`);
  const email = identifierAt(claims, profile.oidcEmailClaimPath);
  if (!email) throw unauthenticated(`The token has no ${profile.oidcEmailClaimPath}`);
  const role = partnerRole(claims, profile);
  if (!role) throw new RoleMissing({ profile, subject, email });
  return { kind: 'user', profile, subject, email, role, language: languageOf(claims) };
}

/** Providers write `fr`, `fr-CH` or `fr_CH`. Swiss German, `gsw`, is read as German. */
function languageOf({ locale }: Claims): Language | undefined {
  const [name] = typeof locale === 'string' ? locale.toLowerCase().split(/[-_]/) : [];
  return name === 'gsw' ? 'de' : LANGUAGES.find((language) => language === name);
}
