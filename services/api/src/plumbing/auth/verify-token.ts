import { decodeProtectedHeader, errors, type JWTVerifyOptions, type JWTVerifyResult, jwtVerify } from 'jose';
import { LRUCache } from 'lru-cache';
import { ApiError, unauthenticated } from '../api-error.ts';
import { type Claims, identifierAt, statedClaims } from './claims.ts';
import type { Provider } from './discovery.ts';
import type { KeySet } from './fetch-keys.ts';
import type { KeyCache } from './key-cache.ts';
import { ALGORITHMS } from './signing-keys.ts';

const CLOCK_TOLERANCE_SECONDS = 30;
/** jose passes a token without exp unless it is asked for. */
export const ACCESS_TOKEN_CLAIMS = ['iat', 'exp'];

/** A user sends the same token with every call, and its signature is the dearest part of many. */
const verified = new LRUCache<string, { claims: Claims; keys: KeySet; audience?: string; goodUntil: number }>({
  maxSize: 4 * 1024 * 1024,
  sizeCalculation: (_entry, token) => token.length,
});

/** It counts as a missing key, so that the provider's next one is fetched at once. */
export class UnusableKeyError extends errors.JWKSNoMatchingKey {}

/** The claims as the token states them, to find out whose keys should have signed it. */
export function readUnverified(token: string): Claims & { iss: string } {
  const claims = verified.peek(token)?.claims ?? statedClaims(token);
  if (!claims) throw unauthenticated('The token is not a JWT');
  if (typeof claims.iss !== 'string' || !identifierAt(claims, 'iss')) throw unauthenticated('The token has no iss');
  return claims as Claims & { iss: string };
}

/** A token that has passed is taken as good until it ends, or the provider's keys are fetched again. */
export async function verifyAccessToken(
  keyCache: KeyCache,
  token: string,
  { provider, audience }: { provider: Provider; audience?: string | null },
): Promise<Claims> {
  const checks = { audience: audience || undefined, requiredClaims: ACCESS_TOKEN_CLAIMS };
  const keys = await keyCache.current(provider);
  const known = verified.get(token);
  if (known?.keys === keys && known.audience === checks.audience && Date.now() < known.goodUntil) return known.claims;

  const { payload, protectedHeader } = await verifyToken(keyCache, provider, token, checks);
  if (!isAccessToken(payload, protectedHeader))
    throw unauthenticated('An ID, refresh or logout token is no access token');
  verified.set(token, { claims: payload, keys, audience: checks.audience, goodUntil: Number(payload.exp) * 1000 });
  return payload;
}

/** Any token that the provider has signed. Addresses and keys inside the token are never looked at. */
export async function verifyToken(
  keyCache: KeyCache,
  provider: Provider,
  token: string,
  checks: JWTVerifyOptions,
): Promise<JWTVerifyResult> {
  const options = { ...checks, issuer: provider.issuer };
  try {
    return await verifyWithKeys(await keyCache.current(provider), token, options).catch(async (error) => {
      if (!mayHaveNewKey(error, token)) throw error;
      return verifyWithKeys(await keyCache.afterMiss(provider), token, options);
    });
  } catch (error) {
    // jose's errors carry the claims, so only their kind goes further.
    throw error instanceof ApiError ? error : unauthenticated(causeOf(error));
  }
}

export async function verifyWithKeys(keys: KeySet, token: string, checks: JWTVerifyOptions): Promise<JWTVerifyResult> {
  const options = { clockTolerance: CLOCK_TOLERANCE_SECONDS, ...checks, algorithms: ALGORITHMS };
  try {
    return await jwtVerify(token, keys, options);
  } catch (error) {
    if (error instanceof errors.JWKSNoMatchingKey) {
      const { kid } = decodeProtectedHeader(token);
      const meant = keys.unusable.find((key) => !kid || key.kid === kid);
      if (meant) throw new UnusableKeyError(`The issuer's key ${meant.because}`);
    }
    if (!(error instanceof errors.JWKSMultipleMatchingKeys)) throw error;
    for await (const key of error) {
      try {
        return await jwtVerify(token, key, options);
      } catch (failure) {
        if (!(failure instanceof errors.JWSSignatureVerificationFailed)) throw failure;
      }
    }
    throw new errors.JWKSNoMatchingKey();
  }
}

/** A token without a `kid`, as ADFS makes them, matches the old key, and shows a new one only by its signature. */
function mayHaveNewKey(error: unknown, token: string): boolean {
  if (error instanceof errors.JWKSNoMatchingKey) return true;
  return error instanceof errors.JWSSignatureVerificationFailed && !decodeProtectedHeader(token).kid;
}

/** Keycloak and Cognito state a token's kind. Others' tokens are told by the claims that only other kinds have. */
export function isAccessToken(claims: Claims, header: { typ?: string }): boolean {
  const kind = claims.typ ?? claims.token_use;
  if (typeof kind === 'string' && /^(ID|Refresh|Offline|Logout)$/i.test(kind)) return false;
  if (kind === 'Bearer' || header.typ === 'at+jwt') return true;
  // Azure AD B2C copies the nonce into its access tokens, but those have a scope as well.
  const isIdToken = 'at_hash' in claims || 'c_hash' in claims || ('nonce' in claims && !(claims.scp ?? claims.scope));
  return !isIdToken && header.typ !== 'logout+jwt' && !('events' in claims);
}

export function causeOf(error: unknown): string {
  if (error instanceof errors.JWTExpired) return 'The token has expired';
  if (error instanceof errors.JWTClaimValidationFailed) {
    return error.reason === 'missing'
      ? `The token has no ${error.claim}`
      : `The token's ${error.claim} is not accepted`;
  }
  if (error instanceof errors.JOSEAlgNotAllowed) return 'The token is not signed with an asymmetric algorithm';
  if (error instanceof UnusableKeyError) return error.message;
  if (error instanceof errors.JWKSNoMatchingKey) return "The token's key is not among the issuer's keys";
  return "The token's signature is not valid";
}
