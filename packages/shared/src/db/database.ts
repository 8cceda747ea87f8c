import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import type { Logger } from '../logging/index.ts';

export type Database = NodePgDatabase & { $client: pg.Pool };
/** The database, or a transaction on it. */
export type Queryable = NodePgDatabase & { $client: pg.Pool | pg.PoolClient };

export function openPool(config: pg.PoolConfig, log: Pick<Logger, 'warn'>): pg.Pool {
  const pool = new pg.Pool({
    application_name: 'casebridge',
    connectionTimeoutMillis: 5000,
    keepAlive: true,
    ...config,
  });
  // The pool listens on idle clients only. Without a listener of its own, a checked-out client
  // that loses its server takes the process down.
  pool.on('connect', (client) => client.on('error', (err) => log.warn({ err }, 'database connection lost')));
  pool.on('error', () => {});
  return pool;
}

export function openDatabase(url: string, log: Pick<Logger, 'warn'>, poolSize = 10): Database {
  const limits: pg.PoolConfig = {
    // A long backlog raises the claim's estimated cost, and PostgreSQL would compile it anew for every call.
    options: '-c jit=off',
    statement_timeout: 20_000,
    // Ends the wait for a server that has stopped answering altogether.
    query_timeout: 25_000,
    // Frees the locks of a process that froze in mid-transaction.
    idle_in_transaction_session_timeout: 10_000,
  };
  return drizzle(openPool({ connectionString: url, max: poolSize, ...limits }, log));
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
    await client.query('rollback').catch(() => {
      broken = true;
    });
    throw error;
  } finally {
    client.release(broken);
  }
}
