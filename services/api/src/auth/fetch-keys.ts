import { PlainError } from '@casebridge/shared/logging';
import type { Outbound, TlsOptions } from '@casebridge/shared/outbound';
import { createLocalJWKSet, type JSONWebKeySet } from 'jose';
import * as oidc from 'openid-client';

/** Where an issuer's keys are found. */
export interface KeySource {
  issuer: string;
  discoveryUri?: string | null;
  jwksUri?: string | null;
  tls?: TlsOptions;
}

export type KeySet = ReturnType<typeof createLocalJWKSet>;

const TIMEOUT_MS = 5000;
const MAX_REPLY_BYTES = 1024 * 1024;

export async function fetchKeys(outbound: Outbound, source: KeySource): Promise<KeySet> {
  const jwksUri = source.jwksUri ?? (await discover(outbound, source)).jwks_uri;
  if (!jwksUri) throw new PlainError('The discovery document names no jwks_uri');
  const response = await guardedFetch(outbound, source.tls)(jwksUri, { method: 'GET', headers: {} });
  if (response.status !== 200) throw new PlainError(`The key set was answered with ${response.status}`);
  return createLocalJWKSet((await response.json()) as JSONWebKeySet);
}

async function discover(outbound: Outbound, source: KeySource): Promise<oidc.ServerMetadata> {
  const address = source.discoveryUri ?? `${source.issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const configuration = await oidc.discovery(new URL(address), 'casebridge', undefined, undefined, {
    [oidc.customFetch]: guardedFetch(outbound, source.tls),
    // The guarded client decides where plain http is allowed.
    execute: [oidc.allowInsecureRequests],
  });
  const metadata = configuration.serverMetadata();
  // Given a full address, openid-client skips this check. An operator who set one has vouched for it.
  if (!source.discoveryUri && metadata.issuer !== source.issuer) {
    throw new PlainError('The discovery document names another issuer');
  }
  return metadata;
}

type Fetch = (url: string, init: { method: string; headers: Record<string, string> }) => Promise<Response>;

function guardedFetch(outbound: Outbound, tls?: TlsOptions): Fetch {
  return async (url, { headers }) => {
    const limits = { timeoutMs: TIMEOUT_MS, maxReplyBytes: MAX_REPLY_BYTES };
    const result = await outbound.request({ method: 'GET', url, headers, tls, ...limits });
    if (!result.answered) throw new PlainError(`The provider cannot be reached: ${result.cause}`);
    return new Response(result.body, { status: result.status, headers: { 'content-type': 'application/json' } });
  };
}
