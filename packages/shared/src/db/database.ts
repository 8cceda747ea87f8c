import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import type pg from 'pg';
import type { Logger } from '../logging/index.ts';
import { isUnavailable } from './errors.ts';
import { Pool } from './pool.ts';
import type { SessionSettings } from './session.ts';

export type Database = NodePgDatabase & { $client: pg.Pool };
/** The database, or a transaction on it. */
export type Queryable = NodePgDatabase & { $client: pg.Pool | pg.PoolClient };

const LIMITS: SessionSettings = {
  // A long backlog raises the claim's estimated cost, and PostgreSQL would compile it anew for every call.
  jit: 'off',
  // A plan that is made while a table is empty stays in use while it grows, and would read all of it for every row.
  enable_seqscan: 'off',
  statement_timeout: '20s',
  // Frees the locks of a process that froze in mid-transaction.
  idle_in_transaction_session_timeout: '10s',
};
/** Ends the wait for a server that has stopped answering altogether. */
export const ANSWER_TIMEOUT_MS = 25_000;
/** A new connection logs in and plans each statement anew, which takes several times as long as an Apply. */
const IDLE_MS = 300_000;

/** `plansOnce` is for a process whose queries have no filters of a user's choosing: one plan then suits all values. */
export function openDatabase(
  url: string,
  log: Pick<Logger, 'warn'>,
  { poolSize = 10, plansOnce = false } = {},
): Database {
  // A limit that the URL sets, by itself or within `options`, stands.
  const query = url.split('?')[1] ?? '';
  const wanted = { ...LIMITS, ...(plansOnce && { plan_cache_mode: 'force_generic_plan' }) };
  const settings = Object.fromEntries(Object.entries(wanted).filter(([name]) => !query.includes(name)));
  const timeouts = { query_timeout: ANSWER_TIMEOUT_MS, idleTimeoutMillis: IDLE_MS };
  return drizzle(new Pool({ connectionString: url, max: poolSize, ...timeouts, settings }, log));
}

/** Use this rather than drizzle's own, which never returns the connection when BEGIN fails. */
export async function transaction<Result>(db: Database, work: (tx: Queryable) => Promise<Result>): Promise<Result> {
  const client = await db.$client.connect();
  let broken = false;
  try {
    await client.query('begin');
    const result = await work(drizzle(client));
    await client.query('commit');
    return result;
  } catch (error) {
    // Closing the connection rolls back too, and does not wait for a server that has stopped answering.
    broken = isUnavailable(error) || !(await client.query('rollback').catch(() => false));
    throw error;
  } finally {
    client.release(broken);
  }
}
