import t from 'tap';
import { migrate, openDatabase } from '../../packages/shared/src/db/index.ts';
import { eraseRetired } from '../../services/webhook-worker/src/upkeep/erase.ts';
import { forgetRecords } from '../../services/webhook-worker/src/upkeep/forget-records.ts';
import { CASEBRIDGE, run } from '../sandbox/support/command.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t);
const ownerUrl = stack.database.url;
const runtimeUrl = ownerUrl.replace(/\/\/.*@/, '//runtime:hunter2@');
await stack.sql(`create role runtime login password 'hunter2'`);
await migrate(ownerUrl, { grant: 'runtime' });
const db = openDatabase(runtimeUrl, console);
stack.own({ stop: () => db.$client.end() });

const [hospital, polling, paused] = await Promise.all(
  [{}, { webhookUrl: null }, { webhookPaused: true }].map((settings) => stack.addHospital(settings)),
);
const stay = (fallId) => ({ data: spigesDocument(spigesCase(fallId)) });
async function applied(fallId, status, options) {
  hospital.receiver.usual = (response) => response.writeHead(status === 'FAILED' ? 400 : 200).end('noted');
  const id = await hospital.apply(stay(fallId), options);
  await stack.delivery(id, status);
  return id;
}

const leaver = await hospital.realm.token({ sub: 'LEAVER', email: 'LEAVER@example.org' });
const delivered = await applied('A', 'DELIVERED', { token: leaver });
const failed = await applied('B', 'FAILED');
const recoded = await applied('B', 'DELIVERED');
const undelivered = [failed, await polling.apply(), await paused.apply()];
await stack.workers[0].stop();

// All of that was 400 days ago, with many more like the first.
await stack.sql(`begin; set local session_replication_role = replica;
  update sessions set created_at = created_at - interval '400 days', ended_at = ended_at - interval '400 days';
  update session_stays set ended_at = ended_at - interval '400 days';
  update deliveries set created_at = created_at - interval '400 days';
  update profile_versions set created_at = created_at - interval '400 days';
  update audit_events set occurred_at = occurred_at - interval '400 days';
  commit`);
await eraseRetired(db);
await stack.sql(
  `with copies as (
     insert into sessions
     select (jsonb_populate_record(sessions, jsonb_build_object('id', gen_random_uuid()))).*
     from sessions, generate_series(1, 1200) where id = $1 returning id
   ) insert into audit_events (occurred_at, action, actor_type, actor_subject, request_id, session_id)
     select now() - interval '400 days', 'session.created', 'USER', 'LEAVER', '', id from copies`,
  [delivered],
);
const { sessionId: recent } = await hospital.open(stay('C'));

const sessionIds = async () => (await stack.sql('select id from sessions order by id')).map(({ id }) => id);
const countEvents = async (where = 'true') => (await stack.sql(`select from audit_events where ${where}`)).length;
const keep = (days) => run([...CASEBRIDGE, 'migrate', '--keep-records', days], { env: { DATABASE_URL: ownerUrl } });

async function tablesHolding(text) {
  const tables = await stack.sql(`select tablename from pg_tables where schemaname = 'public' order by 1`);
  const holding = [];
  for (const { tablename } of tables) {
    const rows = await stack.sql(`select from ${tablename} t where strpos(t::text, $1) > 0 limit 1`, [text]);
    if (rows.length > 0) holding.push(tablename);
  }
  return holding;
}

await t.test('by default, and within the retention, everything is kept', async (t) => {
  const before = [await sessionIds(), await countEvents()];
  for (const choices of [[], [{ keepRecords: 401 }], [{ keepRecords: 1 }, { keepRecords: 'forever' }]]) {
    for (const choice of choices) await migrate(ownerUrl, choice);
    await forgetRecords(db);
    await db.$client.query('select forget_audit_events(10)');
    t.same([await sessionIds(), await countEvents()], before);
  }
  t.match(await keep('0'), { code: 1, stderr: /days from 1 to/ });
});

await t.test('a worker forgets old sessions and their users, and keeps what is undelivered', async (t) => {
  const eventsOfUndelivered = () => countEvents(`session_id in ('${undelivered.join("','")}')`);
  const before = await eventsOfUndelivered();
  t.match(await keep('365'), { code: 0, stdout: /deleted after 365 days/ });
  t.equal(await migrate(ownerUrl), 365, 'a plain migration leaves it so');
  const worker = await stack.startWorker({ DATABASE_URL: runtimeUrl });
  await until('the authors are forgotten', async () => (await tablesHolding('operator@')).length === 0);
  await worker.stop();

  t.same(await sessionIds(), [...undelivered, recoded, recent].sort());
  t.same(await tablesHolding('LEAVER'), []);
  t.same(await tablesHolding(delivered), ['audit_events'], 'only the note of its erasure, which is from today');
  t.equal(await eventsOfUndelivered(), before);
  t.same(worker.logged('upkeep failed'), []);
});

await t.test('a later result is remembered for as long as an earlier one could overwrite it', async (t) => {
  t.equal((await stack.admin('POST', `/deliveries/${failed}/replay`, {})).status, 409);
  await stack.admin('POST', `/deliveries/${failed}/dismiss`, {});
  await stack.sql('update sessions set keep_until = null');
  await eraseRetired(db);
  await forgetRecords(db);
  t.same(await sessionIds(), [...undelivered.slice(1), recent].sort());
});

await t.test('the trail stays append-only for everyone else', async (t) => {
  const before = await countEvents();
  const flagged = `select set_config('casebridge.forgetting', 'on', true);`;
  await t.rejects(db.$client.query('update record_retention set days = 1'), { code: '42501' });
  await stack.sql('grant all on audit_events to runtime');
  await t.rejects(db.$client.query(`${flagged} delete from audit_events`), /append-only/);
  await db.$client.query(`create temp table record_retention as select -1 as days;
    create temp table sessions (id uuid); select forget_audit_events(1000)`);
  for (const change of [
    'delete from audit_events',
    `${flagged} update audit_events set action = ''`,
    `${flagged} truncate audit_events`,
  ]) {
    await t.rejects(stack.sql(`select forget_audit_events(0); ${change}`), /append-only/);
  }
  t.equal(await countEvents(), before);
});
