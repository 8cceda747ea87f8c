import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate as applyMigrations } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { PlainError } from '../logging/index.ts';
import { isUnavailable } from './errors.ts';

const migrationsFolder = fileURLToPath(new URL('../../../../migrations', import.meta.url));
const WAIT_FOR_SERVER_MS = 10_000;
const UNDEFINED_TABLE = '42P01';

/** Brings our tables and the queue's up to date. Any number of callers may do so at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  const client = await connect(databaseUrl);
  try {
    await requireSuitableServer(client);
    // Drizzle's migrator takes no lock. This one is held until the connection ends.
    await client.query(`select pg_advisory_lock(hashtext('casebridge migrate'))`);
    await applyMigrations(drizzle(client), { migrationsFolder });
    // Loaded late: the API's thread imports this folder, and BullMQ would double the time of each collection there.
    const { runMigrations: migrateQueue } = await import('bullmq');
    await migrateQueue(client);
  } finally {
    await client.end();
  }
}

/** Lets a service start only on a database that answers and has every migration of this release. */
export async function awaitSchema(databaseUrl: string): Promise<void> {
  const client = await connect(databaseUrl);
  try {
    const applied = await client.query('select max(created_at) as latest from drizzle.__drizzle_migrations').then(
      ({ rows }) => Number(rows[0].latest),
      (error: pg.DatabaseError) => (error.code === UNDEFINED_TABLE ? 0 : Promise.reject(error)),
    );
    if (readMigrationFiles({ migrationsFolder }).some(({ folderMillis }) => folderMillis > applied)) {
      throw new PlainError('The database at DATABASE_URL is not up to date. Run "casebridge migrate" first.');
    }
  } finally {
    await client.end();
  }
}

async function connect(connectionString: string): Promise<pg.Client> {
  const giveUpAt = Date.now() + WAIT_FOR_SERVER_MS;
  for (;;) {
    try {
      const client = new pg.Client({ connectionString, connectionTimeoutMillis: 5000 });
      // The query in progress reports the failure.
      client.on('error', () => {});
      await client.connect();
      return client;
    } catch (error) {
      if (isUnavailable(error) && Date.now() < giveUpAt) await sleep(250);
      else throw new PlainError(`The database at DATABASE_URL cannot be reached: ${reasonOf(error as Error)}.`);
    }
  }
}

function reasonOf(error: NodeJS.ErrnoException): string {
  return error.message || (error.code ?? 'no reason given');
}

async function requireSuitableServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query(
    `select current_setting('server_version_num')::int as version, current_setting('server_encoding') as encoding`,
  );
  if (rows[0].version < 150000) throw new PlainError('The server at DATABASE_URL is older than PostgreSQL 15.');
  if (rows[0].encoding !== 'UTF8') throw new PlainError('The database at DATABASE_URL must have the encoding UTF8.');
}
