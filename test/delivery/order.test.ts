import t from 'tap';
import { drop } from '../support/receiver.ts';
import { documentOf, hospitalRecord } from '../support/record.ts';
import { call, startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { workers: 2, env: { SWEEP_INTERVAL_MS: '100' } });
const replay = (id, body) => stack.admin('POST', `/deliveries/${id}/replay`, body);
const show = async (id) => succeeded(await stack.admin('GET', `/deliveries/${id}`));
const metrics = async () => (await call(`${stack.workers[0].operationsUrl}/metrics`)).body;

async function addHospital(settings) {
  const hospital = await stack.addHospital({ webhookMaxRetries: 0, ...settings });
  const record = hospitalRecord();
  const { id: profileId, receiver } = hospital;
  receiver.usual = record.answer;
  const code = (stays, version, instanceId = version) =>
    hospital.apply({ instanceId, data: documentOf([...stays], version) });
  return Object.assign(hospital, {
    record,
    code,
    /** Applies a result, and waits until the receiver has answered so. */
    async send(answer, ...result) {
      if (answer !== 200) receiver.script = [answer];
      const id = await code(...result);
      await stack.delivery(id, answer === 200 ? 'DELIVERED' : 'FAILED');
      return id;
    },
    bulk: async (action, body) => succeeded(await stack.admin('POST', `/deliveries/${action}`, { profileId, ...body })),
    poll: async (id) => record.store(succeeded(await hospital.call('GET', `/${id}/data`)).data),
    restoreAddress: () => hospital.change({ webhookUrl: receiver.url }),
  });
}

await t.test('a stay that is coded again under another instanceId waits for its earlier result', async (t) => {
  const hospital = await addHospital({ webhookMaxRetries: 1, webhookRetryBaseMs: 3_600_000 });
  hospital.receiver.script = [503];
  const first = await hospital.code('AB', 'r1');
  await until('the first attempt is recorded', async () => (await show(first)).attempts);
  const second = await hospital.code('BC', 'r2');
  const third = await hospital.code('C', 'r3');
  await hospital.send(200, 'D', 'r4');
  t.match(await show(first), { waitingFor: null, superseded: false, partlySuperseded: false });
  t.match(await show(third), { waitingFor: 'EARLIER_DELIVERY', attempts: 0 });

  succeeded(await replay(first));
  await Promise.all([second, third].map((id) => stack.delivery(id, 'DELIVERED')));
  t.same([...'ABC'].map(hospital.record.codesOf), [['r1'], ['r1', 'r2'], ['r2', 'r3']]);
});

await t.test('results that are applied at once arrive in the order that is shown', async (t) => {
  const hospital = await addHospital();
  const ids = await Promise.all(Array.from({ length: 20 }, (_, n) => hospital.code(n % 2 ? 'AB' : 'BA', `r${n}`)));
  const shown = await Promise.all(ids.map((id) => stack.delivery(id, 'DELIVERED')));
  const current = shown.filter(({ superseded }) => !superseded).map(({ instanceId }) => instanceId);
  t.same(current, hospital.record.codesOf('A').slice(-1));
});

await t.test('a later result supersedes, even one that failed', async (t) => {
  const hospital = await addHospital();
  const first = await hospital.send(503, 'A', 'r1');
  const loseAnswer = (response, webhook) => hospital.record.take(webhook) && drop(response);
  const second = await hospital.send(loseAnswer, 'A', 'r2');
  t.match(await hospital.bulk('replay'), { replayed: 1, superseded: 1 });
  await stack.delivery(second, 'DELIVERED');
  t.match(await replay(first), { status: 409, body: { message: /force/ } });
  t.same(hospital.record.codesOf('A'), ['r2']);

  t.same(await hospital.bulk('dismiss', { supersededOnly: true }), { dismissed: 1 });
  succeeded(await replay(first, { force: true }));
  await stack.delivery(first, 'DELIVERED');
  t.same(hospital.record.codesOf('A'), ['r2', 'r1'], 'unless the operator insists');
});

await t.test(
  'nothing else supersedes: no other stay under its instanceId, no discard, no other hospital',
  async (t) => {
    const [hospital, other] = [await addHospital(), await addHospital()];
    const id = await hospital.send(400, 'A', 'r1', 'ward-3');
    await hospital.send(200, 'B', 'r2', 'ward-3');
    const { sessionId } = await hospital.open({ instanceId: 'ward-3', data: documentOf(['A'], 'r3') });
    await hospital.call('POST', `/${sessionId}/cancel`);
    await other.send(200, 'A', 'r4', 'ward-3');

    t.same(await hospital.bulk('dismiss', { supersededOnly: true }), { dismissed: 0 });
    t.match(await hospital.bulk('replay'), { replayed: 1, superseded: 0 });
    await stack.delivery(id, 'DELIVERED');
    t.same(hospital.record.codesOf('A'), ['r1']);
  },
);

await t.test('a result that shares only some stays with a later one is left to the operator', async (t) => {
  const hospital = await addHospital();
  const whole = await hospital.send(503, 'ABC', 'r1');
  await hospital.send(200, 'A', 'r2');
  t.match(await show(whole), { superseded: false, partlySuperseded: true });
  t.match(await hospital.bulk('replay'), { replayed: 0, superseded: 0, partlySuperseded: 1 });
  t.same(await hospital.bulk('dismiss', { supersededOnly: true }), { dismissed: 0 });
  t.match(await replay(whole), { status: 409, body: { message: /currentStaysOnly/ } });

  const { id } = succeeded(await replay(whole, { currentStaysOnly: true }));
  const { event } = await hospital.receiver.first(id);
  t.not(id, whole, 'other bytes get another key');
  t.match(event, { instance_id: 'r1', spiges: { fall_id: 'B' } });
  t.same([...'ABC'].map(hospital.record.codesOf), [['r2'], ['r1'], ['r1']]);
  t.match(await show(whole), { superseded: true, dismissedAt: String });
  t.equal((await replay(whole, { currentStaysOnly: true })).status, 409);
});

await t.test('without an address deliveries wait visibly, and do not come back over a polled result', async (t) => {
  const hospital = await addHospital({ webhookPaused: true });
  const [outdated, queued, plain] = [
    await hospital.code('A', 'r1'),
    await hospital.code('B', 'r2'),
    await hospital.code('C', 'r3'),
  ];
  const behind = await hospital.code('B', 'r4');
  t.equal((await show(plain)).waitingFor, 'PAUSED');
  await hospital.change({ webhookUrl: null, webhookPaused: false });
  t.match(await show(plain), { status: 'PENDING', waitingFor: 'NO_ADDRESS', heldBecause: /webhookUrl/ });
  t.match(await metrics(), `casebridge_waiting_deliveries{profile="${hospital.id}",reason="NO_ADDRESS"} 4`);
  await hospital.poll(await hospital.code('A', 'r5'));
  await hospital.poll(behind);

  await hospital.restoreAddress();
  for (const id of [outdated, queued]) t.match(await stack.delivery(id, 'FAILED'), { superseded: true, attempts: 0 });
  await Promise.all([plain, behind].map((id) => stack.delivery(id, 'DELIVERED')));
  t.same([...'ABC'].map(hospital.record.codesOf), [['r5'], ['r4', 'r4'], ['r3']]);
});

await t.test('one that waits for an address can be given up alone, and one that is on its way cannot', async (t) => {
  const hospital = await addHospital({ webhookPaused: true });
  const [unwanted, wanted] = [await hospital.code('A', 'r1'), await hospital.code('B', 'r2')];
  const dismiss = () => stack.admin('POST', `/deliveries/${unwanted}/dismiss`);
  t.equal((await dismiss()).status, 409);
  await hospital.change({ webhookUrl: null, webhookPaused: false });
  t.match(await dismiss(), { status: 200, body: { status: 'FAILED', dismissedAt: String } });
  await hospital.restoreAddress();
  await stack.delivery(wanted, 'DELIVERED');
  t.same([...'AB'].map(hospital.record.codesOf), [[], ['r2']]);
});

await t.test("one that can never be opened is given up, and frees its stay's later results", async (t) => {
  const hospital = await addHospital({ webhookPaused: true });
  const [damaged, later] = [await hospital.code('A', 'r1'), await hospital.code('A', 'r2')];
  await stack.sql(`delete from documents where session_id = $1 and kind = 'webhook'`, [damaged]);
  await hospital.change({ webhookPaused: false });
  await until('it is held', async () => (await show(damaged)).waitingFor === 'FAULT');
  t.equal((await show(later)).waitingFor, 'EARLIER_DELIVERY');
  succeeded(await stack.admin('POST', `/deliveries/${damaged}/dismiss`));
  await stack.delivery(later, 'DELIVERED');
  t.same(hospital.record.codesOf('A'), ['r2']);
});

await t.test('a result from before there was an address is counted, listed and sent on request', async (t) => {
  const hospital = await addHospital({ webhookUrl: null });
  const ids = [await hospital.code('A', 'r1'), await hospital.code('A', 'r2'), await hospital.code('B', 'r3')];
  const listed = async () => (await stack.admin('GET', `/deliveries/uncollected?profileId=${hospital.id}`)).body.items;
  t.same(Object.fromEntries((await listed()).map(({ instanceId, superseded }) => [instanceId, superseded])), {
    r1: true,
    r2: false,
    r3: false,
  });
  t.match(await metrics(), `casebridge_backlog_deliveries{profile="${hospital.id}",status="uncollected"} 3`);
  t.equal((await replay(ids[0])).status, 409);
  t.match(await replay(ids[1]), { status: 200, body: { status: 'PENDING', waitingFor: 'NO_ADDRESS' } });

  await hospital.restoreAddress();
  const { event, headers } = await hospital.receiver.first(ids[1]);
  t.same([event.result_data, headers['idempotency-key']], [documentOf(['A'], 'r2'), `${ids[1]}:case.coded`]);
  t.match(await hospital.bulk('replay', { also: ['UNCOLLECTED'] }), { replayed: 1, superseded: 1 });
  await stack.delivery(ids[2], 'DELIVERED');
  t.same(await hospital.bulk('dismiss', { supersededOnly: true }), { dismissed: 1 });
  t.same(await listed(), []);
  t.equal((await replay((await hospital.open()).sessionId)).status, 404, 'an open session has no result');
});
