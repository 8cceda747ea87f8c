import pg from 'pg';
import t from 'tap';
import { migrate } from '../../packages/shared/src/db/index.ts';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { hang } from '../support/receiver.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t);
const hospital = await stack.addHospital();
const databaseUrlOf = (name) => stack.database.url.replace(/\/\w+$/, `/${name}`);

/** Holds a lock that makes the API's next write wait inside PostgreSQL. */
async function blockWrites() {
  const client = new pg.Client(stack.database.url).on('error', () => {});
  await client.connect();
  await client.query('begin; lock audit_events');
  const waiting = `select pid from pg_locks where not granted and relation = 'audit_events'::regclass`;
  return {
    blocked: () => until('a write waits', async () => (await stack.sql(waiting))[0]),
    release: () => client.end(),
  };
}

await t.test('the private port says ready only once the public one answers', async (t) => {
  const [port, metricsPort] = [await freePort(), await freePort()];
  const api = stack.spawn('api', { PORT: String(port), METRICS_PORT: String(metricsPort) });
  const status = (at) =>
    call(`http://127.0.0.1:${at}/readyz`).then(
      ({ status }) => status,
      () => 0,
    );
  await until('it is ready', async () => (await status(metricsPort)) === 200);
  t.equal(await status(port), 200);
  await api.stop();
});

await t.test('a bad or missing setting stops the start with one line that names it', async (t) => {
  await stack.sql('create database unmigrated');
  for (const [kind, name, value] of [
    ['api', 'ENCRYPTION_KEYS', ''],
    ['api', 'PUBLIC_URL', 'coding.example.org'],
    ['api', 'PORT', new URL(stack.url).port],
    ['worker', 'ENCRYPTION_KEYS', 'k1:hunter2'],
    ['worker', 'DATABASE_URL', stack.database.url.replace(/:[^:]+@/, ':hunter2@')],
    ['worker', 'DATABASE_URL', databaseUrlOf('unmigrated')],
  ]) {
    const service = stack.spawn(kind, { [name]: value });
    t.equal(await service.exited, 1);
    t.match(service.lines, { length: 1, 0: name });
    t.notMatch(service.lines[0], 'hunter2');
  }
});

await t.test('five migrators at once are safe', async (t) => {
  await stack.sql('create database fresh');
  await t.resolves(Promise.all([1, 2, 3, 4, 5].map(() => migrate(databaseUrlOf('fresh')))));
  await (await stack.startWorker({ DATABASE_URL: databaseUrlOf('fresh') })).stop();
});

await t.test('a failover under a checked-out connection costs one 503, not the process', async (t) => {
  const lock = await blockWrites();
  const answer = stack.admin('PATCH', `/integration-profiles/${hospital.id}`, { name: 'Half done' });
  await stack.sql('select pg_terminate_backend($1)', [(await lock.blocked()).pid]);
  t.equal((await answer).status, 503);
  await lock.release();
  t.equal(
    (await stack.admin('GET', `/integration-profiles/${hospital.id}`)).body.version,
    1,
    'no change without its audit entry',
  );
});

await t.test('without the database nothing is ready; what was sent meanwhile is recorded afterwards', async (t) => {
  const { promise: arrived, resolve } = Promise.withResolvers();
  hospital.receiver.script = [resolve];
  const id = await hospital.apply();
  const response = await arrived;
  await stack.database.halt();
  response.end();

  const refused = await hospital.create();
  t.match(refused, { status: 503, body: { error: 'SERVICE_UNAVAILABLE' } });
  t.ok(refused.headers.get('retry-after'));
  for (const url of [stack.url, stack.workers[0].operationsUrl]) {
    t.same([(await call(`${url}/healthz`)).status, (await call(`${url}/readyz`)).status], [200, 503]);
  }

  await stack.database.resume();
  await stack.delivery(id, 'DELIVERED');
  t.equal(hospital.receiver.of(id).length, 1);
  t.equal((await stack.delivery(await hospital.apply(), 'DELIVERED')).attempts, 1);
});

await t.test("a worker frozen past its lease cannot overwrite its successor's outcome", async (t) => {
  const partner = await stack.addHospital({ webhookTimeoutMs: 2000 });
  const [frozen] = stack.workers;
  partner.receiver.script = [(response) => frozen.signal('SIGSTOP') && response.writeHead(400).end()];
  const id = await partner.apply();
  await partner.receiver.first(id);
  const successor = await stack.startWorker();
  await stack.delivery(id, 'DELIVERED');

  frozen.signal('SIGCONT');
  await frozen.stop('SIGTERM');
  t.match(await stack.delivery(id, 'DELIVERED'), { attempts: 1, attemptLog: [{ httpStatus: 200 }] });
  await successor.stop();
});

await t.test(
  'on SIGTERM a worker finishes what answers, and hands back what hangs without spending a retry',
  async (t) => {
    const worker = await stack.startWorker({ SHUTDOWN_SECONDS: '4' });
    const partner = await stack.addHospital({ webhookMaxRetries: 0, webhookTimeoutMs: 300_000 });
    partner.receiver.script = [
      hang,
      (response) => until('it drains', () => worker.logged('draining')[0]).then(() => response.end()),
    ];
    const hanging = await partner.apply();
    await partner.receiver.first(hanging);
    const answering = await partner.apply();
    await partner.receiver.first(answering);

    t.equal(await worker.stop('SIGTERM'), 0);
    t.equal((await stack.admin('GET', `/deliveries/${answering}`)).body.status, 'DELIVERED');
    await stack.startWorker();
    t.equal((await stack.delivery(hanging, 'DELIVERED')).attempts, 1);
  },
);

await t.test('on SIGTERM the API answers the request that it has begun', async (t) => {
  const api = await stack.startApi();
  const lock = await blockWrites();
  const answer = hospital.create({}, { api });
  await lock.blocked();
  const exited = api.stop('SIGTERM');
  await until('it drains', () => api.logged('draining')[0]);
  await lock.release();
  t.equal((await answer).status, 201);
  t.equal(await exited, 0);
  t.same(api.logged('stopped at the deadline'), []);
});
