// Runs Schemathesis with openapi.yaml against a sandbox: no 5xx, and no answer that the document does not describe.
// Further arguments go to Schemathesis, such as --max-examples=500 --seed=2.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const VERSION = '4.32.5';
const ROOT = join(import.meta.dirname, '../..');
const VENV = join(ROOT, '.cache', `schemathesis-${VERSION}`);
// The API takes more forms than the document lists, and rightly refuses XML that is only a string to the document,
// so whether a request is accepted is not checked.
const CHECKS = [
  'not_a_server_error',
  'status_code_conformance',
  'content_type_conformance',
  'response_headers_conformance',
  'response_schema_conformance',
];

if (!existsSync(join(VENV, 'bin/schemathesis'))) {
  execFileSync('python3', ['-m', 'venv', VENV], { stdio: 'inherit' });
  execFileSync(join(VENV, 'bin/pip'), ['install', '--quiet', `schemathesis==${VERSION}`], { stdio: 'inherit' });
}

const scratch = await mkdtemp(join(tmpdir(), 'casebridge-schema-'));
const sandbox = spawn(
  process.execPath,
  [join(ROOT, 'bin/casebridge.js'), 'sandbox', '--port=0', '--json', `--data-dir=${join(scratch, 'data')}`],
  { env: { ...process.env, DATABASE_URL: '', REDIS_URL: '' }, stdio: ['ignore', 'pipe', 'inherit'] },
);
const stopped = once(sandbox, 'exit');

try {
  const { value: ready } = await createInterface({ input: sandbox.stdout })[Symbol.asyncIterator]().next();
  if (!ready) throw new Error('The sandbox did not start');
  const options = [
    `--url=${JSON.parse(ready).apiUrl}`,
    `--checks=${CHECKS}`,
    '--phases=examples,coverage,fuzzing',
    '--max-examples=25',
    '--seed=1',
    '--max-redirects=0',
    '--suppress-health-check=all',
    '--warnings=off',
    ...process.argv.slice(2),
  ];
  const schemathesis = spawn(join(VENV, 'bin/schemathesis'), ['run', join(ROOT, 'openapi.yaml'), ...options], {
    cwd: scratch,
    stdio: 'inherit',
    env: {
      ...process.env,
      SANDBOX: ready,
      SCHEMATHESIS_HOOKS: join(import.meta.dirname, 'hooks.py'),
      PYTHONDONTWRITEBYTECODE: '1',
    },
  });
  process.exitCode = (await once(schemathesis, 'exit'))[0] ?? 1;
} finally {
  sandbox.kill('SIGTERM');
  await stopped;
  await rm(scratch, { recursive: true, force: true });
}
