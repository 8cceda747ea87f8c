import t from 'tap';
import { readSettings, serviceSettings } from '../src/config/index.ts';
import { generateKey } from '../src/crypto/index.ts';

const valid = { DATABASE_URL: 'postgres://localhost/casebridge', ENCRYPTION_KEYS: generateKey() };

t.match(readSettings(serviceSettings, { ...valid, REDIS_URL: '' }), { REDIS_URL: undefined, HOST: '127.0.0.1' });

for (const [name, value, reason] of [
  ['DATABASE_URL', undefined, /is not set/],
  ['DATABASE_URL', 'mysql://hunter2@localhost', /postgres:\/\//],
  ['ENCRYPTION_KEYS', `${valid.ENCRYPTION_KEYS},hunter2`, /key 2/],
  ['REDIS_URL', 'redis+sentinel://:hunter2@a,b', /Sentinel is not supported/],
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
