import { randomBytes } from 'node:crypto';
import type { Configuration, JWK, ResourceServer } from 'oidc-provider';
import { createMemoryAdapter } from 'oidc-provider/lib/adapters/memory_adapter.js';
import { noticePage, signOutPage } from './pages.ts';
import { AUDIENCE, claimsOf, type Realm, USERS, type UserName } from './realms.ts';

export const SCOPE = 'openid email profile';
export const RESOURCE = 'urn:casebridge:api';
export const RESOURCE_SERVER: ResourceServer = { scope: SCOPE, audience: AUDIENCE, accessTokenFormat: 'jwt' };

const PROTOCOL = '/protocol/openid-connect';
const HOUR = 3600;

/**
 * Makes oidc-provider look like a Keycloak realm: its paths, its claims, and no consent screen. Every hook that the
 * sandbox reaches is set, because a default one prints a notice on standard output.
 */
export function configuration(realm: Realm, signingKey: JWK): Configuration {
  const path = `/realms/${realm.name}`;
  const userWith = (sub: string | undefined): UserName | undefined =>
    realm.users.find((name) => USERS[name].sub === sub);

  return {
    adapter: createMemoryAdapter(),
    clients: realm.clients,
    jwks: { keys: [signingKey] },
    // The realms share a host, so their cookies need paths of their own.
    cookies: { keys: [randomBytes(32).toString('hex')], long: { path } },
    routes: {
      authorization: `${PROTOCOL}/auth`,
      token: `${PROTOCOL}/token`,
      jwks: `${PROTOCOL}/certs`,
      end_session: `${PROTOCOL}/logout`,
    },
    responseTypes: ['code'],
    claims: { openid: ['sub', 'realm_access'], email: ['email', 'email_verified'], profile: ['preferred_username'] },
    ttl: {
      AccessToken: realm.tokenSeconds,
      IdToken: HOUR,
      RefreshToken: 12 * HOUR,
      Interaction: HOUR,
      Session: 12 * HOUR,
      Grant: 12 * HOUR,
    },
    features: {
      devInteractions: { enabled: false },
      userinfo: { enabled: false },
      resourceIndicators: {
        defaultResource: () => RESOURCE,
        useGrantedResource: () => true,
        getResourceServerInfo: () => RESOURCE_SERVER,
      },
      rpInitiatedLogout: {
        logoutSource(context, form) {
          context.body = signOutPage(form);
        },
        postLogoutSuccessSource(context) {
          context.body = noticePage('Signed out', 'You can close this window.');
        },
      },
    },
    interactions: { url: (_context, { uid }) => `${path}/sign-in/${uid}` },
    ...(realm.codeFlowOnly ? { scopes: ['openid'] } : { issueRefreshToken: () => true }),
    clientBasedCORS: (_context, origin, client) =>
      client.redirectUris?.some((uri) => uri.startsWith(`${origin}/`)) ?? false,
    renderError(context, { error, error_description }) {
      context.type = 'html';
      context.body = noticePage('Sign-in failed', error_description ?? error);
    },
    findAccount(_context, sub) {
      const user = userWith(sub);
      return user && { accountId: sub, claims: () => claimsOf(user) };
    },
    async loadExistingGrant({ oidc }) {
      const grant = new oidc.provider.Grant({ clientId: oidc.client?.clientId, accountId: oidc.session?.accountId });
      grant.addOIDCScope(`${SCOPE} offline_access`);
      grant.addResourceScope(RESOURCE, SCOPE);
      await grant.save();
      return grant;
    },
    formats: {
      customizers: {
        jwt(_context, _token, jwt) {
          const { client_id: azp, ...standard } = jwt.payload;
          const user = userWith(String(standard.sub));
          jwt.header = { typ: 'JWT' };
          jwt.payload = { ...standard, ...(user && claimsOf(user)), aud: [AUDIENCE, 'account'], typ: 'Bearer', azp };
        },
      },
    },
  };
}
