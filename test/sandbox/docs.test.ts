import { readdir, readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import t from 'tap';
import { ROOT } from '../../scripts/workspace.ts';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { codeBlocks } from './support/code-blocks.ts';
import { CASEBRIDGE, outputOf, run } from './support/command.ts';
import { launch, SAMPLE, SAMPLE_FILE, startSandbox } from './support/sandbox.ts';

const skip =
  (await run(['sh', '-c', 'command -v bash && command -v curl && command -v jq && command -v python3'])).code !== 0 &&
  'bash, curl, jq or python3 is not on PATH';

const sandbox = await startSandbox(t);
const { cwd } = sandbox;
await symlink(join(ROOT, 'examples'), join(cwd, 'examples'));

/** Runs blocks as one terminal would, but stops at the first failure. Background jobs end with it. */
async function paste(t, blocks) {
  const script = ["trap 'for job in $(jobs -p); do kill $job; done' EXIT", ...blocks].join('\n');
  const shell = launch(t, ['bash', '-euo', 'pipefail', '-c', script], { cwd });
  t.equal(await shell.closed, 0, 'every command succeeds', shell.output);
  return shell.output.stdout;
}

await t.test('a stay with curl', { skip }, async (t) => {
  const printed = await paste(t, await codeBlocks('docs/sandbox.md', 'A stay with curl', 'sh'));
  const [, sessionId] = /\/spiges\/session\/([\w-]+)\/cases#launch=/.exec(printed);
  t.match(printed, /"status": "COMPLETED"/);
  t.equal((await sandbox.received(sessionId)).result, SAMPLE);
});

await t.test('the integration guide, from nothing to a verified webhook', { skip }, async (t) => {
  const port = await freePort();
  const blocks = await codeBlocks('docs/integration.md', 'From nothing to a verified webhook', 'sh');
  const printed = await paste(
    t,
    blocks.map((block) => block.replace('PORT=9000', `PORT=${port}`)),
  );
  t.match(printed, /pass +webhook-wrong-signature/);
  t.notMatch(printed, /^(warn|fail) /m);
  t.match(printed, /200 stored \S+\.case\.coded/);
  const [stored] = await readdir(join(cwd, '.casebridge/inbox'));
  t.equal(await readFile(join(cwd, '.casebridge/inbox', stored), 'utf8'), SAMPLE.replace('K3530', 'K358'));
});

await t.test('casebridge open finds the running sandbox', async (t) => {
  const link = await outputOf([...CASEBRIDGE, 'open', SAMPLE_FILE, '--user', 'viewer'], { cwd });
  const [, sessionId] = new RegExp(`^${sandbox.apiUrl}/spiges/session/(.+)/cases#launch=\\S+$`).exec(link);
  t.match(await sandbox.clientOf('viewer').getSession(sessionId), { status: 'ACTIVE', readOnly: true });
});
