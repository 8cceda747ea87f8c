import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createClient } from '../../../packages/client/src/index.ts';
import { ROOT } from '../../../scripts/workspace.ts';
import { call } from '../../support/stack.ts';
import { until } from '../../support/until.ts';
import { CASEBRIDGE, scratchFolder, terminal } from './command.ts';

export const SAMPLE_FILE = join(ROOT, 'examples/spiges/appendicitis.xml');
export const SAMPLE = await readFile(SAMPLE_FILE, 'utf8');

const START_TIMEOUT_MS = 240_000;

/** Starts a command in a process group of its own, as a terminal does. */
export function launch(t, [command, ...args], { cwd, env } = {}) {
  const child = spawn(command, args, { cwd, env: { ...terminal, ...env }, detached: true });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  // "close" waits for every process that inherited the output.
  const closed = once(child, 'close').then(([code, signal]) => code ?? signal);
  let isClosed = false;
  child.once('close', () => {
    isClosed = true;
  });
  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    await until(`${command} has ended on ${signal}`, () => isClosed).catch((error) => {
      process.kill(-child.pid, 'SIGKILL');
      throw error;
    });
    return closed;
  }
  t.teardown(() => stop());

  async function printed(pattern) {
    await until(
      `${pattern} is printed`,
      () => pattern.test(output.stdout) || child.exitCode !== null,
      START_TIMEOUT_MS,
    );
    if (child.exitCode !== null) throw new Error(`${command} ended with ${await closed}:\n${output.stderr}`);
    return pattern.exec(output.stdout)[0];
  }
  return { pid: child.pid, output, closed, stop, printed };
}

/** A sandbox on free ports, with its data under `cwd`. */
export async function startSandbox(t, { command = [...CASEBRIDGE, 'sandbox'], flags = [], cwd, env } = {}) {
  const folder = cwd ?? (await scratchFolder(t));
  const launched = launch(t, [...command, '--port', '0', '--json', ...flags], { cwd: folder, env });
  const running = JSON.parse(await launched.printed(/^\{.*\n/m));
  const tokenOf = async (user) => (await call(`${running.hisUrl}/token/${user}`)).body;
  const stay = async (sessionId) => (await call(`${running.hisUrl}/stays/${sessionId}`)).body;

  return {
    ...running,
    ...launched,
    cwd: folder,
    tokenOf,
    clientOf: (user) => createClient({ baseUrl: running.apiUrl, token: () => tokenOf(user) }),
    admin: (method, path, body) =>
      call(`${running.apiUrl}/api/v1/admin${path}`, { method, body, token: running.adminToken }),
    /** What the demo hospital holds on a session, once it has taken the webhook. */
    async received(sessionId) {
      await until('the demo hospital has taken the webhook', async () => (await stay(sessionId)).outcome);
      const { status, body } = await call(`${running.hisUrl}/stays/${sessionId}/result.xml`);
      return { ...(await stay(sessionId)), result: status === 200 ? body : undefined };
    },
  };
}

function livingProcesses() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

/** The process and all its descendants. */
export function familyOf(pid, all = livingProcesses()) {
  return [pid, ...all.filter(({ parent }) => parent === pid).flatMap((child) => familyOf(child.pid, all))];
}

export function survivorsOf(pids) {
  return livingProcesses().flatMap(({ pid }) => (pids.includes(pid) ? pid : []));
}
