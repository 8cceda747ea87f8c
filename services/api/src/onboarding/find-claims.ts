import type { ClaimPath } from '@casebridge/shared/profiles';
import { type Claims, clientOf, identifierAt, stringsAt } from '../plumbing/auth/claims.ts';
import { roleName } from '../plumbing/auth/roles.ts';

const DEEPEST = 5;
// By its name, since a user may well be called "coder".
const ROLE_CLAIM = /role|group|member|permission|authorit/i;
const EMAIL_CLAIMS = ['email', 'emails', 'mail', 'upn', 'preferred_username', 'unique_name'];
/** Keycloak adds these to the audience of nearly every token. */
const STOCK_AUDIENCE = /^(account|account-console|broker|realm-management|.*-realm)$/;

export interface Place {
  path: ClaimPath;
  values: string[];
}

function* placesIn(claims: Claims, keys: string[] = []): Generator<Place> {
  for (const [key, value] of Object.entries(claims)) {
    const here = [...keys, key];
    const values = stringsAt(claims, [key]);
    if (values.length > 0) yield { path: here.some((part) => part.includes('.')) ? here : here.join('.'), values };
    else if (typeof value === 'object' && value !== null && here.length < DEEPEST)
      yield* placesIn(value as Claims, here);
  }
}

export function showPath(path: ClaimPath): string {
  return JSON.stringify(path);
}

/** The claims that look like roles or groups. Roles at another application's client are no business of ours. */
export function rolePlaces(claims: Claims): Place[] {
  const ours = [clientOf(claims), findAudience(claims)];
  return [...placesIn(claims)].filter(({ path }) => {
    const keys = typeof path === 'string' ? path.split('.') : path;
    if (keys[0] === 'resource_access') return ours.includes(keys[1]);
    return keys[0] !== '_claim_names' && keys.some((key) => ROLE_CLAIM.test(key));
  });
}

/** The claims that grant a role as they are, the one that makes a coder first. */
export function findRoles(claims: Claims): Place[] {
  const places = rolePlaces(claims);
  const granting = (role: string): Place[] => places.filter(({ values }) => values.map(roleName).includes(role));
  return [...new Set([...granting('coder'), ...granting('viewer')])];
}

export function findAudience(claims: Claims): string | undefined {
  const audiences = stringsAt(claims, 'aud').filter((audience) => !STOCK_AUDIENCE.test(audience));
  return audiences.find((audience) => /casebridge|kodemed/i.test(audience)) ?? audiences[0];
}

export function findEmail(claims: Claims): ClaimPath | undefined {
  const named = EMAIL_CLAIMS.map((path) => ({ path, values: stringsAt(claims, path) }));
  const address = [...named, ...placesIn(claims)].find(({ values }) => /^[^@\s]+@[^@\s]+$/.test(values[0] ?? ''));
  return address?.path ?? (isServiceAccount(claims) ? 'preferred_username' : undefined);
}

export function findSubject(claims: Claims): string | undefined {
  // Entra ID gives each application another sub for the same user.
  const paths = 'tid' in claims ? ['oid', 'sub'] : ['sub', 'upn'];
  return paths.find((path) => identifierAt(claims, path));
}

export function isServiceAccount(claims: Claims): boolean {
  return identifierAt(claims, 'preferred_username')?.startsWith('service-account-') ?? false;
}
