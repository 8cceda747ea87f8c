import { join } from 'node:path';
import t from 'tap';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { skipWithoutRedis, startRedis } from '../support/servers.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { metricsOf, refusalOf } from './support/programs.ts';

await t.test('Redis with Sentinel', { skip: skipWithoutRedis }, async (t) => {
  const stack = await startStack(t, { apis: 0, workers: 0 });
  const start = async (argumentsFor) => stack.own(await startRedis(argumentsFor));
  const login = ['--requirepass', 'p@ss', '--masterauth', 'p@ss', '--repl-diskless-sync-delay', '0'];
  const ask = (server, ...words) => server.command('--no-auth-warning', '-a', 'p@ss', ...words);
  const primary = await start((port) => ['--port', port, ...login]);
  const replica = await start((port) => ['--port', port, ...login, '--replicaof', '127.0.0.1', primary.port]);
  await until('it replicates', () => ask(replica, 'info', 'replication').includes('master_link_status:up'));

  const configuration = `requirepass watch
sentinel monitor coding 127.0.0.1 ${primary.port} 2
sentinel auth-pass coding p@ss
sentinel down-after-milliseconds coding 1500
sentinel failover-timeout coding 3000`;
  const folder = t.testdir({ a: configuration, b: configuration, c: configuration });
  const sentinels = [];
  for (const name of 'abc') sentinels.push(await start((port) => [join(folder, name), '--sentinel', '--port', port]));
  const hosts = sentinels.map(({ port }) => `127.0.0.1:${port}`).join();
  const REDIS_URL = `redis+sentinel://:p%40ss@${hosts}/coding?sentinelPassword=watch`;

  // With no sweep, only the queue can bring a result to the worker.
  Object.assign(stack.env, { REDIS_URL, SWEEP_INTERVAL_MS: '86400000' });
  const [first, second] = await Promise.all([
    stack.startApi({ PORT: new URL(stack.url).port }),
    stack.startApi(),
    stack.startWorker(),
  ]);
  const hospital = await stack.addHospital();
  const redisIs = (up) =>
    until(`both APIs report ${up}`, async () =>
      (await Promise.all([first, second].map(metricsOf))).every((text) =>
        text.includes(`casebridge_redis_up{process="api"} ${up}`),
      ),
    );

  /** What a hospital that may call once gets from the first API, from the second, and from the second again. */
  async function threeCalls() {
    const limited = await stack.addHospital({ rateLimitPerMinute: 1 });
    const statuses = [];
    for (const api of [first, second, second]) statuses.push((await limited.create({}, { api })).status);
    return statuses;
  }

  await t.test('a wrong name or password is refused at start', async (t) => {
    const refusals = [
      [REDIS_URL.replace('/coding', '/other'), /knows no primary of that name/],
      [REDIS_URL.replace('=watch', '=wrong'), /sentinelPassword/],
      [REDIS_URL.replace('p%40ss', 'wrong'), /Redis refuses its user or password/],
    ].map(async ([url, reason]) => t.match(await refusalOf(stack.spawn('worker', { REDIS_URL: url })), reason));
    await Promise.all(refusals);
  });

  await t.test('Sentinels and their primary can be reached over TLS', { skip: skipWithoutOpenssl }, async (t) => {
    const { folder } = makeCertificates(t);
    const tls = (port) => [
      ...['--port', '0', '--tls-port', port, '--tls-auth-clients', 'no', '--tls-replication', 'yes'],
      ...Object.entries({ cert: 'server.pem', key: 'server.key', 'ca-cert': 'ca.pem' }).flatMap(([kind, file]) => [
        `--tls-${kind}-file`,
        join(folder, file),
      ]),
    ];
    const { port } = await start(tls);
    const file = join(t.testdir({ conf: `sentinel monitor secure 127.0.0.1 ${port} 1` }), 'conf');
    const sentinel = await start((port) => [file, '--sentinel', ...tls(port)]);
    const env = { REDIS_URL: `rediss+sentinel://127.0.0.1:${sentinel.port}/secure/2` };
    const [api, refusal] = await Promise.all([
      stack.startApi({ ...env, NODE_EXTRA_CA_CERTS: join(folder, 'ca.pem') }),
      refusalOf(stack.spawn('worker', { REDIS_URL: `rediss://127.0.0.1:${port}` })),
    ]);
    t.match(refusal, /not from a CA that we trust.*NODE_EXTRA_CA_CERTS/);
    await until('it reaches Redis', async () => (await metricsOf(api)).includes('redis_up{process="api"} 1'));
    await Promise.all([api.stop(), sentinel.halt()]);
  });

  await t.test('the queue and the rate limit follow a failover, with one Sentinel gone too', async (t) => {
    await redisIs(1);
    t.same(await threeCalls(), [201, 429, 429]);
    await stack.delivery(await hospital.apply(), 'DELIVERED');
    const knowsAll = (sentinel) =>
      /slaves=1,sentinels=3/.test(sentinel.command('--no-auth-warning', '-a', 'watch', 'info', 'sentinel'));
    await until('the Sentinels have met', () => sentinels.every(knowsAll));

    await Promise.all([primary.halt(), sentinels[0].halt()]);
    const meanwhile = await hospital.apply();
    await until('the replica is promoted', () => ask(replica, 'role').startsWith('master'));
    await redisIs(1);
    t.same(await threeCalls(), [201, 429, 429]);
    for (const id of [await hospital.apply(), meanwhile])
      t.match(await stack.delivery(id, 'DELIVERED'), { attempts: 1 });
    t.equal(first.logged('rate limits are counted in Redis again').length > 0, true);
  });

  for (const [state, cause] of [
    ['read-only', () => ask(replica, 'replicaof', '127.0.0.1', primary.port)],
    ['down', () => replica.halt()],
  ]) {
    await t.test(`while Redis is ${state}, each process counts for itself and reports it`, async (t) => {
      await cause();
      await redisIs(0);
      t.same(await threeCalls(), [201, 201, 429]);
      t.match(second.logged('rate limits are counted').at(-1), { level: 'warn', msg: /per process/ });
    });
  }
});
