import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from '../../support/until.ts';

// Debian puts servers where an ordinary user's PATH does not look.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

export const skipWithout = (program) =>
  spawnSync('sh', ['-c', 'command -v "$0"', program], { env }).status !== 0 && `${program} is not installed`;

/** Runs a server in a folder that holds `files`, until it accepts connections on this loopback port. */
export async function startProgram(program, { port, files, argumentsFor }) {
  const folder = mkdtempSync(join(tmpdir(), `casebridge-${program}-`));
  // Started by root, it goes on as another user.
  chmodSync(folder, 0o755);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const child = spawn(program, argumentsFor(folder), { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  let output = '';
  child.stderr.on('data', (chunk) => {
    output += chunk;
  });

  await until(`${program} listens`, () => {
    if (child.exitCode !== null) throw new Error(`${program} did not start: ${output}`);
    return accepts(port);
  });
  return {
    output: () => output,
    async stop() {
      child.kill();
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

function accepts(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(Boolean, () => false)
    .finally(() => socket.destroy());
}

/** Runs `work` in loops side by side. The function returned stops them, and waits for them. */
export function keepBusy(loops, work) {
  let stopped = false;
  const running = Promise.all(
    Array.from({ length: loops }, async (_, loop) => {
      while (!stopped) await work(loop);
    }),
  );
  return () => {
    stopped = true;
    return running;
  };
}

/** The one line with which a service refuses to start. */
export async function refusalOf(service) {
  await until('it exits', () => !service.isAlive() || service.logged('ready')[0]);
  if (service.isAlive()) throw new Error('It started');
  const code = await service.exited;
  if (code !== 1 || service.lines.length !== 1) throw new Error(`It ended with ${code}: ${service.lines.join('\n')}`);
  return service.lines[0];
}

export const metricsOf = async ({ operationsUrl }) => (await fetch(`${operationsUrl}/metrics`)).text();
