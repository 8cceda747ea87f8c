import { appendFile, cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import t from 'tap';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { startPostgres } from '../../tools/sandbox/src/postgres.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { keepBusy, metricsOf, refusalOf } from './support/programs.ts';

const stack = await startStack(t, { apis: 0, workers: 0 });
const hostOf = ({ url }) => new URL(url).host;
const urlOf = (...servers) => stack.database.url.replace(hostOf(stack.database), servers.map(hostOf).join());

async function sql({ url }, text) {
  const client = await new pg.Client(url).connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** A streaming replica of the stack's database, made from a copy of its files. */
async function startStandby(name) {
  const dataDir = await mkdtemp(join(tmpdir(), 'casebridge-standby-'));
  await stack.database.halt();
  await cp(stack.database.dataDir, dataDir, { recursive: true });
  await stack.database.resume();
  await writeFile(join(dataDir, 'cluster/standby.signal'), '');
  const conninfo = `primary_conninfo = '${stack.database.url}?application_name=${name}'\n`;
  await appendFile(join(dataDir, 'cluster/postgresql.auto.conf'), conninfo);
  stack.own({ stop: () => rm(dataDir, { recursive: true }) });
  return stack.own(await startPostgres({ dataDir, port: await freePort() }));
}

/** A way to the server that can be made to swallow everything and close nothing, as a machine does that loses power. */
async function startCable({ url }) {
  const sockets = [];
  let isCut = false;
  const server = createServer((near) => {
    if (isCut) return;
    const far = connect(new URL(url).port, '127.0.0.1').on('error', () => {});
    near.pipe(far).pipe(near);
    sockets.push(near, far);
  });
  const cable = stack.own(await listenOnLoopback(server));
  stack.own({ stop: () => sockets.map((socket) => socket.destroy()) });
  function cut() {
    isCut = true;
    for (const socket of sockets) socket.unpipe();
  }
  return { ...cable, cut };
}

const [standby, spare] = [await startStandby('standby'), await startStandby('spare')];
const cable = await startCable(standby);
const readiness = (api) => call(`${api.url}/readyz`);

// It waits ten seconds for a promotion, so it runs beside the next test.
const onStandby = refusalOf(stack.spawn('api', { DATABASE_URL: spare.url }));
stack.env.DATABASE_URL = urlOf(spare, cable, stack.database);
const [api, worker] = await Promise.all([stack.startApi({ PORT: new URL(stack.url).port }), stack.startWorker()]);
const hospital = await stack.addHospital({ webhookTimeoutMs: 2000 });

await t.test('a primary that turns read-only is not ready, says so, and recovers by itself', async (t) => {
  const turn = async (value) => {
    await stack.sql(`alter system set default_transaction_read_only = ${value}`);
    await stack.sql('select pg_reload_conf()');
  };
  await turn('on');
  await until('it is not ready', async () => (await readiness(api)).status === 503);
  t.match(JSON.stringify((await readiness(api)).body), /read-only/);
  t.match(JSON.stringify((await hospital.create()).body), /SERVICE_UNAVAILABLE.*read-only/);
  t.match(await call(`${worker.operationsUrl}/readyz`), { status: 503, body: /read-only/ });
  t.match(await metricsOf(api), /^casebridge_database_up{process="api"} 0/m);
  t.match(api.logged('not ready'), [{ reason: /read-only/ }]);
  await turn('off');
  await until('it is ready', async () => (await readiness(api)).status === 200);
  await stack.delivery(await hospital.apply(), 'DELIVERED');
});

await t.test('a standby alone is refused at start', async (t) => {
  t.match(await onStandby, /DATABASE_URL cannot be used: it is read-only/);
});

const applied = [];
const statuses = new Set();
async function code() {
  const created = await hospital.create();
  statuses.add(created.status);
  if (created.status !== 201) return;
  const { sessionId } = created.body;
  const { status } = await hospital.call('POST', `/${sessionId}/complete`, {});
  statuses.add(status);
  if (status === 200) applied.push(sessionId);
}
const moreAreApplied = (count = applied.length) => until('more are applied', () => applied.length > count + 30);

async function replicateSynchronously(primary, name) {
  await sql(primary, `alter system set synchronous_standby_names = '${name}'`);
  await sql(primary, 'select pg_reload_conf()');
  const inStep = `select from pg_stat_replication where sync_state = 'sync'`;
  await until('it is synchronous', async () => (await sql(primary, inStep)).length > 0);
}

await t.test('two failovers under load lose no Apply, and no process restarts', async (t) => {
  // The spare follows the standby, so that it can take over from it in turn.
  await sql(spare, `alter system set primary_conninfo = '${standby.url}?application_name=spare'`);
  await sql(spare, 'select pg_reload_conf()');
  await replicateSynchronously(stack.database, 'standby');
  const stop = keepBusy(6, code);
  t.teardown(stop);
  await moreAreApplied();

  // SIGQUIT is PostgreSQL's crash: no checkpoint, and nothing more is sent.
  const pidFile = await readFile(join(stack.database.dataDir, 'cluster/postmaster.pid'), 'utf8');
  process.kill(Number.parseInt(pidFile, 10), 'SIGQUIT');
  await until('a call fails', () => statuses.has(503));
  await sql(standby, 'select pg_promote()');
  await replicateSynchronously(standby, 'spare');
  await moreAreApplied();

  cable.cut();
  await sql(spare, 'select pg_promote()');
  await moreAreApplied();
  await stop();

  for (const id of applied) await stack.delivery(id, 'DELIVERED');
  t.same(
    applied.filter((id) => hospital.receiver.of(id).length === 0),
    [],
  );
  t.same([...statuses].sort(), [200, 201, 503]);
  for (const service of [api, worker]) {
    t.ok(service.isAlive());
    t.match(service.logged('the database has failed over').at(-1), { to: hostOf(spare) });
  }
});

await t.test('a primary that waits for a standby which is gone is not ready', async (t) => {
  await sql(spare, `alter system set synchronous_standby_names = 'gone'`);
  await sql(spare, 'select pg_reload_conf()');
  const { body } = await until('it is not ready', async () => {
    const answer = await readiness(api);
    return answer.status === 503 && answer;
  });
  t.match(JSON.stringify(body), /synchronous standby/);
});
