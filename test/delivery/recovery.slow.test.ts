import t from 'tap';
import { hang } from '../support/receiver.ts';
import { documentOf, hospitalRecord } from '../support/record.ts';
import { call, startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { env: { SWEEP_INTERVAL_MS: '100' } });
const show = async (id) => succeeded(await stack.admin('GET', `/deliveries/${id}`));
const NO_PROBE_YET = { webhookRetryBaseMs: 600_000 };

/** A hospital that is down, and whose results have failed: each given as [stays, code]. */
async function afterOutage(settings, ...results) {
  const hospital = await stack.addHospital({ webhookMaxRetries: 0, webhookRecoveryHours: 72, ...settings });
  const record = hospitalRecord();
  const code = (stays, version) => hospital.apply({ data: documentOf([...stays], version) });
  hospital.receiver.usual = 503;
  const ids = [];
  for (const result of results) ids.push((await stack.delivery(await code(...result), 'FAILED')).id);
  const mend = () => Object.assign(hospital.receiver, { usual: record.answer });
  return { hospital, record, code, ids, mend };
}

/** Lets the outage have begun, and the last attempt have failed, so long ago. */
function age(ids, began, lastFailed) {
  const ageProfile = `update profiles set updated_at = now() - interval '30 days' where id = (select profile_id from deliveries where session_id = ($1::uuid[])[1])`;
  return stack.sql(
    `with profile as (${ageProfile})
     update deliveries set recovering_since = now() - $2::interval, failed_at = now() - $3::interval where session_id = any($1)`,
    [ids, began, lastFailed],
  );
}

/** Returns once a later round of recovery has been through, which shows that something was left alone. */
async function aRoundLater() {
  const { ids, mend } = await afterOutage({}, ['A', 'r1']);
  mend();
  await stack.delivery(ids[0], 'DELIVERED');
}

await t.test('once the receiver takes a result, those that failed follow in order', async (t) => {
  const settings = { ...NO_PROBE_YET, webhookMaxConcurrency: 1 };
  const results = [
    ['A', 'r1'],
    ['B', 'r2'],
    ['A', 'r3'],
    ['CD', 'r4'],
    ['C', 'r5'],
  ];
  const { hospital, record, code, ids, mend } = await afterOutage(settings, ...results);
  hospital.receiver.script = [400];
  const refused = (await stack.delivery(await code('E', 'r6'), 'FAILED')).id;
  t.same([(await show(ids[1])).recovering, (await show(refused)).recovering], [true, false]);
  const { body } = await call(`${stack.workers[0].operationsUrl}/metrics`);
  t.match(body, `casebridge_backlog_deliveries{profile="${hospital.id}",status="recovering"} 5`);

  mend();
  await code('F', 'r7');
  await stack.delivery(ids[4], 'DELIVERED');
  t.same(record.written.map(({ stay }) => stay).join(''), 'FBAC');
  t.same(record.codesOf('A'), ['r3']);
  t.match(await show(ids[0]), { superseded: true, dismissedAt: String });
  t.match(await show(ids[3]), { status: 'FAILED', partlySuperseded: true, recovering: false, dismissedAt: null });
  t.match(await show(refused), { status: 'FAILED', attempts: 1 });
});

await t.test('without traffic one of them probes, at growing intervals of at most 15 minutes', async (t) => {
  const { hospital, ids, mend } = await afterOutage(NO_PROBE_YET, ['A', 'r1'], ['B', 'r2']);
  const attempts = async () => (await Promise.all(ids.map(show))).map((delivery) => delivery.attempts);
  async function after(began, lastFailed) {
    await age(ids, began, lastFailed);
    await aRoundLater();
    await Promise.all(ids.map((id) => stack.delivery(id, 'FAILED')));
    return attempts();
  }
  t.same(await after('11 minutes', '11 minutes'), [2, 1]);
  t.same(await after('35 minutes', '11 minutes'), [2, 1], 'later, as long a wait is too short');
  t.same(await after('35 minutes', '13 minutes'), [3, 1]);
  mend();
  await age(ids, '2 days', '15 minutes');
  await Promise.all(ids.map((id) => stack.delivery(id, 'DELIVERED')));
  t.equal(hospital.receiver.received.length, 6);
});

await t.test(
  'a result that the receiver cannot take hides no other, and is not sent after every success',
  async (t) => {
    const { hospital, code, ids } = await afterOutage(NO_PROBE_YET, ['A', 'r1'], ['B', 'r2']);
    hospital.receiver.usual = (response, { event }) =>
      response.writeHead(event.session_id === ids[0] ? 500 : 200).end();
    await age([ids[1]], '1 hour', '50 minutes');
    await age([ids[0]], '1 hour', '15 minutes');
    await stack.delivery(ids[1], 'DELIVERED');
    await until('it has been tried again', async () => (await show(ids[0])).attempts === 2);
    await stack.delivery(await code('C', 'r3'), 'DELIVERED');
    await aRoundLater();
    t.match(await show(ids[0]), { attempts: 2, recovering: true });
  },
);

await t.test('nothing is recovered by default, or once the hours have passed', async (t) => {
  const plain = await afterOutage({ webhookRecoveryHours: undefined }, ['A', 'r1']);
  const late = await afterOutage(NO_PROBE_YET, ['A', 'r1']);
  await age(late.ids, '73 hours', '1 hour');
  for (const { code, ids, mend } of [plain, late]) {
    mend();
    await stack.delivery(await code('B', 'r2'), 'DELIVERED');
    await aRoundLater();
    t.match(await show(ids[0]), { status: 'FAILED', attempts: 1, recovering: false });
  }
});

await t.test('a polled result is kept for a day after it is first fetched', async (t) => {
  const hospital = await stack.addHospital({ webhookUrl: null, retentionDays: 0 });
  const [kept, due] = [await hospital.apply(), await hospital.apply()];
  const read = async (id) => (await hospital.call('GET', `/${id}/data`)).status;
  t.same([await read(kept), await read(due)], [200, 200]);
  const pass = 'update sessions set keep_until = keep_until - $2::interval where id = $1';
  await stack.sql(pass, [kept, '23 hours']);
  await stack.sql(pass, [due, '24 hours']);
  await until('the other is erased', async () => (await read(due)) === 410);
  t.equal(await read(kept), 200);
});

await t.test('a long line for one stay hides no other, and drains in order', async (t) => {
  const hospital = await stack.addHospital({ webhookRetryBaseMs: 3_600_000 });
  const record = hospitalRecord();
  Object.assign(hospital.receiver, { script: [503], usual: record.answer });
  const codes = Array.from({ length: 170 }, (_, n) => `r${n}`);
  const ids = [];
  for (const code of codes) ids.push(await hospital.apply({ data: documentOf(['A'], code) }));
  await stack.delivery(await hospital.apply(), 'DELIVERED');
  succeeded(await stack.admin('POST', `/deliveries/${ids[0]}/replay`));
  await stack.delivery(ids.at(-1), 'DELIVERED');
  t.same(record.codesOf('A'), codes);
});

await t.test('partners that hang leave a healthy one all its sends at a time', async (t) => {
  for (let partner = 0; partner < 12; partner++) {
    const hanging = await stack.addHospital({ webhookTimeoutMs: 300_000 });
    hanging.receiver.usual = hang;
    await Promise.all(Array.from({ length: 10 }, () => hanging.apply()));
  }
  await until('they fill the worker', async () => (await stack.sql('select from delivery_leases')).length >= 57);

  const healthy = await stack.addHospital();
  await stack.delivery(await healthy.apply(), 'DELIVERED');
  const unanswered = [];
  healthy.receiver.usual = (response) => unanswered.push(response);
  const ids = await Promise.all(Array.from({ length: 10 }, () => healthy.apply()));
  await until('ten are under way', () => unanswered.length === 10, 20_000);
  for (const response of unanswered) response.end();
  for (const id of ids) t.equal((await stack.delivery(id, 'DELIVERED')).attempts, 1);
});
