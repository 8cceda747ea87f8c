import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import t from 'tap';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { skipWithoutRedis, startDatabase, startRedis } from '../support/servers.ts';
import { call } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { CASEBRIDGE, run, scratchFolder } from './support/command.ts';
import { familyOf, launch, SAMPLE, startSandbox, survivorsOf } from './support/sandbox.ts';

const SANDBOX = [...CASEBRIDGE, 'sandbox'];

async function apply(sandbox, instanceId) {
  const coder = sandbox.clientOf('coder');
  const { sessionId } = await coder.createSession({ data: SAMPLE, instanceId });
  await coder.complete(sessionId);
  return sessionId;
}

const allGone = (family) => until('every process has ended', () => survivorsOf(family).length === 0);

const first = await startSandbox(t);
const { cwd } = first;
const dataDir = join(cwd, '.casebridge');

await t.test('--json prints one line, as the contract has it', async (t) => {
  const line = JSON.parse(first.output.stdout);
  t.strictSame(Object.keys(line), ['apiUrl', 'hisUrl', 'adminToken', 'databaseUrl', 'pids']);
  t.strictSame(survivorsOf(Object.values(line.pids)).length, 2);
  t.match((await first.admin('GET', '/integration-profiles')).body.items, [{ name: 'Demo hospital' }]);
});

await t.test('it listens on loopback only', { skip: process.platform !== 'linux' && 'it reads /proc' }, async (t) => {
  const { ports } = JSON.parse(await readFile(join(dataDir, 'sandbox.json'), 'utf8'));
  const table = async (name) => (await readFile(`/proc/net/${name}`, 'utf8').catch(() => '')).split('\n').slice(1, -1);
  const listening = [...(await table('tcp')), ...(await table('tcp6'))]
    .map((row) => row.trim().split(/[\s:]+/))
    .filter((row) => row[5] === '0A' && Object.values(ports).includes(Number.parseInt(row[2], 16)));
  t.strictSame(
    listening.map((row) => row[1]),
    Array(6).fill('0100007F'),
  );
});

await t.test('a second sandbox on the same folder is refused, and harms nothing', async (t) => {
  t.match(await run([...SANDBOX, '--port', '0'], { cwd }), { code: 1, stderr: /already running on .*--data-dir/ });
  t.equal((await call(`${first.apiUrl}/readyz`)).status, 200);
});

await t.test('a port that is taken, or no port at all, is named', async (t) => {
  const taken = await listenOnLoopback(createServer());
  t.teardown(taken.stop);
  const options = { cwd: await scratchFolder(t) };
  t.match(await run([...SANDBOX, '--port', taken.port], options), { code: 1, stderr: `Port ${taken.port} is in use` });
  t.match(await run([...SANDBOX, '--port', 'eighty'], options), { code: 1, stderr: 'from 0 to 65535' });
});

await t.test('an API and a worker that die are started again', async (t) => {
  for (const pid of Object.values(first.pids)) process.kill(pid, 'SIGKILL');
  await until('both have new pids', async () => {
    const { pids } = JSON.parse(await readFile(join(dataDir, 'running.json'), 'utf8'));
    return pids.api !== first.pids.api && pids.worker !== first.pids.worker;
  });
  t.equal((await first.received(await apply(first, 'after-deaths'))).result, SAMPLE);
});

await t.test(
  'SIGTERM leaves nothing, and the next start has the sessions, links and undelivered results',
  async (t) => {
    const delivered = await apply(first, 'delivered');
    await first.received(delivered);
    const open = await first.clientOf('coder').createSession({ data: SAMPLE, instanceId: 'open' });
    const [{ id }] = (await first.admin('GET', '/integration-profiles')).body.items;
    await first.admin('PATCH', `/integration-profiles/${id}`, { webhookPaused: true });
    const undelivered = await apply(first, 'undelivered');

    const family = familyOf(first.pid);
    t.equal(await first.stop('SIGTERM'), 0);
    t.ok(await allGone(family));
    t.equal(first.output.stdout.split('\n').length, 2, 'nothing more was printed');

    const second = await startSandbox(t, { cwd });
    const body = { launch: open.redirectUrl.split('#launch=')[1] };
    const opened = await call(`${second.apiUrl}/api/v1/coding/session/${open.sessionId}/token`, {
      method: 'POST',
      body,
    });
    t.equal(opened.status, 200);
    t.equal((await second.received(delivered)).result, SAMPLE);
    await second.admin('PATCH', `/integration-profiles/${id}`, { webhookPaused: false });
    t.equal((await second.received(undelivered)).result, SAMPLE);

    const secondFamily = familyOf(second.pid);
    await second.stop('SIGKILL');
    t.ok(await allGone(secondFamily), 'nor does SIGKILL leave anything');
  },
);

await t.test('after a crash it starts on the port asked for, says where to click, and ends on Ctrl-C', async (t) => {
  const port = await freePort();
  const sandbox = launch(t, [...SANDBOX, '--port', port, '--data-dir', dataDir]);
  await sandbox.printed(/Ctrl-C/);
  t.match(sandbox.output.stdout, /Open http:\/\/localhost:\d+/);
  t.equal((await call(`http://127.0.0.1:${port}/docs`)).status, 200);

  const family = familyOf(sandbox.pid);
  process.kill(-sandbox.pid, 'SIGINT');
  t.equal(await sandbox.closed, 0);
  t.ok(await allGone(family));
});

await t.test('a stop in the middle of the start leaves nothing', async (t) => {
  const folder = await scratchFolder(t);
  const sandbox = launch(t, [...SANDBOX, '--port', '0', '--data-dir', folder]);
  await until('the API is being started', () => existsSync(join(folder, 'api.log')));
  const family = familyOf(sandbox.pid);
  t.equal(await sandbox.stop('SIGINT'), 0);
  t.ok(await allGone(family));
  t.notMatch(sandbox.output.stderr, /casebridge:|Error/);
});

await t.test('it uses DATABASE_URL and REDIS_URL', { skip: skipWithoutRedis }, async (t) => {
  const [database, redis] = await Promise.all([startDatabase(), startRedis()]);
  t.teardown(() => Promise.all([database.stop(), redis.stop()]));
  const env = { DATABASE_URL: database.url, REDIS_URL: redis.url };
  const sandbox = await startSandbox(t, { env });
  t.equal(sandbox.databaseUrl, database.url);
  t.equal((await sandbox.received(await apply(sandbox, 'outside'))).result, SAMPLE);
  t.match(redis.command('keys', '*'), /bull/);
  t.notOk(existsSync(join(sandbox.cwd, '.casebridge/postgres')));
});
