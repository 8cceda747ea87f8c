import { join } from 'node:path';
import t from 'tap';
import { readSettings } from '../../packages/shared/src/config/index.ts';
import { workerSettings } from '../../services/webhook-worker/src/settings.ts';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { startMailServer } from '../support/mail.ts';
import { startReceiver } from '../support/receiver.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const NAME = 'Hôpital <!channel> & [Co](x)\r\nBcc: thief@example.org';

const stack = await startStack(t, { workers: 0 });
const chat = stack.own(await startReceiver());
const untold = () =>
  stack.sql(`select from notice_messages join notices on id = notice_id
  where told <> case when resolved_at is null then 'OPENED' else 'RESOLVED' end`);

await t.test('three workers tell each channel once that it opened and once that it resolved', async (t) => {
  const mail = stack.own(await startMailServer());
  const hospital = await stack.addHospital({ name: NAME, contactEmail: 'it@hospital.example' });
  mail.refusals = 2;
  chat.script = [429, 500];
  hospital.receiver.usual = 404;
  for (let count = 0; count < 5; count++) await hospital.apply();
  await hospital.change({ webhookUrl: `${hospital.receiver.url}/other` });
  const env = { ...mail.env(), NOTICE_WEBHOOK_URL: `${chat.url}/services/T0/B0/key` };
  const workers = await Promise.all([1, 2, 3].map(() => stack.startWorker(env)));

  const mailsTo = (address) => mail.received.filter(({ recipients }) => recipients.includes(address));
  const posts = () => chat.received.slice(2).map(({ event }) => event.text);
  const aboutResults = () =>
    [
      mailsTo('night@coding.example').map(({ text }) => text),
      mailsTo('it@hospital.example').map(({ text }) => text),
      posts(),
    ].map((texts) => texts.filter((text) => /results? w\w+ not taken/.test(text)));
  await until('all have heard', () => aboutResults().every((texts) => texts.length > 0));
  hospital.receiver.usual = 200;
  succeeded(await stack.admin('POST', '/deliveries/replay', { profileId: hospital.id }));
  await until(
    'all have heard again',
    async () => aboutResults().every((texts) => texts.length > 1) && !(await untold())[0],
  );
  await Promise.all(workers.map((worker) => worker.stop()));

  for (const texts of aboutResults())
    t.same(
      texts.map((text) => text.startsWith('Resolved: ')),
      [false, true],
    );
  // Two catalogues are missing, the address was changed, and the results' notice opened and resolved.
  t.same([mailsTo('ops@coding.example').length, posts().length, mailsTo('it@hospital.example').length], [5, 5, 2]);
  t.equal(new Set(mail.received.map(({ messageId }) => messageId)).size, 7);

  const [forOperators, forHospital, forChat] = aboutResults().map(([text]) => text);
  t.match(forOperators, `${stack.url}/console/#/hospitals/${hospital.id}`);
  t.match(forHospital, /Please see to it/);
  t.notMatch(forHospital, /console/);
  t.match(forChat, /^Hôpital &lt;!channel&gt; &amp; /);
  t.match(mailsTo('it@hospital.example')[0], {
    subject: /^Hôpital <!channel> .* not taken/,
    from: { address: 'casebridge@coding.example' },
  });
  t.same(mailsTo('thief@example.org'), []);
  const logs = workers.flatMap(({ lines }) => lines).join('\n');
  t.match(logs, 'NOTICE_WEBHOOK_URL answered 429');
  t.notMatch(logs, /B0\/key|p@ss|p%40ss/);
});

await t.test(
  'Teams gets a card, and mail goes over TLS to a server that is checked',
  { skip: skipWithoutOpenssl },
  async (t) => {
    const { folder, server } = makeCertificates(t);
    const mail = stack.own(await startMailServer({ tls: server }));
    const hospital = await stack.addHospital({ name: 'Teams hospital' });
    await hospital.change({ webhookUrl: null });
    const failureOf = async (env) => {
      const worker = await stack.startWorker(env);
      const failure = await until('it gives up', () => worker.logged('notice not sent')[0]);
      await worker.stop();
      return JSON.stringify(failure.err);
    };
    t.match(await failureOf({ ...mail.env(), OUTBOUND_ALLOWED_CIDRS: '' }), /outside OUTBOUND_ALLOWED_CIDRS/);
    t.match(await failureOf(mail.env('localhost')), /certificate/);
    t.same(mail.received, []);

    await stack.startWorker({
      ...mail.env('localhost'),
      NODE_EXTRA_CA_CERTS: join(folder, 'ca.pem'),
      NOTICE_WEBHOOK_URL: chat.url,
      NOTICE_WEBHOOK_FORMAT: 'teams',
    });
    t.match(await until('the mail arrives', () => mail.received[0]), { subject: /^Teams hospital: /, secure: true });
    const { event } = await until('the card arrives', () => chat.received.find(({ event }) => event.attachments));
    t.match(event, { type: 'message', attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive' }] });
    t.equal(event.attachments[0].content.body[0].inlines[0].text, 'Teams hospital: The webhook address was changed');
  },
);

await t.test('half a set of mail settings stops the start', async (t) => {
  const from = { NOTICE_MAIL_FROM: 'casebridge@coding.example' };
  const cases = [
    [{ SMTP_URL: 'smtp://mail.example' }, /^NOTICE_MAIL_FROM is not set/],
    [{ NOTICE_MAIL_TO: 'ops@coding.example' }, /^SMTP_URL is not set/],
    [{ ...from, SMTP_URL: 'mail.example:25' }, /^SMTP_URL is not valid: expected smtp:/],
    [{ ...from, SMTP_URL: 'smtp://mail.example', NOTICE_MAIL_TO: 'ops' }, /^NOTICE_MAIL_TO is not valid/],
  ];
  for (const [env, message] of cases)
    t.throws(() => readSettings(workerSettings, { ...stack.env, ...env }), { message });
});
