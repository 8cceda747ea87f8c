import type { Outbound } from '@casebridge/shared/outbound';
import type { Profile } from '@casebridge/shared/profiles';
import { LRUCache } from 'lru-cache';
import * as oidc from 'openid-client';
import { cacheKeyOf, discover, type Provider, providerOf } from '../plumbing/auth/discovery.ts';
import { providerFetch } from '../plumbing/auth/provider-fetch.ts';

export const CALLBACK_PATH = '/spiges/sign-in/callback';
const DISCOVERY_MS = 5 * 60_000;

export interface Clients {
  /** Our client at the profile's provider. */
  of(profile: Profile): Promise<oidc.Configuration>;
}

export function createClients(outbound: Outbound): Clients {
  const documents = new LRUCache<string, oidc.ServerMetadata, Provider>({
    max: 1000,
    ttl: DISCOVERY_MS,
    allowStaleOnFetchRejection: true,
    noDeleteOnFetchRejection: true,
    fetchMethod: (_key, _stale, { context }) => discover(outbound, context),
  });

  return {
    async of(profile) {
      const provider = providerOf(profile);
      return clientAt(await documents.forceFetch(cacheKeyOf(provider), { context: provider }), profile, outbound);
    },
  };
}

export function clientAt(metadata: oidc.ServerMetadata, profile: Profile, outbound: Outbound): oidc.Configuration {
  const authentication = authenticationAt(metadata, profile.secrets().oidcClientSecret);
  const client = new oidc.Configuration(metadata, profile.oidcClientId ?? '', undefined, authentication);
  client[oidc.customFetch] = providerFetch(outbound, providerOf(profile).tls);
  // The guarded client decides where plain http is allowed.
  oidc.allowInsecureRequests(client);
  return client;
}

/** In the body where the provider offers it, since providers disagree on how Basic credentials are encoded. */
function authenticationAt(metadata: oidc.ServerMetadata, secret: string | undefined): oidc.ClientAuth {
  if (!secret) return oidc.None();
  const takesPost = metadata.token_endpoint_auth_methods_supported?.includes('client_secret_post');
  return takesPost ? oidc.ClientSecretPost(secret) : oidc.ClientSecretBasic(secret);
}

/** OAuth's name for what went wrong, such as `invalid_grant`, if it is one. It is safe to log. */
export function oauthErrorOf(error: unknown): string | undefined {
  const isOAuth = error instanceof oidc.ResponseBodyError || error instanceof oidc.AuthorizationResponseError;
  return isOAuth && /^[a-z_]{1,40}$/.test(error.error) ? error.error : undefined;
}
