import type { Outbound } from '@casebridge/shared/outbound';
import { createLocalJWKSet, type JSONWebKeySet } from 'jose';
import { discover, type Provider } from './discovery.ts';
import { asProviderFailure, providerFetch } from './provider-fetch.ts';

export type KeySet = ReturnType<typeof createLocalJWKSet>;

export async function fetchKeys(outbound: Outbound, provider: Provider): Promise<KeySet> {
  const jwksUri = provider.jwksUri ?? (await discover(outbound, provider)).jwks_uri ?? '';
  try {
    const response = await providerFetch(outbound, provider.tls)(jwksUri);
    return createLocalJWKSet((await response.json()) as JSONWebKeySet);
  } catch (error) {
    throw asProviderFailure(error);
  }
}
