import pg from 'pg';
import t from 'tap';
import { migrate, openDatabase, statement } from '../../packages/shared/src/db/index.ts';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { closePort, startConnector } from '../support/connector.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { skipWithoutRedis, startRedis } from '../support/servers.ts';
import { startStack } from '../support/stack.ts';
import { refusalOf, skipWithout, startProgram } from './support/programs.ts';

/** Debian's configuration, but for the mode, the address, and a pool so small that every client shares backends. */
async function startPgBouncer(databaseUrl) {
  const { port: serverPort, username, password } = new URL(databaseUrl);
  const port = await freePort();
  const pooler = await startProgram('pgbouncer', {
    port,
    argumentsFor: () => [...(process.getuid() === 0 ? ['--user=nobody'] : []), 'pgbouncer.ini'],
    files: {
      'users.txt': `"${username}" "${password}"\n`,
      'pgbouncer.ini': `[databases]
* = host=127.0.0.1 port=${serverPort} pool_size=3
[pgbouncer]
pool_mode = transaction
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = md5
auth_file = users.txt
`,
    },
  });
  return { ...pooler, url: `postgres://${username}:${password}@127.0.0.1:${port}/pooled` };
}

await t.test('behind PgBouncer in transaction mode', { skip: skipWithout('pgbouncer') }, async (t) => {
  const stack = await startStack(t, { apis: 0, workers: 0 });
  await stack.sql('create database pooled');
  await stack.sql(`alter database pooled set default_transaction_isolation = 'repeatable read'`);
  const { url } = stack.own(await startPgBouncer(stack.database.url));
  stack.env.DATABASE_URL = url;
  const startFirstApi = (env) => stack.startApi({ PORT: new URL(stack.url).port, ...env });

  await t.test('five migrators at once are safe, and leave no lock behind', async (t) => {
    await Promise.all([1, 2, 3, 4, 5].map(() => migrate(url)));
    t.same(await stack.sql(`select from pg_locks where locktype = 'advisory'`), []);
  });

  await t.test('each statement brings our settings, and a failed one leaves the connection usable', async (t) => {
    const db = openDatabase(url, console, { poolSize: 1 });
    t.teardown(() => db.$client.end());
    const show = statement('pooled-show', 'select current_setting(:name) as value');
    t.same(await show(db, { name: 'transaction_isolation' }), [{ value: 'read committed' }]);
    const client = await db.$client.connect();
    await t.rejects(client.query('select 1 / 0'), { code: '22012' });
    t.same((await client.query('show statement_timeout')).rows, [{ statement_timeout: '20s' }]);
    client.release();
  });

  await t.test('without Redis, stays are created, drafted and delivered, and races are decided', async (t) => {
    const [api, worker] = await Promise.all([startFirstApi(), stack.startWorker()]);
    t.teardown(() => Promise.all([api.stop(), worker.stop()]));
    t.match(api.logged('the database is behind a pooler'), [{ queue: 'none' }]);
    const hospital = await stack.addHospital();
    hospital.receiver.script = [503];

    const { sessionId } = await hospital.open();
    const xml = spigesCase('F-1', 'I210');
    t.equal((await hospital.call('PUT', `/${sessionId}/draft/cases/0`, { xml, baseRevision: 0 })).status, 200);
    await hospital.call('POST', `/${sessionId}/complete`, {});
    t.match(await stack.delivery(sessionId, 'DELIVERED'), { attempts: 2 });
    t.equal(hospital.receiver.of(sessionId)[1].event.result_data, spigesDocument(xml));

    const ids = await Promise.all(Array.from({ length: 30 }, () => hospital.apply()));
    for (const id of ids) await stack.delivery(id, 'DELIVERED');
    const racing = await Promise.all(Array.from({ length: 10 }, () => hospital.create({ instanceId: 'race' })));
    t.same(racing.map(({ status }) => status).sort(), [201, ...Array(9).fill(409)]);

    const connector = await startConnector(stack, await closePort(stack, hospital));
    t.match(await stack.delivery(await hospital.apply(), 'DELIVERED'), { attempts: 1 }, 'by connector too');
    await connector.stop();
    t.same(
      [...api.lines, ...worker.lines].filter((line) => /"level":"error"|upkeep failed/.test(line)),
      [],
    );
  });

  await t.test('with Redis, the queue wakes the worker', { skip: skipWithoutRedis }, async (t) => {
    const env = { REDIS_URL: stack.own(await startRedis()).url, SWEEP_INTERVAL_MS: '86400000' };
    await Promise.all([startFirstApi(env), stack.startWorker(env)]);
    const hospital = await stack.addHospital();
    t.match(await stack.delivery(await hospital.apply(), 'DELIVERED'), { attempts: 1 });
  });

  await t.test("nothing of ours stays on the pooler's backends", async (t) => {
    const clients = await Promise.all([1, 2, 3].map(() => new pg.Client(url).connect()));
    // With all three in a transaction, each has a backend of its own.
    for (const client of clients) await client.query('begin');
    for (const client of clients) {
      const { rows } = await client.query(
        `select current_setting('statement_timeout') as timeout, current_setting('transaction_isolation') as isolation,
                (select count(*)::int from pg_prepared_statements) as prepared, array(select pg_listening_channels()) as channels`,
      );
      t.same(rows, [{ timeout: '0', isolation: 'repeatable read', prepared: 0, channels: [] }]);
    }
    for (const client of clients) await client.query('commit').then(() => client.end());
  });

  await t.test('options that the pooler refuses are named at start', async (t) => {
    const worker = stack.spawn('worker', { DATABASE_URL: `${url}?options=-c%20work_mem%3D8MB` });
    t.match(await refusalOf(worker), /the pooler says "unsupported startup parameter: options/);
  });
});
