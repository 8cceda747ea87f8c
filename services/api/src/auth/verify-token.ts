import { decodeJwt, errors, type JWTVerifyOptions, type JWTVerifyResult, jwtVerify } from 'jose';
import { ApiError, unauthenticated } from '../http/api-error.ts';
import { type Claims, identifierAt } from './claims.ts';
import type { KeySet, KeySource } from './fetch-keys.ts';
import type { KeyCache } from './key-cache.ts';

const ALGORITHMS = ['RS', 'PS', 'ES'].flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`));

/** The claims as the token states them, to find out whose keys should have signed it. */
export function readUnverified(token: string): Claims & { iss: string } {
  let claims: Claims;
  try {
    claims = decodeJwt(token);
  } catch {
    throw unauthenticated('The token is not a JWT');
  }
  if (typeof claims.iss !== 'string' || !identifierAt(claims, 'iss')) throw unauthenticated('The token has no iss');
  return claims as Claims & { iss: string };
}

export async function verifyAccessToken(
  keyCache: KeyCache,
  token: string,
  expected: { source: KeySource; audience?: string | null },
): Promise<Claims> {
  const options: JWTVerifyOptions = {
    algorithms: [...ALGORITHMS, 'EdDSA', 'Ed25519'],
    issuer: expected.source.issuer,
    audience: expected.audience || undefined,
    requiredClaims: ['iat', 'exp'],
    clockTolerance: 30,
  };
  try {
    const verified = await verifyWith(await keyCache.current(expected.source), token, options).catch(async (error) => {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      return verifyWith(await keyCache.afterMiss(expected.source), token, options);
    });
    if (!isAccessToken(verified)) throw unauthenticated('An ID, refresh or logout token is no access token');
    return verified.payload;
  } catch (error) {
    // jose's errors carry the claims, so only their kind goes further.
    throw error instanceof ApiError ? error : unauthenticated(causeOf(error));
  }
}

async function verifyWith(keys: KeySet, token: string, options: JWTVerifyOptions): Promise<JWTVerifyResult> {
  try {
    return await jwtVerify(token, keys, options);
  } catch (error) {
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

function isAccessToken({ payload, protectedHeader }: JWTVerifyResult): boolean {
  if (typeof payload.typ === 'string') return !/^(ID|Refresh|Offline|Logout)$/i.test(payload.typ);
  return protectedHeader.typ !== 'logout+jwt' && !('events' in payload) && !('at_hash' in payload);
}

function causeOf(error: unknown): string {
  if (error instanceof errors.JWTExpired) return 'The token has expired';
  if (error instanceof errors.JWTClaimValidationFailed) {
    return error.reason === 'missing'
      ? `The token has no ${error.claim}`
      : `The token's ${error.claim} is not accepted`;
  }
  if (error instanceof errors.JOSEAlgNotAllowed) return 'The token is not signed with an asymmetric algorithm';
  if (error instanceof errors.JWKSNoMatchingKey) return "The token's key is not among the issuer's keys";
  return "The token's signature is not valid";
}
