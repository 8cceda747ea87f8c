import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import {
  type ProfileSecrets,
  type ProfileSettings,
  profileSecrets,
  profileSettings,
} from '@casebridge/shared/profiles';
import { invalid } from '../plumbing/api-error.ts';
import { problemsOf } from './problems.ts';
import type { ProfileChange } from './schemas.ts';

export interface ProfileContent {
  settings: ProfileSettings;
  secrets: ProfileSecrets;
}

export function generateSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** The profile after a change, or a 400 if its fields would not fit together. */
export function applyChange(before: Partial<ProfileContent>, change: ProfileChange): ProfileContent {
  const merged = Object.entries({ ...before.settings, ...before.secrets, ...change });
  const fields = Object.fromEntries(merged.filter(([, value]) => value !== null));
  const missing = ['name', 'oidcIssuerUri', 'webhookSecret'].filter((field) => !(field in fields));
  if (missing.length > 0) throw invalid(...missing.map((field) => ({ field, message: 'cannot be removed' })));

  const after = { settings: profileSettings.parse(fields), secrets: profileSecrets.parse(fields) };
  const problems = [...problemsOf({ ...after.settings, ...after.secrets }, { ...before.settings, ...before.secrets })];
  if (problems.length > 0) throw invalid(...problems);
  return after;
}

export function changedFields(was: Record<string, unknown>, is: Record<string, unknown>): string[] {
  return Object.keys({ ...was, ...is }).filter((field) => !isDeepStrictEqual(was[field], is[field]));
}

/** What changed, for the audit trail. Of secrets, and of addresses, which may hold one, it gives only the name. */
export function describeChange(before: ProfileContent, after: ProfileContent): Record<string, unknown> {
  const was: Record<string, unknown> = { ...before.settings, ...before.secrets };
  const is: Record<string, unknown> = { ...after.settings, ...after.secrets };
  const isShown = (field: string): boolean => field in after.settings && field !== 'webhookUrl';
  return Object.fromEntries(
    changedFields(was, is).map((field) => [field, isShown(field) ? { from: was[field], to: is[field] } : 'changed']),
  );
}

/** Whether a token could belong to either of two profiles with the same issuer. */
export function areAmbiguous(clients: string[], otherClients: string[]): boolean {
  return clients.length === 0 || otherClients.length === 0 || clients.some((client) => otherClients.includes(client));
}
