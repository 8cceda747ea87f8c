import { createHmac, createSecretKey, type KeyObject, randomBytes } from 'node:crypto';
import { between, inArray, type SQL, type SQLWrapper } from 'drizzle-orm';
import { QueryBuilder } from 'drizzle-orm/pg-core';
import { type KeyRing, open, seal } from '../crypto/index.ts';
import { type Database, identityOf, sessionStays, stayKeys } from '../db/index.ts';

// A stay's hash has two halves: one of its fall_id, so that the index also finds a case by that alone, and one of
// everything that names it. Stored rows depend on this form.
const HALF_BYTES = 8;
const HASH_BYTES = 2 * HALF_BYTES;

/** The stays of a document, as its outline gives them. */
interface Stays {
  entId: string;
  cases: readonly { burnr: string; fallId: string }[];
}

const loaded = new WeakMap<Database, KeyObject>();

/** The key of the hashes. The first process that needs it makes it. */
export async function stayKey(db: Database, keys: KeyRing): Promise<KeyObject> {
  const identity = identityOf('stayKey', 1);
  while (!loaded.has(db)) {
    const [row] = await db.select().from(stayKeys);
    if (row) loaded.set(db, createSecretKey(open(keys, identity, row.content)));
    else {
      await db
        .insert(stayKeys)
        .values({ id: 1, content: seal(keys, identity, randomBytes(32)) })
        .onConflictDoNothing();
    }
  }
  return loaded.get(db) as KeyObject;
}

/** The hash of each case's stay, in the document's order. */
export function hashStays(key: KeyObject, profileId: string, { entId, cases }: Stays): Buffer[] {
  // XML cannot hold the separator.
  return cases.map(({ burnr, fallId }) =>
    Buffer.concat([half(key, fallId), half(key, [profileId, entId, burnr, fallId].join('\0'))]),
  );
}

/** The SQL for a table of the distinct hashes in a parameter that holds them end to end. */
export function unpackedStays(parameter: `:${string}`): string {
  return `(select distinct substr(${parameter}::bytea, start, ${HASH_BYTES}) as stay
           from generate_series(1, length(${parameter}::bytea), ${HASH_BYTES}) as start) as hashes`;
}

/** The condition that the session in `sessionId` holds a case with this fall_id, at whatever site. */
export function holdsCase(key: KeyObject, fallId: string, sessionId: SQLWrapper): SQL {
  const bound = (fill: number) => Buffer.concat([half(key, fallId), Buffer.alloc(HALF_BYTES, fill)]);
  const holders = new QueryBuilder()
    .select({ id: sessionStays.sessionId })
    .from(sessionStays)
    .where(between(sessionStays.stay, bound(0), bound(0xff)));
  return inArray(sessionId, holders);
}

function half(key: KeyObject, text: string): Buffer {
  return createHmac('sha256', key).update(text).digest().subarray(0, HALF_BYTES);
}
