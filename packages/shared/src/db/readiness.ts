import type { Database } from './database.ts';
import { whyUnavailable } from './errors.ts';

const PATIENCE_MS = 2000;

/** Why the database could not store a result just now, or nothing if it could. */
export async function findDatabaseFault(db: Database): Promise<string | undefined> {
  const { promise: tooLate, resolve } = Promise.withResolvers<string>();
  const timer = setTimeout(resolve, PATIENCE_MS, 'The database does not answer.');
  return Promise.race([ask(db).catch(whyUnavailable), tooLate]).finally(() => clearTimeout(timer));
}

async function ask({ $client: pool }: Database): Promise<string | undefined> {
  const client = await pool.connect();
  let isUseless = true;
  try {
    const { rows } = await client.query(
      `select current_setting('transaction_read_only') = 'on' as read_only,
              current_setting('synchronous_standby_names') <> '' and current_setting('synchronous_commit') <> 'local' as waits`,
    );
    // Dropping the connection sends the pool in search of another host.
    if (rows[0].read_only) return 'The database is read-only.';
    isUseless = false;
    // A server that hides its standbys from us gets the benefit of the doubt.
    const standbys = rows[0].waits && (await client.query('select from pg_stat_replication').catch(() => undefined));
    return standbys?.rowCount === 0 ? 'The database commits nothing until a synchronous standby is back.' : undefined;
  } finally {
    client.release(isUseless);
  }
}
