import { fileURLToPath } from 'node:url';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import type pg from 'pg';
import { describeError, PlainError } from '../logging/index.ts';
import { isUnavailable, stateOf } from './errors.ts';
import { grantRuntime, requireGrants } from './grants.ts';
import { onceAvailable, unusable } from './once-available.ts';
import { Pool } from './pool.ts';
import { recordRetention } from './schema/index.ts';

const migrationsFolder = fileURLToPath(new URL('../../../../migrations', import.meta.url));
const UNDEFINED_TABLE = '42P01';
const PERMISSION_DENIED = '42501';

export interface Connection {
  behindPooler: boolean;
  /** It has TLS, but nothing shows that the server is the right one. */
  unverified: boolean;
}

/** What only the owner of the tables may decide. What is not given stays as it is. */
export interface OwnerChoices {
  /** The role of the services. */
  grant?: string;
  /** Days, for sessions' rows and the audit trail. */
  keepRecords?: number | 'forever';
}

/**
 * Brings our tables and the queue's up to date. Any number of callers may do so at once. Returns the retention of
 * records in days, if there is one.
 */
export function migrate(databaseUrl: string, { grant, keepRecords }: OwnerChoices = {}): Promise<number | undefined> {
  return withConnection(databaseUrl, async (client) => {
    await requireSuitableServer(client);
    try {
      await beginAlone(client);
      // Drizzle's migrator takes no lock. Its BEGIN joins our transaction, and its COMMIT ends it.
      await applyMigrations(drizzle(client), { migrationsFolder });
      // Loaded late: the API's thread imports this folder, and BullMQ would double the time of each collection there.
      const { runMigrations: migrateQueue } = await import('bullmq');
      await migrateQueue(client);
      await beginAlone(client);
      if (grant) await grantRuntime(client, grant);
      const tx = drizzle(client);
      if (keepRecords) await tx.delete(recordRetention);
      if (typeof keepRecords === 'number') await tx.insert(recordRetention).values({ id: 1, days: keepRecords });
      const [retention] = await tx.select().from(recordRetention);
      await client.query('commit');
      return retention?.days;
    } catch (error) {
      if (stateOf(error) !== PERMISSION_DENIED) throw error;
      const { cause, message } = describeError(error);
      throw new PlainError(
        `The role of DATABASE_URL may not migrate: ${message ?? cause?.message}. Use the owner of the database.`,
      );
    }
  });
}

/** Lets a service start only on a database that takes writes, has every migration, and grants what is needed. */
export function awaitSchema(databaseUrl: string, { withQueue = false } = {}): Promise<Connection> {
  return withConnection(databaseUrl, async (client, { behindPooler }) => {
    await requireGrants(client, { withQueue: withQueue && !behindPooler });
    const applied = await client.query('select max(created_at) as latest from drizzle.__drizzle_migrations').then(
      ({ rows }) => Number(rows[0].latest),
      (error) => (stateOf(error) === UNDEFINED_TABLE ? 0 : Promise.reject(error)),
    );
    if (readMigrationFiles({ migrationsFolder }).some(({ folderMillis }) => folderMillis > applied)) {
      throw new PlainError('The database at DATABASE_URL is not up to date. Run "casebridge migrate" first.');
    }
    const { rows } = await client.query(`select to_regclass('sessions') is not null as found`);
    if (!rows[0].found) {
      throw new PlainError(
        "The role of DATABASE_URL does not find the tables: check its search_path and the schema's USAGE.",
      );
    }
    const { authorized } = client.connection.stream as { authorized?: boolean };
    return { behindPooler, unverified: authorized === false };
  });
}

/** The lock belongs to the transaction: behind a pooler, a session's would stay with a backend that is not ours. */
async function beginAlone(client: pg.Client): Promise<void> {
  await client.query('begin');
  await client.query(`select pg_advisory_xact_lock(hashtext('casebridge migrate'))`);
}

function withConnection<Result>(
  connectionString: string,
  work: (client: pg.Client, pool: Pool) => Promise<Result>,
): Promise<Result> {
  return onceAvailable(async () => {
    // Building an index may take longer than the server allows an ordinary statement.
    const pool = new Pool({ connectionString, max: 1, settings: { statement_timeout: '0' } }, { warn() {} });
    const client = await pool
      .connect()
      .catch((error) => Promise.reject(isUnavailable(error) ? error : unusable(error)));
    try {
      return await work(client as pg.PoolClient & pg.Client, pool);
    } finally {
      client.release();
      await pool.end();
    }
  });
}

async function requireSuitableServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query(
    `select current_setting('server_version_num')::int as version, current_setting('server_encoding') as encoding`,
  );
  if (rows[0].version < 150000) throw new PlainError('The server at DATABASE_URL is older than PostgreSQL 15.');
  if (rows[0].encoding !== 'UTF8') throw new PlainError('The database at DATABASE_URL must have the encoding UTF8.');
}
