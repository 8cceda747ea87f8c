import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, statement } from '@casebridge/shared/db';
import { type Profile, type ProfileRow, readProfile } from '@casebridge/shared/profiles';
import { LRUCache } from 'lru-cache';
import { forbidden } from '../plumbing/api-error.ts';

/** A change made on another replica is seen after this long at the latest. */
const CACHE_MS = 2000;

export interface ProfileDirectory {
  byIssuer(issuer: string): Promise<Profile[]>;
  byId(id: string): Promise<Profile | undefined>;
  /** Those of all profiles. */
  corsOrigins(): Promise<Set<string>>;
  /** Makes this replica see a change at once. */
  forget(): void;
}

function selectBy(column: 'issuer' | 'id'): (db: Database, parameters: { value: string }) => Promise<ProfileRow[]> {
  return statement(
    `profiles-by-${column}`,
    `select id, version, settings, secrets from profiles where ${column} = :value and deleted_at is null`,
  );
}

const SELECT = { issuer: selectBy('issuer'), id: selectBy('id') };

const selectCorsOrigins = statement<object, { origin: string }>(
  'select-cors-origins',
  `select jsonb_array_elements_text(settings->'corsOrigins') as origin from profiles where deleted_at is null`,
);

export function createProfileDirectory({ db, keys }: { db: Database; keys: KeyRing }): ProfileDirectory {
  // It holds promises, so that concurrent callers share one query.
  const cache = new LRUCache<string, Promise<Profile[]>>({ max: 10_000, ttl: CACHE_MS });

  const origins = new LRUCache<'all', Set<string>>({
    max: 1,
    ttl: CACHE_MS,
    // While the database is away, a browser must still be able to read our 503.
    allowStaleOnFetchRejection: true,
    noDeleteOnFetchRejection: true,
    ignoreFetchAbort: true,
    fetchMethod: async () => new Set((await selectCorsOrigins(db, {})).map(({ origin }) => origin)),
  });

  function lookUp(column: keyof typeof SELECT, value: string): Promise<Profile[]> {
    const key = `${column} ${value}`;
    const cached = cache.get(key);
    if (cached) return cached;

    const found = SELECT[column](db, { value }).then((rows) => rows.map((row) => readProfile(keys, row)));
    cache.set(key, found);
    // A miss is not kept: a new profile works at once everywhere, and made-up issuers cannot fill the cache.
    found.then(
      (profiles) => profiles.length > 0 || cache.delete(key),
      () => cache.delete(key),
    );
    return found;
  }

  return {
    byIssuer: (issuer) => lookUp('issuer', issuer),
    byId: async (id) => (await lookUp('id', id))[0],
    corsOrigins: () => origins.forceFetch('all'),
    forget() {
      cache.clear();
      origins.clear();
    },
  };
}

export async function enabledProfile(directory: ProfileDirectory, id: string): Promise<Profile> {
  const profile = await directory.byId(id);
  if (!profile?.enabled) throw forbidden('The integration profile is disabled.');
  return profile;
}
