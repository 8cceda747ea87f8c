import { identityOf, type Queryable, SEALED_COLUMNS, type SealedColumn } from '../db/index.ts';

export interface SealedValue {
  identity: string;
  sealed: Buffer;
}

export const SEALED = Object.entries(SEALED_COLUMNS) as [keyof typeof SEALED_COLUMNS, SealedColumn][];

/** Some small values of every sealed column, at a fixed cost. Primary keys are random, so the first rows are of all ages. */
export async function sampleSealed(db: Queryable): Promise<SealedValue[]> {
  const sample: SealedValue[] = [];
  for (const [name, { table, column, key }] of SEALED) {
    const { rows } = await db.$client.query({
      rowMode: 'array',
      text: `select * from (select ${column}, ${key} from ${table} order by ${key} limit 1000) as first
             where octet_length(${column}) < 16384 limit 50`,
    });
    for (const [sealed, ...rowKey] of rows) sample.push({ identity: identityOf(name, ...rowKey), sealed });
  }
  return sample;
}
