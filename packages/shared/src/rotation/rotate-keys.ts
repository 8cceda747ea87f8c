import { headerOf, type KeyRing, reseal } from '../crypto/index.ts';
import { type Database, identityOf, SEALED_COLUMNS, type SealedColumn } from '../db/index.ts';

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
}

const BATCH_ROWS = 100;

/**
 * Encrypts everything again with the ring's first key, while the services run. Rows that already have
 * that key are skipped, so an interrupted run is resumed by starting another. Returns the number changed.
 */
export async function rotateKeys(rotation: Rotation): Promise<number> {
  let total = 0;
  for (const name of Object.keys(SEALED_COLUMNS) as (keyof typeof SEALED_COLUMNS)[]) {
    total += await rotateColumn(rotation, name);
  }
  return total;
}

async function rotateColumn({ db, keys, onProgress }: Rotation, name: keyof typeof SEALED_COLUMNS): Promise<number> {
  const { table, column, key }: SealedColumn = SEALED_COLUMNS[name];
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
      // Matching the old ciphertext leaves alone a row that a service has rewritten meanwhile.
      const { rowCount } = await db.$client.query(
        `update ${table} set ${column} = $1 where ${column} = $2 and (${keyList}) = (${keyValues})`,
        [reseal(keys, identityOf(name, ...rowKey), sealed), sealed, ...rowKey],
      );
      rotated += rowCount ?? 0;
    }
    const finished = rows.length < BATCH_ROWS;
    onProgress({ table, rotated, finished });
    if (finished) return rotated;
  }
}
