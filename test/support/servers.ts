import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { startPostgres } from '../../tools/sandbox/src/postgres.ts';
import { until } from './until.ts';

export const skipWithoutRedis = spawnSync('redis-server', ['--version']).error && 'redis-server is not on PATH';

export async function startDatabase() {
  const dataDir = await mkdtemp(join(tmpdir(), 'casebridge-test-'));
  const port = await freePort();
  let server = await startPostgres({ dataDir, port });
  return {
    url: server.url,
    dataDir,
    halt: () => server.stop(),
    async resume() {
      server = await startPostgres({ dataDir, port });
    },
    async stop() {
      await server.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}

/** `argumentsFor(port)` gives the command line, for a Redis that differs from the usual. */
export async function startRedis(argumentsFor = (port: string) => ['--port', port]) {
  const port = String(await freePort());
  const cwd = await mkdtemp(join(tmpdir(), 'casebridge-redis-'));
  let child: ChildProcessWithoutNullStreams;

  async function resume() {
    child = spawn('redis-server', [...argumentsFor(port), '--bind', '127.0.0.1'], { cwd });
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
    });
    await until('Redis is up', () => /Ready to accept|Sentinel ID/.test(output));
  }

  async function halt() {
    if (child.kill('SIGKILL')) await once(child, 'exit');
    await rm(join(cwd, 'dump.rdb'), { force: true });
  }

  await resume();
  return {
    url: `redis://127.0.0.1:${port}`,
    port,
    /** Kills it, and with it all that it holds. */
    halt,
    resume,
    signal: (name: NodeJS.Signals) => child.kill(name),
    command: (...words: string[]) => spawnSync('redis-cli', ['-p', port, ...words], { encoding: 'utf8' }).stdout,
    stop: () => halt().then(() => rm(cwd, { recursive: true, force: true })),
  };
}
