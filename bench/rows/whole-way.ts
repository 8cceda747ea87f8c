import type { Bench, Row } from '../support/bench.ts';
import { installCommit } from '../support/commit.ts';
import { closedLoop, inTurn } from '../support/load.ts';
import { cpuForEach } from '../support/processes.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { MANY_USERS, startSystem } from '../support/system.ts';

const LOAD = { clients: 32, turns: 2000 };

type Figures = Record<'rate' | 'api' | 'worker' | 'database', number>;

/** Starts a system, and gives one round on it: from the first Apply until the last webhook has arrived. */
async function roundOn(bench: Bench, folder?: string): Promise<() => Promise<Figures>> {
  const system = await startSystem(bench, folder);
  const worker = await system.startWorker();
  const hospital = await system.addHospital({}, MANY_USERS);

  return async () => {
    const opened = await hospital.open(LOAD.turns);
    const cpu = cpuForEach({ api: system.api.pid, worker: worker.pid, database: bench.databasePid });
    const started = performance.now();
    await Promise.all([
      bench.receiver.arrivals(LOAD.turns),
      closedLoop(LOAD, (turn) => hospital.apply(inTurn(opened, turn).id, inTurn(opened, turn).result)),
    ]);
    return { rate: (LOAD.turns * 1000) / (performance.now() - started), ...cpu(LOAD.turns) };
  };
}

export const wholeWay: Row = async (bench) => {
  const baseline = await roundOn(bench, installCommit(bench.baseline));
  const rounds = await alternate(bench.rounds, { ours: await roundOn(bench), baseline });
  return [
    compared(`Applied and delivered, 32 connections, against ${bench.baseline}`, rounds, 'rate', { atLeast: 1.6 }),
    compared("Applied and delivered, the API's CPU time for one", rounds, 'api'),
    compared("Applied and delivered, the worker's CPU time for one", rounds, 'worker'),
    compared("Applied and delivered, PostgreSQL's CPU time for one", rounds, 'database'),
  ];
};
