import t from 'tap';
import { spigesDocument } from '../support/documents.ts';
import { hang } from '../support/receiver.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { workers: 2 });
const replay = (id, body) => stack.admin('POST', `/deliveries/${id}/replay`, body);
const overviewOf = async ({ id }) =>
  (await stack.admin('GET', '/deliveries/overview')).body.items.find((item) => item.profileId === id);
const arrivals = ({ receiver }) => receiver.received.map(({ event }) => event.session_id);

async function failing(hospital, fields) {
  hospital.receiver.script = [400];
  const id = await hospital.apply(fields);
  await stack.delivery(id, 'FAILED');
  return id;
}

await t.test('a replay has the same key and body, a fresh set of retries, and the corrected address', async (t) => {
  const hospital = await stack.addHospital({ webhookMaxRetries: 1 });
  hospital.receiver.usual = (response) => response.writeHead(503).end('Wartung bis 14 Uhr');
  const id = await hospital.apply();
  const { attemptLog } = await stack.delivery(id, 'FAILED');
  t.match(attemptLog, [
    {
      number: 1,
      httpStatus: 503,
      reply: 'Wartung bis 14 Uhr',
      durationMs: Number,
      startedAt: String,
      nextAttemptAt: String,
    },
    { number: 2, nextAttemptAt: null },
  ]);

  hospital.receiver.script = [503, 200];
  await hospital.change({ webhookUrl: `${hospital.receiver.url}/mended` });
  t.equal((await replay(id)).status, 200);
  t.equal((await stack.delivery(id, 'DELIVERED')).attempts, 4);
  const [first, , , last] = hospital.receiver.received;
  t.same(
    [last.url, last.body, last.headers['idempotency-key']],
    ['/mended', first.body, first.headers['idempotency-key']],
  );
});

await t.test('bulk replay takes what failed since a time, and skips what is superseded', async (t) => {
  const hospital = await stack.addHospital();
  const early = await failing(hospital);
  const overtaken = await failing(hospital, { data: spigesDocument() });
  const since = (await stack.delivery(overtaken, 'FAILED')).failedAt;
  await stack.delivery(await hospital.apply({ data: spigesDocument() }), 'DELIVERED');
  const plain = await failing(hospital);
  t.match(await overviewOf(hospital), { pending: 0, failed: 3, lastSuccessAt: String });

  t.same((await stack.admin('POST', '/deliveries/replay', { profileId: hospital.id, since })).body, {
    replayed: 1,
    superseded: 1,
    partlySuperseded: 0,
    restored: 0,
  });
  await stack.delivery(plain, 'DELIVERED');
  const { items } = (await stack.admin('GET', `/deliveries?profileId=${hospital.id}&status=FAILED`)).body;
  t.same(
    items.map(({ id, superseded }) => [id, superseded]),
    [
      [overtaken, true],
      [early, false],
    ],
  );

  t.match(await replay(overtaken), { status: 409, body: { message: /force/ } });
  t.equal((await replay(overtaken, { force: true })).status, 200);
  await stack.delivery(overtaken, 'DELIVERED');
});

await t.test('deliveries for one instanceId keep their order through retries, and hold up no other', async (t) => {
  const hospital = await stack.addHospital({ webhookRetryBaseMs: 3_600_000 });
  hospital.receiver.script = [503];
  const first = await hospital.apply({ instanceId: 'stay' });
  await until('the first attempt is recorded', async () => (await stack.delivery(first, 'PENDING')).attempts);
  const later = [await hospital.apply({ instanceId: 'stay' }), await hospital.apply({ instanceId: 'stay' })];
  const unrelated = await hospital.apply();
  await stack.delivery(unrelated, 'DELIVERED');

  await replay(first);
  await stack.delivery(later[1], 'DELIVERED');
  t.same(arrivals(hospital), [first, unrelated, first, ...later]);
});

await t.test('a pause holds deliveries and spends no retries', async (t) => {
  const hospital = await stack.addHospital({ webhookPaused: true, webhookMaxRetries: 0 });
  const id = await hospital.apply();
  await until('it has waited through some sweeps', async () => (await overviewOf(hospital)).oldestPendingSeconds >= 2);
  t.match(await overviewOf(hospital), { paused: true, pending: 1, lastSuccessAt: null });
  t.same(arrivals(hospital), []);
  await hospital.change({ webhookPaused: false });
  t.equal((await stack.delivery(id, 'DELIVERED')).attempts, 1);
});

await t.test('one request id leads from Apply into the worker, and both services report metrics', async (t) => {
  const hospital = await stack.addHospital();
  const { sessionId } = await hospital.open();
  const requestId = (await hospital.call('POST', `/${sessionId}/complete`)).headers.get('x-request-id');
  const lineOf = (services, message) =>
    services.flatMap((service) => service.logged(message)).find((line) => line.requestId === requestId);
  t.match(await until('the worker logs it', () => lineOf(stack.workers, 'attempted')), {
    sessionId,
    result: 'delivered',
  });
  t.match(lineOf(stack.apis, 'answered'), { status: 200 });
  await failing(hospital);

  const scrape = async (services) =>
    (await Promise.all(services.map(({ operationsUrl }) => call(`${operationsUrl}/metrics`))))
      .map(({ body }) => body)
      .join();
  const api = await scrape(stack.apis);
  t.match(api, `casebridge_sessions_total{profile="${hospital.id}",event="applied"} 2`);
  t.match(api, `casebridge_key_fetches_total{issuer="${hospital.realm.issuer}",outcome="ok"} 1`);
  t.match(api, 'route="/api/v1/coding/session/:id/complete",status="200"}');
  const workers = await scrape(stack.workers);
  t.match(workers, `casebridge_delivery_attempts_total{profile="${hospital.id}",outcome="delivered"} 1`);
  t.match(workers, `casebridge_backlog_deliveries{profile="${hospital.id}",status="failed"} 1`);
  t.equal((await call(`${stack.url}/metrics`)).status, 404, 'not on the public port');
});

await t.test('case data is erased after its retention, but never while the result is undelivered', async (t) => {
  const hospital = await stack.addHospital({ retentionDays: 2 });
  hospital.receiver.usual = (response) => response.end('thanks');
  const [delivered, recent] = [await hospital.apply(), await hospital.apply()];
  await Promise.all([delivered, recent].map((id) => stack.delivery(id, 'DELIVERED')));
  const [failed, dismissed] = [await failing(hospital), await failing(hospital)];
  await stack.admin('POST', `/deliveries/${dismissed}/dismiss`);
  await hospital.change({ webhookPaused: true });
  const pending = await hospital.apply();
  await hospital.change({ webhookUrl: null });
  const uncollected = await hospital.apply();
  const backdate = `update sessions set ended_at = now() - interval '1 hour' * case when id = $2 then 47 else 49 end where profile_id = $1`;
  await stack.sql(backdate, [hospital.id, recent]);

  await until('erasure has run', async () => (await hospital.call('GET', `/${delivered}/data`)).status === 410);
  const kept = await stack.sql(
    'select distinct id from sessions join documents on id = session_id where profile_id = $1',
    [hospital.id],
  );
  t.same(kept.map(({ id }) => id).sort(), [recent, failed, pending, uncollected].sort());
  t.equal((await stack.delivery(delivered, 'DELIVERED')).attemptLog[0].reply, null);
  t.match(await replay(delivered), { status: 410, body: { error: 'DATA_ERASED' } });

  const everything = { profileId: hospital.id, before: new Date(Date.now() + 1000).toISOString() };
  t.same((await stack.admin('POST', '/deliveries/dismiss', everything)).body, { dismissed: 3 });
  t.match(await overviewOf(hospital), { pending: 0, failed: 0, uncollected: 0 });
});

await t.test("a partner that hangs on a backlog of 1,000 holds its own slots and nobody else's", async (t) => {
  const [slow, healthy] = [
    await stack.addHospital({ webhookTimeoutMs: 300_000, webhookPaused: true }),
    await stack.addHospital(),
  ];
  slow.receiver.usual = hang;
  await Promise.all(
    Array.from({ length: 20 }, async () => {
      for (let n = 0; n < 50; n++) await slow.apply();
    }),
  );
  await slow.change({ webhookPaused: false });
  await until('it holds its slots', () => slow.receiver.received.length >= 10);
  await stack.delivery(await healthy.apply(), 'DELIVERED');
  t.equal(slow.receiver.received.length, 10, 'webhookMaxConcurrency holds over both workers');

  await slow.change({ webhookMaxConcurrency: 1000 });
  await until('it fills both workers', () => slow.receiver.received.length >= 100);
  t.equal((await stack.delivery(await healthy.apply(), 'DELIVERED')).attempts, 1);
  t.match(await overviewOf(slow), { pending: 1000 });
});
