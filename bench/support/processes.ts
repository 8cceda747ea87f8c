import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../../test/support/until.ts';

const ROOT = join(import.meta.dirname, '../..');
const MS_PER_TICK = 10;

export interface Process {
  pid: number;
  /** The port in its "ready" line. */
  port: number;
  stop(): Promise<unknown>;
}

/** Runs a module of this repository with its log going to a file, and waits for its "ready" line. */
export async function startProcess(
  module: string,
  { env, logFile, profileDir }: { env: NodeJS.ProcessEnv; logFile: string; profileDir?: string },
): Promise<Process> {
  const flags = profileDir ? ['--cpu-prof', `--cpu-prof-dir=${profileDir}`] : [];
  const log = openSync(logFile, 'w');
  const child = spawn(process.execPath, [...flags, join(ROOT, module)], { env, stdio: ['ignore', log, 'inherit'] });
  closeSync(log);
  const exited = once(child, 'exit');

  const ready = await until(`${module} is ready`, () => {
    if (child.exitCode !== null) throw new Error(`${module} did not start`);
    return /^.*"msg":"ready".*\n/m.exec(readFileSync(logFile, 'utf8'))?.[0];
  });
  return {
    pid: child.pid as number,
    port: JSON.parse(ready).port,
    stop() {
      child.kill('SIGCONT');
      // A profile is written only on an orderly exit.
      child.kill(profileDir ? 'SIGTERM' : 'SIGKILL');
      return exited;
    },
  };
}

/** The most that the process has had resident, in MB. Linux only. */
export function peakMegabytes({ pid }: Process): number {
  return (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024) / 1e6;
}

/** The CPU time of a process and of all its children so far. Linux only. */
export function cpuMilliseconds(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  const own = fields.slice(11, 15).map((ticks) => Number(ticks) * MS_PER_TICK);
  return [...own, ...children.map((child) => cpuMilliseconds(Number(child)))].reduce((sum, part) => sum + part);
}
