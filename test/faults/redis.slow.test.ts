import { join } from 'node:path';
import t from 'tap';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { skipWithoutRedis, startRedis } from '../support/servers.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

await t.test('Redis', { skip: skipWithoutRedis }, async (t) => {
  const stack = await startStack(t, { redis: true, apis: 2 });
  const { redis } = stack;
  const hospital = await stack.addHospital();
  const deliver = async (options) => (await stack.delivery(await hospital.apply({}, options), 'DELIVERED')).attempts;

  await t.test('the rate limit is counted over all replicas', async (t) => {
    const limited = await stack.addHospital({ rateLimitPerMinute: 1 });
    await limited.open();
    t.equal((await limited.create({}, { api: stack.apis[1] })).status, 429);
  });

  await t.test('while it is frozen, create and Apply answer and the result is delivered', async (t) => {
    redis.signal('SIGSTOP');
    for (let round = 0; round < 3; round++) t.equal(await deliver(), 1);
    redis.signal('SIGCONT');
  });

  await t.test('a job that is evicted, wiped or failed for good loses nothing', async (t) => {
    await stack.workers[0].stop();
    const id = await hospital.apply();
    await until('the job is queued', () => Number(redis.command('llen', 'bull:casebridge-deliveries:wait')) > 0);
    redis.command('flushall');
    stack.workers[0] = await stack.startWorker();
    t.equal((await stack.delivery(id, 'DELIVERED')).attempts, 1);
  });

  await t.test('while it is down, the services start, are ready, deliver, and stop on SIGTERM', async (t) => {
    await redis.halt();
    t.equal(await deliver(), 1);
    t.equal(await stack.workers[0].stop('SIGTERM'), 0);
    const [api, worker] = await Promise.all([stack.startApi(), stack.startWorker()]);
    for (const url of [api.url, worker.operationsUrl]) t.equal((await call(`${url}/readyz`)).status, 200);
    t.equal(await deliver({ api }), 1, 'add() does not wait for ever when Redis is down at start');
    for (const service of [api, worker]) {
      t.equal(await service.stop('SIGTERM'), 0);
      t.equal(service.logged('stopped').length, 1, 'close() does not hang');
      t.same(service.logged('stopped at the deadline'), []);
    }
  });

  await t.test('when it comes back, the queue works again without a restart', async (t) => {
    const worker = await stack.startWorker({ SWEEP_INTERVAL_MS: '86400000' });
    await redis.resume();
    t.equal(await deliver(), 1);
    await worker.stop();
  });

  await t.test('an eviction policy other than noeviction is reported', async (t) => {
    redis.command('config', 'set', 'maxmemory-policy', 'allkeys-lru');
    const worker = await stack.startWorker();
    t.match(worker.logged('Redis may evict jobs'), [{ level: 'warn', policy: 'allkeys-lru' }]);
    await worker.stop();
  });

  await t.test('TLS is supported', { skip: skipWithoutOpenssl }, async (t) => {
    const { folder } = makeCertificates(t);
    const files = ['--tls-cert-file', join(folder, 'server.pem'), '--tls-key-file', join(folder, 'server.key')];
    const { port } = stack.own(
      await startRedis((port) => ['--port', '0', '--tls-port', port, '--tls-auth-clients', 'no', ...files]),
    );
    const env = {
      REDIS_URL: `rediss://127.0.0.1:${port}`,
      NODE_EXTRA_CA_CERTS: join(folder, 'ca.pem'),
      SWEEP_INTERVAL_MS: '86400000',
    };
    const [api] = await Promise.all([stack.startApi(env), stack.startWorker(env)]);
    t.equal(await deliver({ api }), 1);
  });

  await t.test(
    'Cluster, a Sentinel taken for a server, and a wrong password are refused at start, by name',
    async (t) => {
      const busPort = String(await freePort());
      const sentinelFile = join(t.testdir({ 'sentinel.conf': '' }), 'sentinel.conf');
      for (const [argumentsFor, reason] of [
        [(port) => ['--port', port, '--cluster-enabled', 'yes', '--cluster-port', busPort], /Cluster is not supported/],
        [(port) => [sentinelFile, '--sentinel', '--port', port], /names a Sentinel, so write it as redis\+sentinel/],
        [(port) => ['--port', port, '--requirepass', 'secret'], /password/],
      ]) {
        const worker = stack.spawn('worker', { REDIS_URL: stack.own(await startRedis(argumentsFor)).url });
        t.equal(await worker.exited, 1);
        t.match(worker.lines, { length: 1, 0: reason });
      }
    },
  );
});
