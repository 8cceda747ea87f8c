// A statement costs PostgreSQL and the driver far more than one more row in it does. So calls that come while a
// statement is under way share the next one, and its commit. A call that comes alone waits for nothing.
import type { Queryable } from './database.ts';
import { isUnavailable, stateOf } from './errors.ts';

/** The parameters of a statement over a batch: an array for each field of its items. */
export type Batch<Item> = Record<keyof Item, unknown>;

interface Call<Item, Row> extends PromiseWithResolvers<Row | undefined> {
  item: Item;
}

const MAX_ITEMS = 50;
/** A statement that waits for a lock, or for a server that has vanished, holds up the next for no longer. */
const PATIENCE_MS = 50;
const LARGE_BYTES = 64 * 1024;
const BYTEA_OID = 17;

/**
 * The SQL for a statement that begins with the CTE `batch`: a row for each item, numbered from 1 as `turn`.
 * `rest` follows that CTE, and in it `:name` is that column of `batch`. It returns `turn` with each row.
 */
export function overBatch(types: Record<string, string>, rest: string): string {
  const arrays = Object.entries(types).map(([name, type]) => `(select :${name}::${type}[])`);
  const names = Object.keys(types).map((name) => `"${name}"`);
  // The subqueries hide the batch's size, or each call would be planned anew. The limit cuts nothing off, but makes
  // PostgreSQL expect a single row, so that it probes indexes however small the tables were when it planned.
  return `with batch as materialized (
      select * from unnest(${arrays}) with ordinality as item (${names}, turn) limit (select ${MAX_ITEMS})
    ) ${rest.replace(/(?<![:\w]):([a-z]\w*)/g, 'batch."$1"')}`;
}

/**
 * Gives each call the row of its turn, if there is one. Only calls of one `group` share a statement, or wait for one.
 * A call without a group goes alone, and so does one that brings a large value.
 */
export function batched<Item extends object, Row>(
  run: (db: Queryable, batch: Batch<Item>) => Promise<(Row & { turn: string })[]>,
): (db: Queryable, item: Item, group?: string) => Promise<Row | undefined> {
  const waitingOn = new WeakMap<Queryable, Map<string, Call<Item, Row>[]>>();

  async function answer(db: Queryable, calls: Call<Item, Row>[]): Promise<void> {
    try {
      for (const { turn, ...row } of await run(db, columnsOf(calls.map(({ item }) => item)))) {
        calls[Number(turn) - 1]?.resolve(row as Row);
      }
      for (const { resolve } of calls) resolve(undefined);
    } catch (error) {
      // Nothing was stored, and one item's fault, or a deadlock, must not fail the others.
      const wasRefused = stateOf(error) !== undefined && !isUnavailable(error);
      if (wasRefused && calls.length > 1) await Promise.all(calls.map((call) => answer(db, [call])));
      else for (const { reject } of calls) reject(error);
    }
  }

  async function serve(db: Queryable, groups: Map<string, Call<Item, Row>[]>, group: string): Promise<void> {
    for (const waiting = groups.get(group) ?? []; waiting.length > 0; ) {
      await new Promise<void>((goOn) => {
        const timer = setTimeout(goOn, PATIENCE_MS);
        void answer(db, waiting.splice(0, MAX_ITEMS)).then(() => goOn(clearTimeout(timer)));
      });
    }
    groups.delete(group);
  }

  return (db, item, group) => {
    const call = { item, ...Promise.withResolvers<Row | undefined>() };
    const groups = waitingOn.get(db) ?? new Map<string, Call<Item, Row>[]>();
    waitingOn.set(db, groups);
    if (group === undefined || Object.values(item).some(isLarge)) void answer(db, [call]);
    else if (groups.has(group)) groups.get(group)?.push(call);
    else setImmediate(serve, db, groups.set(group, [call]), group);
    return call.promise;
  };
}

function isLarge(value: unknown): boolean {
  return value instanceof Uint8Array && value.length > LARGE_BYTES;
}

function columnsOf<Item extends object>(items: Item[]): Batch<Item> {
  const columnOf = (name: keyof Item): unknown => {
    const values = items.map((item) => item[name] ?? null);
    return values.some((value) => value instanceof Uint8Array) ? byteaArray(values as (Uint8Array | null)[]) : values;
  };
  const names = new Set(items.flatMap(Object.keys) as (keyof Item)[]);
  return Object.fromEntries([...names].map((name) => [name, columnOf(name)])) as Batch<Item>;
}

/** In PostgreSQL's binary form. pg would spell every byte out in hex. */
function byteaArray(values: (Uint8Array | null)[]): Buffer {
  const [dimensions, mayHoldNulls, firstIndex] = [1, 1, 1];
  const head = [dimensions, mayHoldNulls, BYTEA_OID, values.length, firstIndex].map(int32);
  return Buffer.concat([...head, ...values.flatMap((value) => (value ? [int32(value.length), value] : int32(-1)))]);
}

function int32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeInt32BE(value);
  return bytes;
}
