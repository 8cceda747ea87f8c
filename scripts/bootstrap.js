// Usage: node scripts/bootstrap.js MODULE [ARGUMENT...]
// Installs and builds whatever is missing or stale, then runs MODULE on the pinned Node. It starts on a fresh clone
// with Node 20, so it is plain JavaScript without dependencies. Standard output is left to MODULE.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PINNED, pinnedNode, runOn } from '../bin/pinned-node.js';

const PNPM = 'pnpm@12.30.1';
const ROOT = fileURLToPath(new URL('..', import.meta.url));
const STAMPS = join(ROOT, 'node_modules/.cache/casebridge');
const NOT_INPUTS = new Set(['node_modules', 'dist', 'test']);
const [module, ...args] = process.argv.slice(2);

await whenStale('install', ['pnpm-lock.yaml', 'pnpm-workspace.yaml'], 'node_modules/.bin/tap', install);
const node = pinnedNode();
process.env.PATH = [dirname(node), join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter);

for (const [name, folder] of Object.entries({ 'coding page': 'services/coding-ui', console: 'services/console' })) {
  const inputs = ['pnpm-lock.yaml', folder, 'packages/ui', 'packages/spiges/src'];
  await whenStale(basename(folder), inputs, `${folder}/dist/index.html`, () =>
    run(`Building the ${name}`, 'node_modules/.bin/vite', ['build', '--logLevel=warn'], folder),
  );
}
if (['test', 'test:install'].includes(process.env.npm_lifecycle_event)) {
  await whenStale('tap', ['pnpm-lock.yaml', '.taprc'], '.tap', () => run('Preparing tap', 'tap', ['build']));
}
runOn(node, join(ROOT, module), args);

async function install() {
  // npm has been here first when it installs us from a git URL, and pnpm cannot work with its layout.
  if (existsSync(join(ROOT, 'node_modules/.package-lock.json')))
    rmSync(join(ROOT, 'node_modules'), { recursive: true });
  // The packages will run on the pinned Node, so pnpm is not to judge them by the one that it runs on.
  const flags = ['--frozen-lockfile', '--reporter=append-only', `--config.node-version=${PINNED}`];
  await run('Installing dependencies', 'npx', ['-y', PNPM, 'install', ...flags]);
}

/** Does the work unless `output` exists and was made from the present content of `inputs`. */
async function whenStale(name, inputs, output, work) {
  const stamp = join(STAMPS, name);
  const digest = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) digest.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  const wanted = digest.digest('hex');
  if (existsSync(join(ROOT, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;

  rmSync(stamp, { force: true });
  await work();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, wanted);
}

function filesUnder(path) {
  if (NOT_INPUTS.has(basename(path))) return [];
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

async function run(doing, command, commandArgs, folder = '.') {
  console.error(`${doing}…`);
  const child = spawn(command, commandArgs, { cwd: join(ROOT, folder), stdio: ['ignore', 2, 2], detached: true });
  // To the whole group, because npx passes no signal on.
  const forward = (signal) => process.kill(-child.pid, signal);
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, forward);
  const [code, signal] = await once(child, 'exit').catch((error) => [error.message]);
  for (const signal of signals) process.off(signal, forward);
  if (code === 0) return;
  console.error(`${doing} failed (${signal ?? code}).`);
  process.exit(1);
}
