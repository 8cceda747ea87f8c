import { join } from 'node:path';
import pg from 'pg';
import t from 'tap';
import { readSettings, serviceSettings } from '../src/config/index.ts';
import { generateKey } from '../src/crypto/index.ts';
import { serversOf } from '../src/db/address.ts';

const valid = { DATABASE_URL: 'postgres://localhost/casebridge', ENCRYPTION_KEYS: generateKey() };

t.match(readSettings(serviceSettings, { ...valid, REDIS_URL: '' }), { REDIS_URL: undefined, HOST: '127.0.0.1' });

for (const [name, value, reason] of [
  ['DATABASE_URL', undefined, /is not set/],
  ['DATABASE_URL', 'mysql://hunter2@localhost', /postgres:\/\//],
  ['DATABASE_URL', 'postgres://user:hunter2/x@localhost/db', /percent-encoding/],
  ['DATABASE_URL', 'postgres://localhost/db?sslmode=on', /sslmode must be/],
  ['ENCRYPTION_KEYS', `${valid.ENCRYPTION_KEYS},hunter2`, /key 2/],
  ['REDIS_URL', 'redis+sentinel://:hunter2@a,b', /primary-name/],
  ['REDIS_URL', 'redis-cluster://a', /Cluster is not supported/],
  ['REDIS_URL', 'localhost:6379', /redis:\/\//],
  ['OUTBOUND_ALLOWED_CIDRS', '10.0.0.0', /prefix length/],
  ['METRICS_PORT', 'http', /whole number/],
  ['HTTPS_PROXY', 'socks5://user:hunter2@proxy', /http:\/\//],
  ['LOG_LEVEL', 'loud', /info/],
]) {
  const { message } = t.throws(() => readSettings(serviceSettings, { ...valid, [name]: value }), reason);
  t.match(message, new RegExp(`^${name} [^\n]+$`));
  t.notMatch(message, 'hunter2');
}

await t.test('any setting may come from a file', async (t) => {
  const folder = t.testdir({ keys: `${valid.ENCRYPTION_KEYS}\r\n`, empty: '\n', bad: 'hunter2' });
  const read = (file, env) =>
    readSettings(serviceSettings, {
      DATABASE_URL: valid.DATABASE_URL,
      ENCRYPTION_KEYS_FILE: join(folder, file),
      ...env,
    });
  t.equal(read('keys').ENCRYPTION_KEYS[0].id, valid.ENCRYPTION_KEYS.split(':')[0]);
  t.throws(() => read('keys', valid), /ENCRYPTION_KEYS and ENCRYPTION_KEYS_FILE are both set/);
  t.throws(() => read('empty'), /ENCRYPTION_KEYS_FILE names an empty file/);
  t.throws(() => read('bad'), /ENCRYPTION_KEYS, read from ENCRYPTION_KEYS_FILE, is not valid/);
  t.notMatch(t.throws(() => read('hunter2'), /cannot be read \(ENOENT\)/).message, 'hunter2');
});

await t.test('a database URL names its hosts as it does to psql', async (t) => {
  for (const [url, hosts] of [
    ['postgres://u:p%40@one,two:6000/db', ['one:5432', 'two:6000']],
    ['postgresql://u:p@@[::1]:5433,[::1]:5434/db?target_session_attrs=read-write', ['::1:5433', '::1:5434']],
    ['postgres://u:p%40@/db?host=one,two&port=6000', ['one:6000', 'two:6000']],
    ['postgres://u:p%40@%2Frun%2Fpostgresql/db', ['/run/postgresql:5432']],
    ['postgres:///db?host=/run/postgresql&user=u&password=p@', ['/run/postgresql:5432']],
  ]) {
    const clients = serversOf(url).map(({ urls }) => new pg.Client(urls[0]));
    t.same(
      clients.map(({ user, password, host, port, database }) => [user, password, `${host}:${port}`, database]),
      hosts.map((host) => ['u', 'p@', host, 'db']),
    );
  }
});
