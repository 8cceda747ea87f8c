import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import t from 'tap';
import { scanDocument } from '../../packages/spiges/src/index.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { drop, hang } from '../support/receiver.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t);
const replay = (id, body) => stack.admin('POST', `/deliveries/${id}/replay`, body);
const check = async ({ id }) =>
  succeeded(await stack.admin('POST', `/integration-profiles/${id}/check`, { sendTestEvent: true })).steps;

await t.test('the documented recipe', async (t) => {
  const page = readFileSync(new URL('../../docs/receivers.md', import.meta.url), 'utf8');
  const hospital = await stack.addHospital(JSON.parse(/### Recipe.*?```json(.*?)```/s.exec(page)[1]));
  const arrival = (id) =>
    until('it arrives', () => hospital.receiver.received.find(({ event }) => event.sessionId === id));

  // Large enough to be rendered on the thread.
  const cases = Array.from({ length: 700 }, (_, index) => spigesCase(`F-${index}`));
  const sessionId = await hospital.apply({ data: spigesDocument(...cases), instanceId: 'r "1" ü' });
  const { event, body, headers } = await arrival(sessionId);
  t.same(Object.keys(event).sort(), ['cases', 'eventType', 'instanceId', 'occurredAt', 'sessionId']);
  t.hasStrict(event, { eventType: 'case.coded', instanceId: 'r "1" ü' });
  t.same(
    event.cases.map(({ data, codingResult }) => [
      codingResult.caseId,
      scanDocument(data).cases.map(({ start, end }) => data.slice(start, end)),
    ]),
    cases.map((xml, index) => [`F-${index}`, [xml]]),
  );
  t.equal(headers['x-kodemed-signature'], `sha256=${createHmac('sha256', hospital.secret).update(body).digest('hex')}`);
  t.equal(headers['idempotency-key'], `${sessionId}:case.coded`);

  const discarded = await hospital.open();
  await hospital.call('POST', `/${discarded.sessionId}/cancel`);
  t.match((await arrival(discarded.sessionId)).event, { eventType: 'case.discarded', cases: { length: 0 } });
  const displaced = await hospital.open({ source: 'DLL' });
  await hospital.open({ source: 'DLL', forceClose: true });
  t.match((await arrival(displaced.sessionId)).event, { eventType: 'case.discarded' });

  const { version } = await hospital.change({ sessionTtlSeconds: 1 });
  const expiring = await hospital.open();
  t.match((await arrival(expiring.sessionId)).event, { eventType: 'session.expired', occurredAt: expiring.expiresAt });
  t.equal((await stack.delivery(expiring.sessionId, 'DELIVERED')).profileVersion, version);

  await check(hospital);
  const tested = hospital.receiver.received.find(({ event }) => event.eventType === 'webhook.test').event;
  t.match(tested, { cases: { length: 0 }, test_document: /<Unternehmen/ }, 'a test event holds nothing to store');
});

await t.test('a template is checked when saved, previewed, and judged by check', async (t) => {
  const hospital = await stack.addHospital();
  const refused = await stack.admin('PATCH', `/integration-profiles/${hospital.id}`, {
    webhookTemplate: { a: { b: '{{ xml }}' } },
  });
  t.match(refused, { status: 400, body: { details: [{ field: 'webhookTemplate.a.b', message: /names xml/ }] } });

  const preview = async (body) =>
    succeeded(await stack.admin('POST', '/integration-profiles/preview-webhook', body)).body;
  const webhookTemplate = { kind: '{{ event_type }}', xml: '{{ result_data | base64 }}', none: null };
  t.match(atob((await preview({ webhookTemplate })).xml), /<Fall fall_id="casebridge-test">/);
  t.strictSame(await preview({ webhookTemplate, eventType: 'case.discarded' }), { kind: 'case.discarded', none: null });
  t.match(await preview({}), { event_type: 'case.coded', result_data: /^<\?xml/ });

  for (const [template, expected] of [
    [{ id: '{{ session_id }}' }, { outcome: 'warn', message: /leaves the result out/ }],
    [{ xml: '{{ result_data }}' }, { outcome: 'warn', message: /which event/ }],
    [webhookTemplate, { outcome: 'pass' }],
  ]) {
    t.strictSame((await hospital.change({ webhookTemplate: template })).webhookTemplate, template);
    t.match(
      (await check(hospital)).find(({ step }) => step === 'webhook-template'),
      expected,
    );
  }
  t.strictSame(
    hospital.receiver.received.at(-2).event,
    { kind: 'webhook.test', none: null },
    'no XML where results show none',
  );
});

await t.test('the body is fixed at Apply, and made anew only on request and while nobody holds it', async (t) => {
  const templateOf = (form) => ({
    form,
    session_id: '{{ session_id }}',
    at: '{{ occurred_at }}',
    xml: '{{ result_data }}',
  });
  const hospital = await stack.addHospital({ webhookTemplate: templateOf('old'), webhookMaxRetries: 0 });
  const { receiver } = hospital;
  receiver.usual = (response, { event }) => response.writeHead(event.form === 'new' ? 200 : 400).end();
  const applyStay = (fallId) => hospital.apply({ data: spigesDocument(spigesCase(fallId)) });
  const attempted = (id, attempts) =>
    until('the attempt is recorded', async () => {
      const { body } = await stack.admin('GET', `/deliveries/${id}`);
      return body.attempts === attempts && body;
    });

  const id = await applyStay('A');
  t.match(await attempted(id, 1), { status: 'FAILED', profileVersion: 1 });
  const { sessionId: discarded } = await hospital.open({ data: spigesDocument(spigesCase('B')) });
  await hospital.call('POST', `/${discarded}/cancel`);
  await attempted(discarded, 1);
  receiver.script = [drop];
  const lost = await applyStay('C');
  await attempted(lost, 1);

  await hospital.change({ webhookTemplate: templateOf('new') });
  await replay(id);
  t.match(await attempted(id, 2), { status: 'FAILED', profileVersion: 1 });
  t.same(receiver.of(id)[1].body, receiver.of(id)[0].body);

  succeeded(await replay(id, { rerender: true }));
  t.match(await attempted(id, 3), { status: 'DELIVERED', profileVersion: 2 });
  t.same(receiver.of(id)[2].event, { ...receiver.of(id)[0].event, form: 'new' }, 'the same result, of the same time');
  t.match(await replay(id, { rerender: true }), { status: 409, body: { message: /has taken it/ } });

  succeeded(await replay(discarded, { rerender: true }));
  t.match(await attempted(discarded, 2), { status: 'DELIVERED' });

  t.match(await replay(lost, { rerender: true }), { status: 409, body: { message: /may have taken it/ } });
  await replay(lost);
  await attempted(lost, 2);
  succeeded(await replay(lost, { rerender: true }));
  t.match(await attempted(lost, 3), { status: 'DELIVERED' });

  receiver.script = [hang];
  const underWay = await applyStay('D');
  await receiver.first(underWay);
  t.match(await replay(underWay, { rerender: true }), { status: 409, body: { message: /being sent/ } });
});

await t.test('a result that had no address goes out in the present form', async (t) => {
  const hospital = await stack.addHospital({ webhookUrl: null });
  const id = await hospital.apply({ data: spigesDocument() });
  await hospital.change({
    webhookUrl: hospital.receiver.url,
    webhookTemplate: { session_id: '{{ session_id }}', cases: '{{ cases }}' },
  });
  succeeded(await replay(id));
  t.match((await hospital.receiver.first(id)).event, { cases: [{ fall_id: 'F-1', data: spigesDocument() }] });
  t.equal((await stack.delivery(id, 'DELIVERED')).profileVersion, 2);
});

await t.test('an Apply whose body would be too large is refused, and can be repeated', async (t) => {
  const hospital = await stack.addHospital({ webhookTemplate: Array(100).fill('{{ result_data }}') });
  const { sessionId } = await hospital.open({ data: `${spigesDocument()}<!--${'x'.repeat(500_000)}-->` });
  const complete = () => hospital.call('POST', `/${sessionId}/complete`, {});
  t.match(await complete(), { status: 400, body: { details: [{ message: /webhookTemplate/ }] } });
  await hospital.change({ webhookTemplate: null });
  t.match(await complete(), { status: 200 });

  await hospital.change({ webhookTemplate: Array(100).fill('{{ result_data }}') });
  t.match(await replay(sessionId, { rerender: true }), { status: 409, body: { message: /would make more/ } });
});
