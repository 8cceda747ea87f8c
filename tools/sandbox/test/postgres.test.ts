import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import t from 'tap';
import { freePort } from '../src/free-port.ts';
import { startPostgres } from '../src/postgres.ts';

async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text).finally(() => client.end());
}

// mkdtemp makes a folder that only its owner may enter, which is what defeats PostgreSQL under root.
const folder = await mkdtemp(join(tmpdir(), 'casebridge postgres '));
t.teardown(() => rm(folder, { recursive: true }));
const options = { dataDir: join(folder, 'data'), port: await freePort() };
let firstUrl = '';

await t.test('is durable, speaks UTF-8, listens on loopback and wants its password', async (t) => {
  const { url, stop } = await startPostgres(options);
  t.teardown(stop);
  firstUrl = url;
  const { rows } = await query(
    url,
    `select current_setting('fsync') fsync, current_setting('max_connections') connections,
            current_setting('listen_addresses') address, lower('ÖDEM') lowered`,
  );
  t.same(rows, [{ fsync: 'on', connections: '200', address: '127.0.0.1', lowered: 'ödem' }]);
  await t.rejects(query(url.replace(/:\w+@/, ':wrong@'), 'select 1'), { code: '28P01' });
  await query(url, 'create table kept as select 42 answer');
});

await t.test('comes back with its data and address, past a pid file that names a living stranger', async (t) => {
  await writeFile(join(options.dataDir, 'cluster/postmaster.pid'), `${process.pid}\n\n\n\n\n\n\nready\n`);
  const { url, stop } = await startPostgres(options);
  t.teardown(stop);
  t.equal(url, firstUrl);
  t.same((await query(url, 'table kept')).rows, [{ answer: 42 }]);
});

await t.test('takes over from a server that was left running', async (t) => {
  await startPostgres(options);
  const { url, stop } = await startPostgres(options);
  t.same((await query(url, 'table kept')).rows, [{ answer: 42 }]);
  await stop();
  await t.rejects(query(url, 'select 1'), { code: 'ECONNREFUSED' });
});

await t.test('says why when its port is taken', async (t) => {
  const squatter = createServer().listen(options.port, '127.0.0.1');
  t.teardown(() => squatter.close());
  await t.rejects(startPostgres(options), /Address already in use/);
});

await t.test('starts where user namespaces are forbidden, as in a container', async (t) => {
  const { PATH } = process.env;
  await mkdir(join(folder, 'bin'));
  await symlink('/bin/false', join(folder, 'bin/unshare'));
  process.env.PATH = `${join(folder, 'bin')}:${PATH}`;
  t.teardown(() => Object.assign(process.env, { PATH }));
  const { url, stop } = await startPostgres({ ...options, dataDir: join(folder, 'container') });
  t.teardown(stop);
  t.same((await query(url, 'select 1 one')).rows, [{ one: 1 }]);
});
