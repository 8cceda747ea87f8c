import { headerOf, type KeyRing, reseal } from '../crypto/index.ts';
import { type Database, identityOf, type SEALED_COLUMNS, type SealedColumn } from '../db/index.ts';
import { PlainError } from '../logging/index.ts';
import { checkKeys } from './check-keys.ts';
import { SEALED } from './sealed-values.ts';

export interface RotationProgress {
  table: string;
  /** Rows of this table encrypted again so far, in this run. */
  rotated: number;
  finished: boolean;
}

interface Rotation {
  db: Database;
  keys: KeyRing;
  onProgress(progress: RotationProgress): void;
  /** A value that does not open. It is left as it is. */
  onSkipped?(identity: string, reason: string): void;
}

const BATCH_ROWS = 100;

/**
 * Encrypts everything again with the ring's first key, while the services run. Rows that already have
 * that key are passed over, so an interrupted run is resumed by starting another. Returns the number changed, or throws
 * once all else is done if some values did not open.
 */
export async function rotateKeys(rotation: Rotation): Promise<number> {
  const { db, keys } = rotation;
  const [first, ...others] = keys;
  if (others.some(({ id }) => id === first.id)) {
    throw new PlainError(`Two keys have had the id "${first.id}". Put a key with a new id first in ENCRYPTION_KEYS.`);
  }
  // Only the first: everything is about to depend on it, while a wrong one among the others only opens nothing.
  await checkKeys({ db, keys: [first] });

  let [total, skipped, firstReason] = [0, 0, ''];
  function onSkipped(identity: string, reason: string): void {
    skipped++;
    firstReason ||= reason;
    rotation.onSkipped?.(identity, reason);
  }
  for (const [name, column] of SEALED) total += await rotateColumn({ ...rotation, onSkipped }, name, column);
  if (skipped === 0) return total;
  throw new PlainError(
    `Rows changed: ${total}. Skipped, since they do not open: ${skipped}. The first: ${firstReason}.`,
  );
}

async function rotateColumn(
  { db, keys, onProgress, onSkipped }: Required<Rotation>,
  name: keyof typeof SEALED_COLUMNS,
  { table, column, key }: SealedColumn,
): Promise<number> {
  const keyList = key.join(', ');
  const keyValues = key.map((_part, index) => `$${index + 3}`).join(', ');
  const header = headerOf(keys[0]);
  let rotated = 0;
  let after: (string | number)[] = [];

  for (;;) {
    // Each batch reads a bounded stretch of the primary key, however few of its rows need work.
    const { rows } = await db.$client.query({
      rowMode: 'array',
      text: `select case when substring(${column} for length($1::bytea)) <> $1 then ${column} end, ${keyList}
             from ${table} ${after.length > 0 ? `where (${keyList}) > (${keyValues})` : ''}
             order by ${keyList} limit $2`,
      values: [header, BATCH_ROWS, ...after],
    });
    for (const [sealed, ...rowKey] of rows) {
      after = rowKey;
      if (!sealed) continue;
      const identity = identityOf(name, ...rowKey);
      let resealed: Buffer;
      try {
        resealed = reseal(keys, identity, sealed);
      } catch (error) {
        onSkipped(identity, (error as PlainError).message);
        continue;
      }
      // Matching the old ciphertext leaves alone a row that a service has rewritten meanwhile.
      const { rowCount } = await db.$client.query(
        `update ${table} set ${column} = $1 where ${column} = $2 and (${keyList}) = (${keyValues})`,
        [resealed, sealed, ...rowKey],
      );
      rotated += rowCount ?? 0;
    }
    const finished = rows.length < BATCH_ROWS;
    onProgress({ table, rotated, finished });
    if (finished) return rotated;
  }
}
