import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import t from 'tap';
import { ConflictError, createClient, ValidationError, verifyWebhook } from '../../packages/client/src/index.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { startStack } from '../support/stack.ts';
import { languages, startReceiver } from './languages.ts';

const stack = await startStack(t);
const data = `${spigesDocument()}<!-- Zürich, Genève 🏥 "\\" \u2028 -->\r\n`;

for (const language of languages) {
  await t.test(`the ${language.name} receiver and the real worker`, { skip: language.skip }, async (t) => {
    const inbox = join(t.testdir(), 'inbox');
    const webhookSecret = 'ein längeres Geheimnis für diesen Test';
    const { url } = await startReceiver(t, language, inbox, { WEBHOOK_SECRET: webhookSecret });
    const hospital = await stack.addHospital({ webhookUrl: url, webhookSecret });

    const applied = await hospital.apply({ data });
    t.match(await stack.delivery(applied, 'DELIVERED'), { attempts: 1 });
    t.equal(await readFile(join(inbox, `${applied}.case.coded.xml`), 'utf8'), data);

    const { sessionId } = await hospital.open({ instanceId: 'Fall für 🏥' });
    await hospital.call('POST', `/${sessionId}/cancel`);
    await stack.delivery(sessionId, 'DELIVERED');
    const discarded = JSON.parse(await readFile(join(inbox, `${sessionId}.case.discarded.json`), 'utf8'));
    t.equal(discarded.instance_id, 'Fall für 🏥');

    const { body } = await stack.admin('POST', `/integration-profiles/${hospital.id}/check`, { sendTestEvent: true });
    const outcomes = body.steps.filter(({ step }) => step.startsWith('webhook')).map(({ outcome }) => outcome);
    t.strictSame(outcomes, ['pass', 'pass', 'pass'], "the operator's check finds nothing to mend");
  });
}

await t.test('the client and the real API', async (t) => {
  const hospital = await stack.addHospital();
  const client = createClient({ baseUrl: stack.url, token: async () => hospital.coder });
  const failureOf = (promise) =>
    promise.then(
      () => t.fail('it succeeded'),
      (error) => error,
    );

  await t.test('from a file to the verified event', async (t) => {
    t.equal(await client.lastSession(), undefined);
    const latin1 = `${spigesDocument().replace('UTF-8', 'ISO-8859-1')}<!-- Zürich -->`;
    const link = await client.createSession({ data: Buffer.from(latin1, 'latin1'), instanceId: 'whole-way' });
    t.equal(await client.getData(link.sessionId), latin1);
    t.not((await client.launch(link.sessionId)).redirectUrl, link.redirectUrl);
    t.match(await client.complete(link.sessionId, { data }), { status: 'COMPLETED' });

    const { body, headers } = await hospital.receiver.first(link.sessionId);
    const event = verifyWebhook({ body, authorization: headers.authorization, secret: ['retired', hospital.secret] });
    t.hasStrict(event, { event_type: 'case.coded', instance_id: 'whole-way', result_data: data });
    await stack.delivery(link.sessionId, 'DELIVERED');
    t.hasStrict(await client.getSession(link.sessionId), { delivery: { status: 'DELIVERED', attempts: 1 } });
    t.equal(await client.getData((await client.lastSession()).sessionId), data);
  });

  await t.test('a conflict leads to the session that is in the way', async (t) => {
    const request = { data, instanceId: 'twice' };
    const { sessionId } = await client.createSession(request);
    const conflict = await failureOf(client.createSession(request));
    t.type(conflict, ConflictError);
    t.hasStrict(await client.cancel(conflict.conflictSessionId), { sessionId, status: 'CANCELLED' });
    await t.rejects(client.complete(sessionId), { code: 'SESSION_CLOSED', status: 409 });
    await t.resolves(client.createSession(request));
  });

  await t.test('refusals are typed and give their cause', async (t) => {
    const invalid = await failureOf(client.createSession({ data: data.replace('</Fall>', ''), instanceId: 'cut' }));
    t.type(invalid, ValidationError);
    t.match(invalid, { details: [{ field: 'data', line: Number }], requestId: /./ });
    const expired = createClient({ baseUrl: stack.url, token: await hospital.realm.token({ exp: 1 }) });
    await t.rejects(expired.lastSession(), { code: 'UNAUTHENTICATED', message: /expired/ });
  });

  await t.test('check gives the findings', async (t) => {
    const externalCauseFirst = spigesDocument(spigesCase('F-2', 'X599'));
    const [{ fallId, findings }] = await client.check(externalCauseFirst);
    t.equal(fallId, 'F-2');
    t.match(
      findings.find(({ rule }) => rule === 5),
      { severity: 'error', message: /external cause/ },
    );
  });
});
