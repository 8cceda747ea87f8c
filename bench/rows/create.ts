import type { Row } from '../support/bench.ts';
import { connect } from '../support/http.ts';
import { closedLoop, inTurn, type Timing } from '../support/load.ts';
import { cpuForEach } from '../support/processes.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { MANY_USERS, startSystem, usualRequest } from '../support/system.ts';

const LOAD = { clients: 32, seconds: 5 };

export const create: Row = async (bench) => {
  const system = await startSystem(bench);
  const hospital = await system.addHospital({}, MANY_USERS);
  const { env } = await bench.newStorage();
  const { pid, port } = await bench.start(['bench/baselines/api.ts'], { ...env, ISSUER: hospital.issuer });
  const bare = connect(`http://127.0.0.1:${port}`);

  async function load(
    api: number,
    work: (turn: number) => Promise<unknown>,
  ): Promise<Timing & Record<'api' | 'database', number>> {
    const cpu = cpuForEach({ api, database: bench.databasePid });
    const timing = await closedLoop(LOAD, work);
    return { ...timing, ...cpu(timing.count) };
  }

  const rounds = await alternate(bench.rounds, {
    ours: () => load(system.api.pid, () => hospital.create()),
    baseline: () =>
      load(pid, (turn) => bare('POST', '/create', { token: inTurn(hospital.tokens, turn), body: usualRequest() })),
  });
  return [
    compared('Create, 32 connections', rounds, 'rate', { atLeast: 0.7 }),
    compared('Create, p99', rounds, 'p99', { atMost: 2 }),
    compared("Create, the API's CPU time for one", rounds, 'api'),
    compared("Create, PostgreSQL's CPU time for one", rounds, 'database'),
  ];
};
