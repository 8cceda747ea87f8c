// Each fixture holds the rows that a release stored. It is never made again; a new release adds its own.
import { createHmac } from 'node:crypto';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import t from 'tap';
import stored from '../fixtures/stored-at-migration-0001.json' with { type: 'json' };
import { startReceiver } from '../support/receiver.ts';
import { call, SESSION, startStack, succeeded } from '../support/stack.ts';

async function migrateAsReleased(pool) {
  const migrationsFolder = await mkdtemp(join(tmpdir(), 'casebridge-migrations-'));
  t.teardown(() => rm(migrationsFolder, { recursive: true }));
  await cp(new URL('../../migrations', import.meta.url), migrationsFolder, { recursive: true });
  const journal = join(migrationsFolder, 'meta/_journal.json');
  const { entries } = JSON.parse(await readFile(journal, 'utf8'));
  await writeFile(journal, JSON.stringify({ entries: entries.slice(0, stored.migrations) }));
  await migrate(drizzle(pool), { migrationsFolder });
}

async function restore(pool) {
  await migrateAsReleased(pool);
  for (const [table, rows] of Object.entries(stored.tables)) {
    await pool.query(
      `insert into ${table} overriding system value select * from json_populate_recordset(null::${table}, $1)`,
      [JSON.stringify(rows)],
    );
  }
  await pool.query(`select setval('audit_events_id_seq', max(id)) from audit_events;
    select setval('deliveries_position_seq', max(position)) from deliveries;
    update deliveries set next_attempt_at = now();
    update sessions set expires_at = now() + interval '1 hour' where status = 'ACTIVE'`);
}

const stack = await startStack(t, {
  workers: 0,
  env: { ENCRYPTION_KEYS: stored.encryptionKeys },
  beforeMigrating: restore,
});
const receiver = stack.own(await startReceiver());
const [profile] = stored.tables.profiles;
succeeded(await stack.admin('PATCH', `/integration-profiles/${profile.id}`, { webhookUrl: receiver.url }));
await stack.startWorker();

await t.test('a result that was pending goes out, signed with the stored secret', async (t) => {
  const { event, headers, body } = await receiver.first(stored.applied.sessionId);
  t.equal(event.result_data, stored.applied.data);
  const [, time, signature] = /t=(\d+),v1=(\w+)/.exec(headers.authorization);
  t.equal(signature, createHmac('sha256', stored.webhookSecret).update(`${time}.`).update(body).digest('hex'));
});

await t.test('a link that was given out opens, and its draft is applied', async (t) => {
  const { sessionId, launch, data } = stored.open;
  const session = `${stack.url}${SESSION}/${sessionId}`;
  const { token } = succeeded(await call(`${session}/token`, { method: 'POST', body: { launch } }));
  succeeded(await call(`${session}/complete`, { method: 'POST', token }));
  t.equal((await receiver.first(sessionId)).event.result_data, data);
});
