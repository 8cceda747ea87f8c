import type { ClaimPath } from '@casebridge/shared/profiles';

export type Claims = Record<string, unknown>;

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
  return [claimAt(claims, path)].flat().filter((value) => typeof value === 'string');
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
