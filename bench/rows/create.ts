import type { Row } from '../support/bench.ts';
import { connect } from '../support/http.ts';
import { closedLoop, type Timing } from '../support/load.ts';
import { cpuMilliseconds } from '../support/processes.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { startSystem, usualRequest } from '../support/system.ts';

const LOAD = { clients: 32, seconds: 5 };

interface Cost {
  apiCpu: number;
  databaseCpu: number;
}

export const create: Row = async (bench) => {
  const system = await startSystem(bench);
  const hospital = await system.addHospital();
  const { env } = await bench.newStorage();
  const { pid, port } = await bench.start(['bench/baselines/api.ts'], { ...env, ISSUER: hospital.issuer });
  const bare = connect(`http://127.0.0.1:${port}`);

  async function load(apiPid: number, work: () => Promise<unknown>): Promise<Timing & Cost> {
    const before = { api: cpuMilliseconds(apiPid), database: cpuMilliseconds(bench.databasePid) };
    const timing = await closedLoop(LOAD, work);
    return {
      ...timing,
      apiCpu: (cpuMilliseconds(apiPid) - before.api) / timing.count,
      databaseCpu: (cpuMilliseconds(bench.databasePid) - before.database) / timing.count,
    };
  }

  const rounds = await alternate(bench.rounds, {
    ours: () => load(system.api.pid, () => hospital.create()),
    baseline: () => load(pid, () => bare('POST', '/create', { token: hospital.token, body: usualRequest() })),
  });
  return [
    compared('Create, 32 connections', rounds, 'rate', { atLeast: 0.7 }),
    compared('Create, p99', rounds, 'p99', { atMost: 2 }),
    compared("Create, the API's CPU time for one", rounds, 'apiCpu'),
    compared("Create, PostgreSQL's CPU time for one", rounds, 'databaseCpu'),
  ];
};
