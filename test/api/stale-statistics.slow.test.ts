// A connection keeps its plans until PostgreSQL next looks at the tables, which may have grown much by then.
import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const OTHERS = 8000;
const TABLES = ['sessions', 'documents', 'session_stays', 'deliveries', 'delivery_attempts', 'delivery_leases'];

/** Sessions of the hospital with all their rows, made without reading any. */
function addOthers(stack, hospital, status, count) {
  return stack.sql(
    `with made as (
       insert into sessions (id, profile_id, instance_id, owner_subject, owner_email, source, read_only, status,
                             document_chars, launch_hash, expires_at, ended_at, stays_as_of)
       select gen_random_uuid(), $1, md5(n::text), n, '', 'DLL', false, $2, 0, '', now() + interval '1 day',
              case when $2 <> 'ACTIVE' then now() end, $2
       from generate_series(1, $3::int) as n returning *
     ), stored as (
       insert into documents (session_id, kind, content) select id, 'original', '' from made
     ), placed as (
       insert into session_stays (session_id, stay, ended_at) select id, uuid_send(id), ended_at from made
     ), attempted as (
       insert into delivery_attempts (session_id, number, started_at, duration_ms, http_status)
       select id, 1, ended_at, 1, 200 from made where status <> 'ACTIVE'
     )
     insert into deliveries (session_id, profile_id, instance_id, event_type, status, body_bytes, request_id,
                             next_attempt_at, delivered_at)
     select id, profile_id, instance_id, 'case.coded', 'DELIVERED', 0, '', null, ended_at from made where status <> 'ACTIVE'`,
    [hospital.id, status, count],
  );
}

/** Often enough for PostgreSQL to settle on a plan for all values. */
async function work(hospital) {
  for (let round = 0; round < 8; round++) {
    const session = { source: 'DLL', data: spigesDocument(spigesCase(`F-${round}`)) };
    await hospital.open(session);
    const refused = await hospital.create(session);
    if (refused.status !== 409) throw new Error(`A second session was answered ${refused.status}`);
    const { sessionId } = await hospital.open({ ...session, forceClose: true });
    const draft = { xml: spigesCase(`F-${round}`, 'I210'), baseRevision: 0 };
    succeeded(await hospital.call('PUT', `/${sessionId}/draft/cases/0`, draft));
    succeeded(await hospital.call('POST', `/${sessionId}/launch`));
    succeeded(await hospital.call('POST', `/${sessionId}/complete`));
    await hospital.receiver.first(sessionId);
    succeeded(await hospital.call('GET', `/${sessionId}/data`));
  }
}

/** A connection reports what it has read when it ends, at the latest. */
async function rowsRead(stack) {
  await Promise.all(stack.processes.map((service) => service.stop()));
  await until('the services have left', async () => {
    const connections = await stack.sql(`select from pg_stat_activity where application_name = 'casebridge'`);
    return connections.length === 0;
  });
  return stack.sql(
    `select relname as name,
            (seq_tup_read + (select sum(idx_tup_read) from pg_stat_user_indexes where relid = tables.relid))::int as rows
     from pg_stat_user_tables as tables where relname = any($1)`,
    [TABLES],
  );
}

const LAST_LOOKS = {
  // With these, a wide index has two levels and a narrow one still one, which makes that look cheaper.
  never: (stack, hospital) => addOthers(stack, hospital, 'COMPLETED', 120),
  'right after the installation': (stack) => stack.sql('vacuum analyze'),
  async 'after the first results'(stack, hospital) {
    await addOthers(stack, hospital, 'COMPLETED', 50);
    await stack.sql('vacuum analyze');
  },
  async 'at night, with no session open'(stack, hospital) {
    await addOthers(stack, hospital, 'COMPLETED', 10_000);
    await stack.sql('vacuum analyze');
  },
};

for (const [when, look] of Object.entries(LAST_LOOKS)) {
  await t.test(
    `one session's work does not read through the others' rows; PostgreSQL last looked: ${when}`,
    async (t) => {
      const stack = await startStack(t, { workers: 0 });
      const hospital = await stack.addHospital();
      for (const table of TABLES) await stack.sql(`alter table ${table} set (autovacuum_enabled = false)`);
      await look(stack, hospital);
      await stack.startWorker({ DATABASE_POOL_SIZE: '2' });
      await work(hospital);

      await addOthers(stack, hospital, 'COMPLETED', OTHERS);
      await addOthers(stack, hospital, 'ACTIVE', OTHERS);
      await work(hospital);
      await hospital.change({ sessionTtlSeconds: 1, webhookEvents: ['session.expired'] });
      await hospital.receiver.first((await hospital.open()).sessionId);

      const read = await rowsRead(stack);
      t.ok(read.find(({ name }) => name === 'sessions').rows > 0, 'reads are counted');
      for (const { name, rows } of read) t.ok(rows < OTHERS / 2, `${rows} rows of ${name} were read`);
    },
  );
}
