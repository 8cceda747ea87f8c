// Each fixture holds the rows that a release stored. It is never made again; a new release adds its own.
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { startStack } from './stack.ts';

async function migrateAsReleased(pool, count) {
  const migrationsFolder = await mkdtemp(join(tmpdir(), 'casebridge-migrations-'));
  await cp(new URL('../../migrations', import.meta.url), migrationsFolder, { recursive: true });
  const journal = join(migrationsFolder, 'meta/_journal.json');
  const { entries } = JSON.parse(await readFile(journal, 'utf8'));
  await writeFile(journal, JSON.stringify({ entries: entries.slice(0, count) }));
  await migrate(drizzle(pool), { migrationsFolder }).finally(() => rm(migrationsFolder, { recursive: true }));
}

/** A stack without a worker, on a database that was upgraded from the fixture's rows. */
export function startUpgraded(t, stored) {
  async function beforeMigrating(pool) {
    await migrateAsReleased(pool, stored.migrations);
    for (const [table, rows] of Object.entries(stored.tables)) {
      await pool.query(
        `insert into ${table} overriding system value select * from json_populate_recordset(null::${table}, $1)`,
        [JSON.stringify(rows)],
      );
    }
    await pool.query(`select setval('audit_events_id_seq', max(id)) from audit_events;
      select setval('deliveries_position_seq', max(position)) from deliveries;
      update deliveries set next_attempt_at = now() where status = 'PENDING';
      update deliveries set failed_at = now() where status = 'FAILED';
      update sessions set expires_at = now() + interval '1 hour' where status = 'ACTIVE'`);
  }
  return startStack(t, { workers: 0, env: { ENCRYPTION_KEYS: stored.encryptionKeys }, beforeMigrating });
}
