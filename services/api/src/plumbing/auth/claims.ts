import type { ClaimPath } from '@casebridge/shared/profiles';

export type Claims = Record<string, unknown>;

/** A JWT's claims, unverified. Every call pays for this, and jose's decodeJwt takes several times as long. */
export function statedClaims(token: string): Claims | undefined {
  const parts = token.split('.');
  try {
    const claims = JSON.parse(Buffer.from(parts[1] ?? '', 'base64url').toString());
    return parts.length === 3 && claims && typeof claims === 'object' && !Array.isArray(claims) ? claims : undefined;
  } catch {
    return undefined;
  }
}

export function claimAt(claims: Claims, path: ClaimPath): unknown {
  let value: unknown = claims;
  for (const key of typeof path === 'string' ? path.split('.') : path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Claims)[key];
  }
  return value;
}

/** A claim may be one string or a list of them. */
export function stringsAt(claims: Claims, path: ClaimPath): string[] {
  const claim = claimAt(claims, path);
  return (Array.isArray(claim) ? claim : [claim]).filter((value) => typeof value === 'string');
}

/** The first value, if it is text that can name a user in the database. */
export function identifierAt(claims: Claims, path: ClaimPath): string | undefined {
  const [value] = stringsAt(claims, path);
  return value?.trim() && value.length <= 500 && value.isWellFormed() && !value.includes('\0') ? value : undefined;
}

export function clientOf(claims: Claims): string | undefined {
  const client = claims.azp ?? claims.client_id ?? claims.appid;
  return typeof client === 'string' ? client : undefined;
}
