import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import t from 'tap';
import { ROOT } from '../../scripts/workspace.ts';

const inTap = (body) => `import t from ${JSON.stringify(import.meta.resolve('tap'))};\n${body}`;
const folder = t.testdir({
  // Makes the folder a project of its own, so that the inner tap leaves the outer one's records alone.
  '.taprc': readFileSync(join(ROOT, '.taprc')),
  'good.mjs': inTap(`
    t.test('one', async (t) => { t.pass(); t.pass('holds a # SKIP in its name'); });
    t.test('group', async (t) => { t.test('two', async (t) => t.pass()); t.test('three', async (t) => t.pass()); });`),
  'skips.mjs': inTap(`t.test('needs Redis', { skip: 'redis-server is not on PATH' }, async () => {});`),
  'bad.mjs': inTap(`t.test('wrong', async (t) => t.equal('ok 1 - a decoy\\nok 2 - and another', 'other'));`),
  test: {
    'quick.test.ts': inTap(`t.test('quick', async (t) => t.pass());`),
    'long.slow.test.ts': inTap(`t.test('slow', async (t) => t.pass());`),
  },
  'crash.mjs': 'throw new Error("before any test");',
});

function runTests(args, CI = '') {
  const outsideTap = Object.entries(process.env).filter(([name]) => !/^(_?TAP|NODE_OPTIONS)/.test(name));
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, 'scripts/test.ts'), ...args], {
    cwd: folder,
    env: { ...Object.fromEntries(outsideTap), PATH, CI },
    encoding: 'utf8',
  });
  return { status, stdout, last: stdout.trimEnd().split('\n').at(-1) };
}

t.test('counts tests, names a skip and lets it pass outside CI', async (t) => {
  const run = runTests(['good.mjs', 'skips.mjs']);
  t.has(run, { status: 0, last: '3 passed, 0 failed, 1 skipped' });
  t.equal(run.stdout.match(/ok 1 - good.mjs/g).length, 1, 'each line is printed once');
  t.match(run.stdout, /SKIPPED .*needs Redis: redis-server is not on PATH/);
});

t.test('a skip fails the run in CI, but a filter is no skip', async (t) => {
  t.has(runTests(['skips.mjs'], 'true'), { status: 1, last: '0 passed, 0 failed, 1 skipped' });
  t.has(runTests(['--grep=one', 'good.mjs'], 'true'), { status: 0, last: '1 passed, 0 failed' });
});

t.test('a slow file runs with --all, or when it is named', async (t) => {
  t.has(runTests([]), { status: 0, last: '1 passed, 0 failed' });
  t.has(runTests(['--all']), { status: 0, last: '2 passed, 0 failed' });
  t.has(runTests(['test/long.slow.test.ts']), { status: 0, last: '1 passed, 0 failed' });
});

t.test('a failure and a crash each count', async (t) => {
  const run = runTests(['bad.mjs', 'crash.mjs']);
  t.has(run, { status: 1, last: '0 passed, 2 failed' });
  t.match(run.stdout, /FAILED .*bad.mjs > wrong/);
});
