import { execFileSync } from 'node:child_process';
import { cp, mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench, Row } from '../support/bench.ts';
import { applyAndAwait } from '../support/deliver.ts';
import { closedLoop } from '../support/load.ts';
import { megabytes, type Process, ROOT } from '../support/processes.ts';
import { alone } from '../support/report.ts';
import { startSystem } from '../support/system.ts';

const STAYS = 500;
// V8 looks for memory to give back at least every 100 seconds.
const REST_MS = 130_000;

/** The files that a package holds. A checkout's source would also keep Node's TypeScript compiler in memory. */
async function install(bench: Bench): Promise<string> {
  execFileSync(process.execPath, [join(ROOT, 'scripts/build-package.ts')]);
  const folder = await mkdtemp(join(tmpdir(), 'casebridge-installed-'));
  bench.defer(() => rm(folder, { recursive: true }));
  for (const path of ['bin', 'dist', 'package.json'])
    await cp(join(ROOT, path), join(folder, path), { recursive: true });
  await symlink(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

function resident(when: string, services: Process[]): string[] {
  const sum = (field: string): number => services.reduce((total, service) => total + megabytes(service, field), 0);
  const program = Math.max(...services.map((service) => megabytes(service, 'RssFile')));
  return [
    alone(`API and worker, idle ${when}`, sum('VmRSS'), ' MB', { atMost: 200 }),
    alone("The same, with Node's own program counted once", sum('RssAnon') + program, ' MB'),
  ];
}

export const idle: Row = async (bench) => {
  const system = await startSystem(bench, await install(bench));
  const services = [system.api, await system.startWorker()];
  await sleep(10_000);
  const lines = resident('after their start', services);
  await closedLoop({ clients: 8, turns: STAYS }, await applyAndAwait(bench, await system.addHospital(), STAYS));
  await sleep(REST_MS);
  return [...lines, ...resident(`two minutes after ${STAYS} stays`, services)];
};
