import type { KeyRing } from '@casebridge/shared/crypto';
import { readProfile } from '@casebridge/shared/profiles';
import type { z } from 'zod';
import type { integrationProfile } from './schemas.ts';
import type { StoredProfile } from './store.ts';

export function presentProfile(keys: KeyRing, row: StoredProfile): z.output<typeof integrationProfile> {
  const { secrets, ...profile } = readProfile(keys, row);
  return {
    ...profile,
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
    storedSecrets: Object.keys(secrets()),
  };
}
