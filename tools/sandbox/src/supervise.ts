import { type ChildProcess, fork } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export interface SupervisedService {
  /** Resolves with the first process's id once it is ready, and rejects if it ends before that. */
  ready: Promise<number>;
  stop(): Promise<void>;
}

interface Supervision {
  /** The module of the casebridge command. */
  cli: string;
  name: 'api' | 'worker';
  env: NodeJS.ProcessEnv;
  metricsPort: number;
  dataDir: string;
  onRestart(pid: number): Promise<void>;
}

const POLL_MS = 50;
const FIRST_RESTART_WAIT_MS = 100;
const LONGEST_RESTART_WAIT_MS = 5000;
const KILL_AFTER_MS = 8000;

/** Runs `casebridge api` or `casebridge worker` as a process of its own, and starts it again when it dies. */
export function supervise({ cli, name, env, metricsPort, dataDir, onRestart }: Supervision): SupervisedService {
  const logFile = join(dataDir, `${name}.log`);
  const log = openSync(logFile, 'w', 0o600);
  const stopping = new AbortController();
  const ready = Promise.withResolvers<number>();
  let child: ChildProcess;

  async function keepRunning(): Promise<void> {
    let waitMs = FIRST_RESTART_WAIT_MS;
    for (let restarts = 0; !stopping.signal.aborted; restarts++) {
      // Detached, so that Ctrl-C reaches the sandbox alone, which stops things in order.
      child = fork(cli, [name], {
        env: { ...env, METRICS_PORT: String(metricsPort) },
        stdio: ['ignore', log, 'inherit', 'ipc'],
        execArgv: [],
        detached: true,
      });
      const ended = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
      const pid = await pidOnceReady(child, metricsPort);
      if (restarts === 0 && pid === undefined) {
        return ready.reject(new Error(`The ${name} did not start. Its log is ${logFile}.`));
      }
      if (pid !== undefined) {
        waitMs = FIRST_RESTART_WAIT_MS;
        if (restarts === 0) ready.resolve(pid);
        else await onRestart(pid).catch((error: Error) => console.error(error.message));
      }
      await ended;
      if (stopping.signal.aborted) return;
      console.error(`The ${name} ended (${child.signalCode ?? `code ${child.exitCode}`}). Starting it again.`);
      await sleep(waitMs, undefined, { signal: stopping.signal }).catch(() => {});
      waitMs = Math.min(waitMs * 2, LONGEST_RESTART_WAIT_MS);
    }
  }

  const finished = keepRunning();
  return {
    ready: ready.promise,
    async stop(): Promise<void> {
      stopping.abort();
      child.kill('SIGTERM');
      const deadline = setTimeout(() => child.kill('SIGKILL'), KILL_AFTER_MS);
      await finished;
      clearTimeout(deadline);
      closeSync(log);
    },
  };
}

async function pidOnceReady(child: ChildProcess, metricsPort: number): Promise<number | undefined> {
  while (child.exitCode === null && child.signalCode === null) {
    const answer = await fetch(`http://127.0.0.1:${metricsPort}/readyz`, { signal: AbortSignal.timeout(5000) }).catch(
      () => undefined,
    );
    await answer?.body?.cancel();
    if (answer?.ok) return child.pid;
    await sleep(POLL_MS);
  }
  return undefined;
}
