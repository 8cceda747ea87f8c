import { spawnSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import t from 'tap';
import vectors from '../fixtures/signature-vectors.json' with { type: 'json' };
import { languages, startReceiver } from './languages.ts';

const secrets = { WEBHOOK_SECRET: 'the secret in use', WEBHOOK_SECRET_NEXT: 'the secret to come' };

function sign(body, { secret = secrets.WEBHOOK_SECRET, age = 0 } = {}) {
  const seconds = Math.floor(Date.now() / 1000) - age;
  return `HMAC-SHA256 t=${seconds},v1=${createHmac('sha256', secret).update(`${seconds}.${body}`).digest('hex')}`;
}

const trials = vectors.flatMap(({ secret, authorization, body, t: time }) => [
  [true, secret, authorization, body, time],
  [true, secret, authorization, body, time + 300],
  [false, secret, authorization, body, time + 301],
  [false, secret, authorization, body, time - 301],
  [false, `${secret}x`, authorization, body, time],
  [false, secret, authorization, `${body} `, time],
  [false, secret, authorization.slice(0, -1), body, time],
  [false, secret, `${authorization},v1=00`, body, time],
  [false, secret, authorization.replace(time, '9'.repeat(30)), body, time],
]);

const java = languages.find(({ name }) => name === 'Java');
t.test('Java does not start with a secret that its locale has garbled', { skip: java.skip }, async (t) => {
  const [command, file] = java.receiver();
  const env = { ...process.env, LC_ALL: 'C', WEBHOOK_SECRET: 'ein längeres Geheimnis' };
  const { status, stderr } = spawnSync(command, [file, '0', t.testdir()], { env, encoding: 'utf8', timeout: 60_000 });
  t.match({ status, stderr }, { status: 1, stderr: 'LC_ALL=C.UTF-8' });
});

for (const language of languages) {
  const { name, skip } = language;

  t.test(`${name} agrees with the signature vectors`, { skip }, async (t) => {
    const input = trials.map(([, ...trial]) => trial.join('\t')).join('\n');
    t.strictSame(
      String(language.verdicts(input, t.testdir())).trim().split('\n'),
      trials.map(([verdict]) => String(verdict)),
    );
  });

  t.test(`${name} over HTTP`, { skip }, async (t) => {
    const inbox = join(t.testdir(), 'inbox');
    const { url, nextLine } = await startReceiver(t, language, inbox, secrets);
    const post = async (body, authorization = sign(body)) => {
      const { status } = await fetch(url, { method: 'POST', body, headers: authorization ? { authorization } : {} });
      return { status, logged: await nextLine() };
    };
    const result = '<a b="Zürich 🏥 \\ /">\r\n\t,"session_id":"decoy"</a>';
    const coded = (id) => JSON.stringify({ result_data: result, event_type: 'case.coded', session_id: id });

    await t.test('stores an event once, however many copies race', async (t) => {
      const answers = await Promise.all([1, 2, 3, 4].map(() => post(coded('s1'))));
      t.strictSame(new Set(answers.map(({ status }) => status)), new Set([200]));
      t.equal(answers.filter(({ logged }) => logged === '200 stored s1.case.coded').length, 1);
      t.equal(await readFile(join(inbox, 's1.case.coded.xml'), 'utf8'), result);
    });

    await t.test('refuses a known key with another result, and keeps the first', async (t) => {
      const answer = await post(coded('s1').replace('Zürich', 'Genève'));
      t.same(answer, { status: 409, logged: '409 known with other content: s1.case.coded' });
      t.equal(await readFile(join(inbox, 's1.case.coded.xml'), 'utf8'), result);
    });

    await t.test('takes the next secret, and stores nothing of a test event', async (t) => {
      const body = '{"event_type":"webhook.test"}';
      t.same(await post(body, sign(body, { secret: secrets.WEBHOOK_SECRET_NEXT })), {
        status: 200,
        logged: '200 tested',
      });
    });

    await t.test('refuses what is unsigned, stale or no event', async (t) => {
      const body = coded('s2');
      for (const authorization of [null, 'Bearer x', sign(body, { age: 400 }), sign(body, { secret: 'guess' })]) {
        t.equal((await post(body, authorization)).status, 401);
      }
      for (const signed of ['{}', '[]', '{"event_type":"cut', coded('../s3')])
        t.equal((await post(signed)).status, 400);
      t.strictSame(await readdir(inbox), ['s1.case.coded.xml']);
    });

    await t.test('asks for a retry when it cannot store', async (t) => {
      await rm(inbox, { recursive: true });
      t.equal((await post(coded('s4'))).status, 503);
      await mkdir(inbox);
      t.equal((await post(coded('s4'))).logged, '200 stored s4.case.coded');
    });
  });
}
