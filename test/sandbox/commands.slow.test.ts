import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import t from 'tap';
import { manifestOf } from '../../scripts/workspace.ts';
import { spigesDocument } from '../support/documents.ts';
import { startStack } from '../support/stack.ts';
import { CASEBRIDGE, outputOf, run, scratchFolder } from './support/command.ts';

const stack = await startStack(t, { workers: 0 });
const hospital = await stack.addHospital();
const cwd = await scratchFolder(t);
const casebridge = (args, env) => run([...CASEBRIDGE, ...args], { cwd, env });
const documentOf = async (sessionId) => (await hospital.call('GET', `/${sessionId}/data`)).body.data;

await t.test('--version works, and every command has --help', async (t) => {
  t.equal(await outputOf([...CASEBRIDGE, '--version']), manifestOf('.').version);
  const found = [];
  async function visit(path) {
    const help = await outputOf([...CASEBRIDGE, ...path, '--help']);
    t.match(help, `Usage: ${['casebridge', ...path].join(' ')} `);
    found.push(path.join(' '));
    const names = help.split('Commands:')[1]?.match(/(?<=^ {2})\w+/gm) ?? [];
    for (const name of names) if (name !== 'help') await visit([...path, name]);
  }
  await visit([]);
  t.equal(
    found.slice(1).join(', '),
    'sandbox, open, check, connect, api, worker, migrate, restore, keys, keys generate, keys rotate, keys accept, catalogue, catalogue import, catalogue list',
  );
});

await t.test('a missing setting stops a command with one line that names it', async (t) => {
  for (const args of [['migrate'], ['keys', 'rotate'], ['api'], ['worker']]) {
    t.match(await casebridge(args), { code: 1, stderr: /^casebridge.*DATABASE_URL is not set.*\n$/ }, args.join(' '));
  }
});

await t.test('migrate prepares an empty database, and may be repeated', async (t) => {
  await stack.sql('create database empty');
  const env = { ...stack.env, DATABASE_URL: stack.database.url.replace(/\w+$/, 'empty') };
  t.match(await casebridge(['keys', 'rotate'], env), { code: 1, stderr: 'Run "casebridge migrate" first' });
  for (const turn of ['first', 'second']) t.match(await casebridge(['migrate'], env), { code: 0 }, turn);
  t.match(await casebridge(['keys', 'rotate'], env), { code: 0, stdout: 'Rows changed: 0.' });
});

await t.test('open posts a UTF-16 file to a server', async (t) => {
  const text = `${spigesDocument().replace('UTF-8', 'UTF-16')}<!-- Zürich 🏥 -->`;
  await writeFile(join(cwd, 'stay.xml'), `\uFEFF${text}`, 'utf16le');
  const args = ['open', 'stay.xml', '--server', stack.url, '--instance-id', 'by-hand', '--read-only', '--json'];
  await writeFile(join(cwd, 'token'), `${hospital.coder}\n`);
  const env = { CASEBRIDGE_TOKEN_FILE: 'token' };
  const { sessionId } = JSON.parse((await casebridge(args, env)).stdout);
  t.equal(await documentOf(sessionId), text);
  t.match((await hospital.call('GET', `/${sessionId}`)).body, { instanceId: 'by-hand', readOnly: true });
  t.match(await casebridge(args, env), { code: 1, stderr: /CONFLICT/ });
});

await t.test('open names what is wrong, in one line', async (t) => {
  await writeFile(join(cwd, 'cut.xml'), spigesDocument().slice(0, -10));
  const server = ['--server', stack.url];
  for (const [args, cause] of [
    [['absent.xml'], /no such file/],
    [['cut.xml'], /No sandbox is running/],
    [['cut.xml', ...server], /needs a token/],
    [['cut.xml', ...server, '--token', 'stale'], /UNAUTHENTICATED: \w/],
    [['cut.xml', ...server, '--token', hospital.coder], /VALIDATION_ERROR: data: [^(]*\(line \d+, column \d+\)\n/],
  ]) {
    const { code, stdout, stderr } = await casebridge(['open', ...args]);
    t.strictSame([code, stdout, stderr.split('\n').length], [1, '', 2]);
    t.match(stderr, cause);
  }
});

await t.test('after keys generate and keys rotate, the old key is not needed', async (t) => {
  const { sessionId } = await hospital.open();
  const newKey = await outputOf([...CASEBRIDGE, 'keys', 'generate']);
  const rotate = (ENCRYPTION_KEYS) => casebridge(['keys', 'rotate'], { ...stack.env, ENCRYPTION_KEYS });
  t.match(await rotate(newKey), { code: 1, stderr: /ENCRYPTION_KEYS lacks the key/ });
  t.match(await rotate(`${newKey},${stack.env.ENCRYPTION_KEYS}`), {
    code: 0,
    stdout: /Rows changed: [1-9]/,
    stderr: /documents: [1-9]\d* changed, done/,
  });
  await stack.restartApi({ ENCRYPTION_KEYS: newKey });
  t.equal(await documentOf(sessionId), spigesDocument());
});
