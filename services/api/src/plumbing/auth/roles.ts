import type { ProfileSettings } from '@casebridge/shared/profiles';
import { type Claims, stringsAt } from './claims.ts';

export type PartnerRole = 'coder' | 'viewer';

type RoleSettings = Pick<
  ProfileSettings,
  'oidcRolesPrimaryClaimPath' | 'oidcRolesFallbackClaimPath' | 'oidcRoleMapping'
>;

function normalise(value: string): string {
  return value
    .toLowerCase()
    .replace(/^\//, '')
    .replace(/^role_/, '');
}

/** `ROLE_kodemed-Coder` and `/coder` are both `coder`. */
export function roleName(value: string): string {
  return normalise(value).replace(/^kodemed-/, '');
}

/** The stronger of the roles at the primary path, else of those at the fallback path. */
export function partnerRole(claims: Claims, settings: RoleSettings): PartnerRole | undefined {
  const mapping = new Map(Object.entries(settings.oidcRoleMapping).map(([from, to]) => [normalise(from), to]));
  for (const path of [settings.oidcRolesPrimaryClaimPath, settings.oidcRolesFallbackClaimPath]) {
    const roles = stringsAt(claims, path).map((value) => roleName(mapping.get(normalise(value)) ?? value));
    if (roles.includes('coder')) return 'coder';
    if (roles.includes('viewer')) return 'viewer';
  }
  return undefined;
}

export function isOperator(claims: Claims): boolean {
  return ['realm_access.roles', 'groups', 'roles'].some((path) =>
    stringsAt(claims, path).some((value) => roleName(value) === 'admin'),
  );
}

export function isReadOnly(role: PartnerRole, requested: boolean): boolean {
  return requested || role === 'viewer';
}
