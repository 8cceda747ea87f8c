import { PlainError } from '@casebridge/shared/logging';
import type { Outbound, TlsOptions } from '@casebridge/shared/outbound';
import { type Profile, tlsOf } from '@casebridge/shared/profiles';
import * as oidc from 'openid-client';
import { asProviderFailure, providerFetch } from './provider-fetch.ts';

/** An issuer, and where we reach it. */
export interface Provider {
  issuer: string;
  discoveryUri?: string | null;
  jwksUri?: string | null;
  tls?: TlsOptions;
}

export class OtherIssuerError extends PlainError {
  readonly named: string;

  constructor(named: string) {
    super('The discovery document names another issuer');
    this.named = named;
  }
}

export function providerOf(profile: Profile): Provider {
  const { oidcIssuerUri: issuer, oidcDiscoveryUri: discoveryUri, oidcJwksUri: jwksUri } = profile;
  return { issuer, discoveryUri, jwksUri, tls: tlsOf(profile) };
}

/** Nothing that was fetched for one of these keys serves another. */
export function cacheKeyOf({ issuer, discoveryUri, jwksUri, tls }: Provider): string {
  return JSON.stringify([issuer, discoveryUri, jwksUri, tls?.ca]);
}

export function discoveryAddress({ issuer, discoveryUri }: Provider): string {
  return discoveryUri ?? `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
}

export async function discover(outbound: Outbound, provider: Provider): Promise<oidc.ServerMetadata> {
  const metadata = await fetchMetadata(outbound, provider).catch((error) => Promise.reject(asProviderFailure(error)));
  // Given a full address, openid-client skips this check. An operator who set one has vouched for it.
  if (!provider.discoveryUri && metadata.issuer !== provider.issuer) throw new OtherIssuerError(metadata.issuer);
  return metadata;
}

async function fetchMetadata(outbound: Outbound, provider: Provider): Promise<oidc.ServerMetadata> {
  const configuration = await oidc.discovery(new URL(discoveryAddress(provider)), 'casebridge', undefined, undefined, {
    [oidc.customFetch]: providerFetch(outbound, provider.tls),
    // The guarded client decides where plain http is allowed.
    execute: [oidc.allowInsecureRequests],
  });
  return configuration.serverMetadata();
}
