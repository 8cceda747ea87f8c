import t from 'tap';
import { verifyWebhook } from '../../packages/client/src/index.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { drop } from '../support/receiver.ts';
import { skipWithoutRedis } from '../support/servers.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

for (const redis of [false, true]) {
  await t.test(`BullMQ on ${redis ? 'Redis' : 'PostgreSQL'}`, { skip: redis && skipWithoutRedis }, async (t) => {
    // With the sweep out of the way, only the queue can make these deliveries happen.
    const stack = await startStack(t, { redis, env: { SWEEP_INTERVAL_MS: '86400000' } });

    await t.test('Apply sends case.coded, signed and in pure ASCII', async (t) => {
      const hospital = await stack.addHospital();
      const instanceId = ' Zürich-🏥 ';
      const { sessionId } = await hospital.open({
        instanceId,
        data: spigesDocument(spigesCase('007'), spigesCase('8')),
      });
      const data = spigesDocument('<!-- Genève 🏥\r\n -->', spigesCase('007', 'I210'), spigesCase('8'));
      t.equal((await hospital.call('POST', `/${sessionId}/complete`, { data })).status, 200);

      const { headers, body, event, url } = await hospital.receiver.first(sessionId);
      t.strictSame(event, {
        event_type: 'case.coded',
        occurred_at: event.occurred_at,
        session_id: sessionId,
        instance_id: instanceId,
        spiges: { ent_id: '01.01.01.01', burnr: '0000000001', fall_id: '007' },
        result_data: data,
      });
      t.match(event.occurred_at, /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);
      t.equal(url, '/hook');
      t.equal(headers['content-type'], 'application/json');
      t.equal(headers['content-length'], String(body.length));
      t.equal(headers['idempotency-key'], `${sessionId}:case.coded`);
      t.match(headers.authorization, /^HMAC-SHA256 t=\d+,v1=[0-9a-f]{64}$/);
      t.same(await verifyWebhook({ body, authorization: headers.authorization, secret: hospital.secret }), event);
      t.ok(body.every((byte) => byte < 0x7f));

      await stack.delivery(sessionId, 'DELIVERED');
      t.same((await hospital.call('GET', `/${sessionId}`)).body.delivery, { status: 'DELIVERED', attempts: 1 });
    });

    await t.test('Discard sends case.discarded, unsigned when the profile says so', async (t) => {
      const hospital = await stack.addHospital({ webhookSigning: 'NONE' });
      const { sessionId } = await hospital.open();
      await hospital.call('POST', `/${sessionId}/cancel`);
      const { headers, event } = await hospital.receiver.first(sessionId);
      t.same(Object.keys(event), ['event_type', 'occurred_at', 'session_id', 'instance_id', 'spiges']);
      t.equal(event.spiges.fall_id, 'F-1');
      t.equal(headers['idempotency-key'], `${sessionId}:case.discarded`);
      t.equal(headers.authorization, undefined);
    });

    await t.test('503, 408, 429 and a dropped connection are retried with growing waits', async (t) => {
      const hospital = await stack.addHospital({ webhookMaxRetries: 4, webhookRetryBaseMs: 100 });
      hospital.receiver.script = [503, 408, 429, drop, 204];
      const sessionId = await hospital.apply();
      const { attemptLog } = await stack.delivery(sessionId, 'DELIVERED');

      t.same(
        attemptLog.map(({ httpStatus, cause }) => httpStatus ?? cause),
        [503, 408, 429, 'CONNECTION_LOST', 204],
      );
      const sent = hospital.receiver.of(sessionId);
      t.equal(new Set(sent.map(({ body, headers }) => `${headers['idempotency-key']}${body.toString('hex')}`)).size, 1);
      // Lower bounds only: no load on the machine can make a retry come early.
      for (const [retry, least] of [80, 160, 320, 640].entries()) t.ok(sent[retry + 1].at - sent[retry].at >= least);
    });

    await t.test('by default there are four attempts', async (t) => {
      const hospital = await stack.addHospital();
      hospital.receiver.usual = 500;
      const sessionId = await hospital.apply();
      t.match(await stack.delivery(sessionId, 'FAILED'), { attempts: 4, nextAttemptAt: null });
      t.equal(hospital.receiver.received.length, 4);
    });

    for (const status of [400, 401, 404, 302]) {
      await t.test(`${status} is a permanent failure`, async (t) => {
        const hospital = await stack.addHospital();
        hospital.receiver.script = [(response) => response.writeHead(status, { location: '/elsewhere' }).end()];
        t.equal((await stack.delivery(await hospital.apply(), 'FAILED')).attempts, 1);
        t.equal(hospital.receiver.received.length, 1);
      });
    }

    await t.test('each attempt is signed afresh, and a longer Retry-After is honoured', async (t) => {
      const hospital = await stack.addHospital();
      hospital.receiver.script = [(response) => response.writeHead(429, { 'retry-after': '1' }).end()];
      await stack.delivery(await hospital.apply(), 'DELIVERED');
      const [first, second] = hospital.receiver.received;
      t.ok(second.at - first.at >= 1000);
      t.not(second.headers.authorization, first.headers.authorization);
      t.ok(
        await verifyWebhook({
          body: second.body,
          authorization: second.headers.authorization,
          secret: hospital.secret,
        }),
      );
    });

    await t.test('a finished job does not swallow the next, whatever the instanceId looks like', async (t) => {
      const hospital = await stack.addHospital();
      for (const instanceId of ['12345', '12345', 'a:b', 'a:b']) {
        t.equal((await hospital.receiver.first(await hospital.apply({ instanceId }))).event.instance_id, instanceId);
      }
    });

    await t.test('session.expired goes only to a profile that asks for it', async (t) => {
      const silent = await stack.addHospital({ sessionTtlSeconds: 1 });
      const asking = await stack.addHospital({
        sessionTtlSeconds: 1,
        webhookEvents: ['case.coded', 'session.expired'],
      });
      const unheard = await silent.open();
      const { sessionId, expiresAt } = await asking.open();
      const { event } = await asking.receiver.first(sessionId);
      t.match(event, { event_type: 'session.expired', occurred_at: expiresAt, spiges: { fall_id: 'F-1' } });
      t.notOk('result_data' in event);

      const expiries = `/audit-events?sessionId=${unheard.sessionId}&action=session.expired`;
      await until('the expiry is recorded', async () => (await stack.admin('GET', expiries)).body.items.length);
      t.same((await stack.admin('GET', `/deliveries?profileId=${silent.id}`)).body.items, []);
    });
  });
}
