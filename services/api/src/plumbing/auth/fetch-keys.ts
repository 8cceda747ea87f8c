import type { Outbound } from '@casebridge/shared/outbound';
import { createLocalJWKSet, type JSONWebKeySet } from 'jose';
import { discover, type Provider } from './discovery.ts';
import { asProviderFailure, providerFetch } from './provider-fetch.ts';
import { sortKeys, type UnusableKey } from './signing-keys.ts';

export type KeySet = ReturnType<typeof createLocalJWKSet> & { unusable: UnusableKey[] };

export async function fetchKeys(outbound: Outbound, provider: Provider): Promise<KeySet> {
  const jwksUri = provider.jwksUri ?? (await discover(outbound, provider)).jwks_uri ?? '';
  try {
    const response = await providerFetch(outbound, provider.tls)(jwksUri);
    const { usable, unusable } = sortKeys(((await response.json()) as JSONWebKeySet).keys);
    return Object.assign(createLocalJWKSet({ keys: usable }), { unusable });
  } catch (error) {
    throw asProviderFailure(error);
  }
}
