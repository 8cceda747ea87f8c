import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { until } from '../../test/support/until.ts';

export const ROOT = join(import.meta.dirname, '../..');
const MS_PER_TICK = 10;

export type Command = [module: string, ...args: string[]];

export interface Process {
  /** The service's own, not its launcher's. */
  pid: number;
  /** The port in its "ready" line. */
  port: number;
  stop(): Promise<unknown>;
}

/** Runs a module with its log going to a file, and waits for its "ready" line. */
export async function startProcess(
  [module, ...args]: Command,
  { env, logFile, profileDir }: { env: NodeJS.ProcessEnv; logFile: string; profileDir?: string },
): Promise<Process> {
  const log = openSync(logFile, 'w');
  const child = spawn(process.execPath, [resolve(ROOT, module), ...args], {
    env: { ...env, NODE_OPTIONS: profileDir && `--cpu-prof --cpu-prof-dir=${profileDir}` },
    stdio: ['ignore', log, 'inherit'],
  });
  closeSync(log);
  const exited = once(child, 'exit');

  const ready = await until(`${module} is ready`, () => {
    if (child.exitCode !== null) throw new Error(`${module} did not start`);
    return /^.*"msg":"ready".*\n/m.exec(readFileSync(logFile, 'utf8'))?.[0];
  });
  const { pid = child.pid, port } = JSON.parse(ready);
  return {
    pid,
    port,
    stop() {
      if (child.kill('SIGTERM')) process.kill(pid, 'SIGCONT');
      return exited;
    },
  };
}

/** One of the kernel's figures for the process's memory, in MB. Linux only. */
export function megabytes({ pid }: Process, field: string): number {
  return (Number.parseInt(readFileSync(`/proc/${pid}/status`, 'utf8').split(`${field}:`)[1] ?? '', 10) * 1024) / 1e6;
}

/** The most that the process has had resident. */
export function peakMegabytes(service: Process): number {
  return megabytes(service, 'VmHWM');
}

/** The machine's CPU time so far, and how much of it a hypervisor gave to others, in ticks. Linux only. */
export function machineTicks(): { all: number; stolen: number } {
  const ticks = readFileSync('/proc/stat', 'utf8').split(/\s+/).slice(1, 9).map(Number);
  return { all: ticks.reduce((sum, part) => sum + part), stolen: ticks[7] ?? 0 };
}

/** Notes these processes' CPU time. The function that it gives shares what they have used since among `count` turns. */
export function cpuForEach<Name extends string>(pids: Record<Name, number>): (count: number) => Record<Name, number> {
  const before = Object.entries<number>(pids).map(([name, pid]) => ({ name, pid, used: cpuMilliseconds(pid) }));
  return (count) =>
    Object.fromEntries(before.map(({ name, pid, used }) => [name, (cpuMilliseconds(pid) - used) / count])) as Record<
      Name,
      number
    >;
}

/** The CPU time of a process and of all its children so far. Linux only. */
export function cpuMilliseconds(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  const own = fields.slice(11, 15).map((ticks) => Number(ticks) * MS_PER_TICK);
  return [...own, ...children.map((child) => cpuMilliseconds(Number(child)))].reduce((sum, part) => sum + part);
}
