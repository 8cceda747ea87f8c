import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:https';
import { join } from 'node:path';
import pg from 'pg';
import t from 'tap';
import { awaitSchema, migrate, openDatabase } from '../../packages/shared/src/db/index.ts';
import { CASEBRIDGE, run } from '../sandbox/support/command.ts';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { refusalOf } from './support/programs.ts';

const stack = await startStack(t, { apis: 0, workers: 0 });
const ownerUrl = stack.database.url;
const runtimeUrl = ownerUrl.replace(/\/\/.*@/, '//runtime:hunter2@');

await t.test('a role without grants is told which it lacks, and how to get them', async (t) => {
  await stack.sql(`create role runtime login password 'hunter2'`);
  t.match(
    await refusalOf(stack.spawn('worker', { DATABASE_URL: runtimeUrl })),
    /role "runtime" of DATABASE_URL lacks the permission to .* Run "casebridge migrate --grant runtime"/,
  );
  await t.rejects(migrate(runtimeUrl), /may not migrate: permission denied for database/);
  await t.rejects(migrate(ownerUrl, { grant: 'absent' }), /"absent" does not exist/);
  await t.rejects(migrate(ownerUrl, { grant: 'casebridge' }), /has the owner's rights/);
  t.match(await run([...CASEBRIDGE, 'migrate', '--grant', 'runtime'], { env: { DATABASE_URL: ownerUrl } }), {
    code: 0,
  });
});

await t.test("as that role, with the server's defaults against us and options in the URL", async (t) => {
  for (const setting of [
    `default_transaction_isolation = 'repeatable read'`,
    `DateStyle = 'German, DMY'`,
    `TimeZone = 'Pacific/Kiritimati'`,
    `bytea_output = 'escape'`,
    'synchronous_commit = off',
  ]) {
    await stack.sql(`alter role runtime set ${setting}`);
  }
  const DATABASE_URL = `${runtimeUrl}?options=-c%20work_mem%3D8MB%20-c%20statement_timeout%3D7s`;
  const env = { DATABASE_URL, SWEEP_INTERVAL_MS: '86400000' };
  const [api] = await Promise.all([stack.startApi({ ...env, PORT: new URL(stack.url).port }), stack.startWorker(env)]);
  const hospital = await stack.addHospital();

  await t.test('the queue wakes the worker, and times are right', async (t) => {
    const { sessionId, expiresAt } = await hospital.open();
    t.equal(Math.round((Date.parse(expiresAt) - Date.now()) / 3_600_000), 8);
    await hospital.call('POST', `/${sessionId}/complete`, {});
    t.match(await stack.delivery(sessionId, 'DELIVERED'), { attempts: 1 });
  });

  await t.test("the URL's options hold beside ours, and commits are durable", async (t) => {
    const { $client } = openDatabase(DATABASE_URL, console);
    t.teardown(() => $client.end());
    const names = ['work_mem', 'statement_timeout', 'jit', 'synchronous_commit'];
    const { rows } = await $client.query('select current_setting(unnest($1::text[])) as value', [names]);
    t.same(
      rows.map(({ value }) => value),
      ['8MB', '7s', 'off', 'on'],
    );
  });

  await t.test('racing creates and racing profiles have one winner', async (t) => {
    const statusesOf = async (attempt) =>
      (await Promise.all(Array.from({ length: 8 }, attempt))).map(({ status }) => status).sort();
    const oneWinner = [201, ...Array(7).fill(409)];
    for (const round of [1, 2, 3]) {
      t.same(await statusesOf(() => hospital.create({ instanceId: `race-${round}` })), oneWinner);
      const profile = { name: 'Twin', oidcIssuerUri: stack.provider.realm().issuer };
      t.same(await statusesOf(() => stack.admin('POST', '/integration-profiles', profile)), oneWinner);
    }
  });

  await t.test('the role cannot alter the audit trail', async (t) => {
    const client = await new pg.Client(runtimeUrl).connect();
    t.teardown(() => client.end());
    for (const change of [
      `update audit_events set action = ''`,
      'delete from audit_events',
      'truncate audit_events',
      'alter table audit_events disable trigger all',
      'drop table audit_events',
    ]) {
      await t.rejects(client.query(change), { code: '42501' }, change);
    }
  });

  await t.test('a grant that is taken away is logged in words, and named at the next start', async (t) => {
    await stack.sql('revoke insert on documents from runtime');
    t.equal((await hospital.create()).status, 500);
    const { err } = await until('it is logged', () => api.logged('request failed')[0]);
    t.equal(err.message, 'permission denied for table documents');
    await t.rejects(awaitSchema(runtimeUrl), /lacks the permission to INSERT on public.documents\. /);
  });
});

await t.test('a start outlasts the loss of its connection, at each of its steps', async (t) => {
  for (const table of ['drizzle.__drizzle_migrations', 'known_keys']) {
    const holder = await new pg.Client(ownerUrl).connect();
    t.teardown(() => holder.end());
    await holder.query(`begin; lock table ${table}`);
    const worker = stack.spawn('worker');
    const endWaiting = `select pg_terminate_backend(pid, 5000) from pg_locks where not granted and relation = '${table}'::regclass`;
    await until('the start waits for the table', async () => (await stack.sql(endWaiting)).length);
    await holder.query('rollback');
    await t.resolves(worker.ready(), table);
    await worker.stop();
  }
});

await t.test("NODE_EXTRA_CA_CERTS holds for the operators' provider", { skip: skipWithoutOpenssl }, async (t) => {
  const { folder, server } = makeCertificates(t);
  const answer = (_request, response) => response.end(JSON.stringify(stack.provider.jwks));
  const env = { ADMIN_OIDC_JWKS_URI: stack.own(await listenOnLoopback(createServer(server, answer), 'https')).url };
  const apis = await Promise.all([
    stack.startApi(env),
    stack.startApi({ ...env, NODE_EXTRA_CA_CERTS: join(folder, 'ca.pem') }),
  ]);
  const answers = await Promise.all(
    apis.map(({ url }) => call(`${url}/api/v1/admin/integration-profiles`, { token: stack.adminToken })),
  );
  t.match(answers, [{ status: 503 }, { status: 200 }]);
  await Promise.all(apis.map((api) => api.stop()));
  t.match(apis[0].lines.join(), /certificate/i, 'without it, the log names the cause');
});

await t.test('sslmode means what it means to psql', { skip: skipWithoutOpenssl }, async (t) => {
  const connect = (query, url = ownerUrl) => awaitSchema(`${url}?${query}`);
  t.match(await connect('sslmode=prefer'), { unverified: false });
  await t.rejects(connect('sslmode=require'), /offers no TLS/);

  const [{ folder, server }, stranger] = [makeCertificates(t), makeCertificates(t)];
  const put = (name, text) => writeFile(join(stack.database.dataDir, 'cluster', name), text, { mode: 0o600 });
  await stack.database.halt();
  await put('server.crt', server.cert);
  await put('server.key', server.key);
  await put('postgresql.auto.conf', 'ssl = on');
  await put('pg_hba.conf', 'hostssl all all 127.0.0.1/32 scram-sha-256');
  await stack.database.resume();

  const [ca, otherCa] = [folder, stranger.folder].map((path) => `sslrootcert=${join(path, 'ca.pem')}`);
  for (const query of ['', 'sslmode=allow', 'sslmode=prefer', 'sslmode=require', 'sslmode=no-verify']) {
    t.match(await connect(query), { unverified: true }, query);
  }
  for (const query of [ca, `sslmode=verify-ca&${ca}`, `sslmode=verify-full&${ca}`, `sslmode=require&${ca}`]) {
    t.match(await connect(query), { unverified: false }, query.split('sslroot')[0]);
  }
  for (const query of ['sslmode=verify-full', 'sslmode=verify-ca', 'ssl=true', 'sslrootcert=system', otherCa]) {
    await t.rejects(connect(query), /not from a CA that we trust .* sslrootcert=/, query.slice(0, 20));
  }
  await t.rejects(connect(`sslmode=require&${otherCa}`), /not from a CA/);
  await t.rejects(connect('sslmode=disable'), /pg_hba.conf .* no encryption/);
  await t.rejects(connect('sslrootcert=/absent.pem'), /no such file/);

  const worker = await stack.startWorker({ DATABASE_URL: `${ownerUrl}?sslmode=require` });
  t.match(worker.lines, { length: 2, 0: /certificate is not checked/, 1: /"ready"/ });
});
