import type { ApiSettings } from '../../settings.ts';
import { forbidden, unauthenticated } from '../api-error.ts';
import type { Operator } from './caller.ts';
import { identifierAt } from './claims.ts';
import type { Provider } from './discovery.ts';
import type { KeyCache } from './key-cache.ts';
import { isOperator } from './roles.ts';
import { readUnverified, verifyAccessToken } from './verify-token.ts';

export function operatorsProvider(settings: ApiSettings): Provider {
  return {
    issuer: settings.ADMIN_OIDC_ISSUER,
    discoveryUri: settings.ADMIN_OIDC_DISCOVERY_URI,
    jwksUri: settings.ADMIN_OIDC_JWKS_URI,
  };
}

export function operatorAuthenticator(parts: {
  settings: ApiSettings;
  keyCache: KeyCache;
}): (token: string) => Promise<Operator> {
  const { settings, keyCache } = parts;
  const provider = operatorsProvider(settings);

  return async (token) => {
    if (readUnverified(token).iss !== provider.issuer) throw forbidden("The token is not from the operators' issuer.");
    const claims = await verifyAccessToken(keyCache, token, { provider, audience: settings.ADMIN_OIDC_AUDIENCE });
    const subject = identifierAt(claims, 'sub');
    if (!subject) throw unauthenticated('The token has no sub');
    if (!isOperator(claims)) throw forbidden('The user does not have the admin role.');
    // A service account has no email, and may operate all the same.
    return { kind: 'operator', subject, email: identifierAt(claims, 'email') };
  };
}
