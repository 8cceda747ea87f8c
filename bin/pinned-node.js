// Plain JavaScript, because it runs on whichever Node the user has, from 20 on.
import { fork, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

export const PINNED = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).dependencies.node;
const PARENT_CHECK_MS = 250;
const NODE_FLAGS = [
  // On a large machine Node gives short-lived objects 192 MB, a third of what the API may use.
  '--max-semi-space-size=16',
  // V8's four helper threads would take the cores from the event loop whenever a large document is collected.
  '--v8-pool-size=1',
];

/** These take effect only at Node's start. A value in NODE_OPTIONS stands. */
export function missingFlags() {
  return NODE_FLAGS.filter((flag) => !process.env.NODE_OPTIONS?.includes(flag.split('=')[0]));
}

/** The path of the Node that Casebridge is tested on, which is installed as the npm package `node`. */
export function pinnedNode() {
  if (process.versions.node === PINNED) return process.execPath;
  const installed = installedNode();
  if (installed && spawnSync(installed, ['--version'], { encoding: 'utf8' }).stdout?.trim() === `v${PINNED}`) {
    return installed;
  }
  if (Number.parseInt(process.versions.node, 10) >= Number.parseInt(PINNED, 10)) return process.execPath;
  console.error(
    `casebridge: Node ${PINNED} was not installed with the dependencies, and this is Node ${process.versions.node}. ` +
      'Install again with install scripts allowed (in a checkout: npm start).',
  );
  process.exit(1);
}

/** Runs a module as if it were this process: signals go to it, and its exit code becomes ours. */
export function runOn(node, module, args) {
  process.env.NODE_OPTIONS = [...missingFlags(), process.env.NODE_OPTIONS ?? ''].join(' ').trim();
  // A checkout's demo hospital has Node strip the types of its page, and Node would warn of that at every start.
  const execArgv = ['--disable-warning=ExperimentalWarning'];
  // Node has it from 22.15 on. Without it this process stays, and holds some 45 MB.
  if (process.platform !== 'win32') process.execve?.(node, [node, ...execArgv, module, ...args], process.env);
  const child = fork(module, args, { execPath: node, execArgv, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

/** npx runs us under a shell that dies of SIGTERM without passing it on. */
export function stopWithNpx() {
  if (process.env.npm_command !== 'exec' || !/^["']?casebridge\b/.test(process.env.npm_lifecycle_script ?? '')) return;
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_CHECK_MS).unref();
}

function installedNode() {
  try {
    return join(dirname(createRequire(import.meta.url).resolve('node/package.json')), 'bin', 'node');
  } catch {
    return undefined;
  }
}
