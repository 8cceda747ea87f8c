// The fixture's results, in the order of their Apply, with their stays:
//   beforeErased E (failed), erased E (delivered, same instanceId), superseded A, partly B and A, outage F (all failed),
//   retrying A (pending), delivered A, first C, second C (both pending), uncollected D.
import t from 'tap';
import stored from '../fixtures/stored-at-migration-0002.json' with { type: 'json' };
import { startReceiver } from '../support/receiver.ts';
import { hospitalRecord } from '../support/record.ts';
import { startUpgraded } from '../support/released.ts';
import { succeeded } from '../support/stack.ts';

const stack = await startUpgraded(t, stored);
const { ids } = stored;
const [{ id: profileId }] = stored.tables.profiles;
const admin = async (...request) => succeeded(await stack.admin(...request));
const show = (id) => admin('GET', `/deliveries/${id}`);
const change = (fields) => admin('PATCH', `/integration-profiles/${profileId}`, fields);
const record = hospitalRecord();
const receiver = Object.assign(stack.own(await startReceiver()), { usual: record.answer });
await change({ webhookUrl: receiver.url, webhookPaused: false, retentionDays: 3650 });

await t.test('what a release left undelivered goes out in order, and never over a later result', async (t) => {
  t.equal((await show(ids.first)).waitingFor, 'UPGRADE');
  await admin('POST', `/deliveries/${ids.superseded}/replay`);
  await stack.startWorker();
  await stack.delivery(ids.second, 'DELIVERED');
  for (const id of [ids.superseded, ids.retrying, ids.beforeErased]) {
    t.match(await stack.delivery(id, 'FAILED'), { superseded: true, attempts: 1 });
  }
  t.equal((await show(ids.partly)).partlySuperseded, true);
  t.same([...'AC'].map(record.codesOf), [[], ['first', 'second']]);
});

await t.test('it can be recovered, cut down to its current stays, or sent for the first time', async (t) => {
  await change({ webhookRecoveryHours: 72 });
  const extract = await admin('POST', `/deliveries/${ids.partly}/replay`, { currentStaysOnly: true });
  await admin('POST', `/deliveries/${ids.uncollected}/replay`);
  for (const id of [ids.outage, extract.id, ids.uncollected]) await stack.delivery(id, 'DELIVERED');
  t.same([...'ABDEF'].map(record.codesOf), [[], ['partly'], ['uncollected'], [], ['outage']]);
});
