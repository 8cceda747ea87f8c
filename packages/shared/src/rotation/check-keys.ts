import { eq } from 'drizzle-orm';
import { fingerprintOf, type KeyRing, keyIdOf, MissingKeyError, opens } from '../crypto/index.ts';
import { type Database, identityOf, knownKeys, type Queryable, stayKeys, transaction } from '../db/index.ts';
import { PlainError } from '../logging/index.ts';
import { type SealedValue, sampleSealed } from './sealed-values.ts';

interface Parts {
  db: Database;
  keys: KeyRing;
}

/**
 * Throws unless each id of the ring stands for the key that it has stood for so far, and records those that are new.
 * An id without a record, as after an upgrade, is judged by a sample of what is stored. Returns the error for a key that
 * the sample needs and the ring lacks.
 */
export function checkKeys({ db, keys }: Parts): Promise<MissingKeyError | undefined> {
  return alone(db, async (tx) => {
    const known = new Map((await tx.select().from(knownKeys)).map(({ id, fingerprints }) => [id, fingerprints]));
    const sample = await sampleSealed(tx);
    const ring = fingerprintsById(keys);

    for (const [id, held] of ring) {
      const recorded = known.get(id) ?? [];
      const matching = recorded.filter((fingerprint) => held.includes(fingerprint));
      if (recorded.length > 0 && matching.length === 0) throw wrongKey(id);
      if (matching.length === 0 || matching.length < recorded.length) requireOpening(keys, id, sample);
      if (matching.length < Math.max(held.length, recorded.length)) await record(tx, id, held);
    }
    const missing = idsIn(sample).find((id) => !ring.has(id) && known.get(id)?.length !== 0);
    return missing === undefined ? undefined : new MissingKeyError(missing);
  });
}

/** Takes the ring for the right one, and gives up every other key as lost. Returns the ids of those. */
export function acceptKeys({ db, keys }: Parts): Promise<string[]> {
  return alone(db, async (tx) => {
    const ring = fingerprintsById(keys);
    const recorded = (await tx.select().from(knownKeys)).map(({ id }) => id);
    const lost = [...new Set([...recorded, ...idsIn(await sampleSealed(tx))])].filter((id) => !ring.has(id));
    for (const id of [...ring.keys(), ...lost]) await record(tx, id, ring.get(id) ?? []);
    // No session can be created without it, and the next create makes a new one.
    for (const { id, content } of await tx.select().from(stayKeys)) {
      if (!opens(keys, identityOf('stayKey', id), content)) await tx.delete(stayKeys).where(eq(stayKeys.id, id));
    }
    return lost;
  });
}

function requireOpening(keys: KeyRing, id: string, sample: SealedValue[]): void {
  const results = sample
    .filter(({ sealed }) => keyIdOf(sealed) === id)
    .map(({ identity, sealed }) => opens(keys, identity, sealed));
  if (!results.includes(false)) return;
  if (!results.includes(true)) throw wrongKey(id);
  throw new PlainError(
    `The key "${id}" of ENCRYPTION_KEYS opens only some of what is stored under that id: two keys have had it. ` +
      `Add the other as "${id}~old:…", or give it up with "casebridge keys accept".`,
  );
}

function wrongKey(id: string): PlainError {
  return new PlainError(
    `The key "${id}" of ENCRYPTION_KEYS is not the one that this database knows by that id. Put that one back, and ` +
      'give a new key a new id. If it is lost for good, see "casebridge keys accept --help".',
  );
}

/** Of two processes that start at once with different keys, the second must see what the first has recorded. */
function alone<Result>(db: Database, work: (tx: Queryable) => Promise<Result>): Promise<Result> {
  return transaction(db, async (tx) => {
    await tx.$client.query(`select pg_advisory_xact_lock(hashtext('casebridge keys'))`);
    return work(tx);
  });
}

async function record(tx: Queryable, id: string, fingerprints: string[]): Promise<void> {
  await tx
    .insert(knownKeys)
    .values({ id, fingerprints })
    .onConflictDoUpdate({ target: knownKeys.id, set: { fingerprints } });
}

function fingerprintsById(keys: KeyRing): Map<string, string[]> {
  const byId = [...Map.groupBy(keys, ({ id }) => id)];
  return new Map(byId.map(([id, namesakes]) => [id, [...new Set(namesakes.map(fingerprintOf))]]));
}

function idsIn(sample: SealedValue[]): string[] {
  return sample.flatMap(({ sealed }) => keyIdOf(sealed) ?? []);
}
