import t from 'tap';
import { skipWithoutRedis } from '../support/servers.ts';
import { startStack } from '../support/stack.ts';

const FAILURES_PER_MINUTE = 120;

async function limitsFailures(t, options) {
  const stack = await startStack(t, { workers: 0, env: { TRUST_PROXY: 'loopback' }, ...options });
  const hospital = await stack.addHospital();
  const session = await hospital.open();
  const from = (address, token, api = stack.apis[0]) => ({ token, api, headers: { 'x-forwarded-for': address } });
  const state = (...caller) => hospital.call('GET', `/${session.sessionId}`, undefined, from(...caller));
  const trade = (launch, address) =>
    hospital.call('POST', `/${session.sessionId}/token`, { launch }, from(address, null));

  const statuses = new Set();
  for (let count = 0; count < FAILURES_PER_MINUTE; count++) {
    const api = stack.apis[count % stack.apis.length];
    const answer = await (count % 3 === 0 ? trade('guess', '192.0.2.1') : state('192.0.2.1', 'guess', api));
    statuses.add(answer.status);
  }
  t.same([...statuses], [401]);

  const refused = await state('192.0.2.1', 'guess');
  t.match(refused, { status: 429, body: { error: 'RATE_LIMIT_EXCEEDED', retryAfter: Number } });
  t.equal(refused.headers.get('retry-after'), String(refused.body.retryAfter));
  t.equal((await trade('guess', '192.0.2.1')).status, 429, 'a wrong link counts alike');

  t.equal((await state('192.0.2.1', hospital.coder)).status, 200, 'a valid token at that address');
  t.equal((await hospital.create({}, from('192.0.2.1', hospital.coder))).status, 201);
  t.equal((await trade(session.launch, '192.0.2.1')).status, 200, 'a valid link at that address');
  t.equal((await state('192.0.2.2', 'guess')).status, 401, 'another address');
}

t.test('failures are limited per address, and valid callers are not locked out', (t) => limitsFailures(t, {}));

t.test('with Redis, replicas count them together', { skip: skipWithoutRedis }, (t) =>
  limitsFailures(t, { apis: 2, redis: true }),
);
