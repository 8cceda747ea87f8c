import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { until } from './until.ts';

const QUICK_IMPORTS = new URL('../../bin/quick-imports.js', import.meta.url).href;
const FOLDERS = { api: 'api', worker: 'webhook-worker' };

/** Starts the API or a worker as a process of its own, with only these settings. */
export function spawnService(kind, env) {
  const main = fileURLToPath(new URL(`../../services/${FOLDERS[kind]}/src/main.ts`, import.meta.url));
  const { NODE_COMPILE_CACHE } = process.env;
  const child = spawn(process.execPath, ['--import', QUICK_IMPORTS, main], {
    env: { NODE_COMPILE_CACHE, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const lines = [];
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', (line) => lines.push(line));
  const exited = once(child, 'close').then(([code]) => code);
  const isAlive = () => child.exitCode === null && child.signalCode === null;
  const logged = (message) =>
    lines.filter((line) => line.includes(`"msg":"${message}`)).map((line) => JSON.parse(line));

  const service = {
    pid: child.pid,
    lines,
    exited,
    isAlive,
    logged,
    signal: (name) => child.kill(name),
    stop(signal = 'SIGKILL') {
      child.kill(signal);
      return exited;
    },
    async ready() {
      await until(`the ${kind} is ready`, () => logged('ready')[0] || !isAlive());
      if (!isAlive()) throw new Error(`The ${kind} did not start: ${await exited.then(() => lines.join('\n'))}`);
      const [{ port, metricsPort }] = logged('ready');
      return Object.assign(service, {
        url: `http://127.0.0.1:${port}`,
        operationsUrl: `http://127.0.0.1:${metricsPort}`,
      });
    },
  };
  return service;
}
