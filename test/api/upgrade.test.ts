import { createHmac } from 'node:crypto';
import t from 'tap';
import stored from '../fixtures/stored-at-migration-0001.json' with { type: 'json' };
import { startReceiver } from '../support/receiver.ts';
import { startUpgraded } from '../support/released.ts';
import { call, SESSION, succeeded } from '../support/stack.ts';

const stack = await startUpgraded(t, stored);
const receiver = stack.own(await startReceiver());
const [profile] = stored.tables.profiles;
succeeded(await stack.admin('PATCH', `/integration-profiles/${profile.id}`, { webhookUrl: receiver.url }));
await stack.startWorker();

await t.test('a result that was pending goes out, signed with the stored secret', async (t) => {
  const { event, headers, body } = await receiver.first(stored.applied.sessionId);
  t.equal(event.result_data, stored.applied.data);
  const [, time, signature] = /t=(\d+),v1=(\w+)/.exec(headers.authorization);
  t.equal(signature, createHmac('sha256', stored.webhookSecret).update(`${time}.`).update(body).digest('hex'));
});

await t.test('a link that was given out opens, and its draft is applied', async (t) => {
  const { sessionId, launch, data } = stored.open;
  const session = `${stack.url}${SESSION}/${sessionId}`;
  const { token } = succeeded(await call(`${session}/token`, { method: 'POST', body: { launch } }));
  succeeded(await call(`${session}/complete`, { method: 'POST', token }));
  t.equal((await receiver.first(sessionId)).event.result_data, data);
});
