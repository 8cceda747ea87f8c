// PostgreSQL may last have looked at night, when no session was open, and so take their indexes for empty.
import t from 'tap';
import { spigesCase } from '../support/documents.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const OTHERS = 3000;
const stack = await startStack(t, { apis: 1, workers: 0 });
const hospital = await stack.addHospital();

function addOthers(status, count) {
  return stack.sql(
    `insert into sessions (id, profile_id, instance_id, owner_subject, owner_email, source, read_only, status,
                           document_chars, launch_hash, expires_at, ended_at, stays_as_of)
     select gen_random_uuid(), $1, n, n, '', 'DLL', false, $2, 0, '', now() + interval '1 day',
            case when $2 <> 'ACTIVE' then now() end, $2
     from generate_series(1, $3::int) as n`,
    [hospital.id, status, count],
  );
}

/** A connection reports what it has read when it ends, at the latest. */
async function sessionRowsRead() {
  await Promise.all(stack.processes.map((service) => service.stop()));
  await until('the services have left', async () => {
    const connections = await stack.sql(`select from pg_stat_activity where application_name = 'casebridge'`);
    return connections.length === 0;
  });
  const [{ rows }] = await stack.sql(
    `select (seq_tup_read + (select sum(idx_tup_read) from pg_stat_user_indexes where relname = 'sessions'))::int as rows
     from pg_stat_user_tables where relname = 'sessions'`,
  );
  return rows;
}

await stack.sql('alter table sessions set (autovacuum_enabled = false)');
await addOthers('COMPLETED', 10_000);
await stack.sql('vacuum analyze sessions');
await addOthers('ACTIVE', OTHERS);

await t.test("the work on one session does not read through the others' rows", async (t) => {
  await stack.startWorker();
  // Often enough for PostgreSQL to settle on a plan for all values.
  for (let round = 0; round < 8; round++) {
    await hospital.open({ source: 'DLL' });
    t.equal((await hospital.create({ source: 'DLL' })).status, 409);
    const { sessionId } = await hospital.open({ source: 'DLL', forceClose: true });
    const draft = { xml: spigesCase('F-1', 'I210'), baseRevision: 0 };
    succeeded(await hospital.call('PUT', `/${sessionId}/draft/cases/0`, draft));
    succeeded(await hospital.call('POST', `/${sessionId}/launch`));
    succeeded(await hospital.call('POST', `/${sessionId}/complete`));
    await hospital.receiver.first(sessionId);
  }
  await hospital.change({ sessionTtlSeconds: 1, webhookEvents: ['session.expired'] });
  await hospital.receiver.first((await hospital.open()).sessionId);

  const rows = await sessionRowsRead();
  t.ok(rows > 0 && rows < OTHERS / 2, `${rows} rows were read`);
});
