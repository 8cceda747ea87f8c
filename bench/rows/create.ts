import type { Row } from '../support/bench.ts';
import { connect } from '../support/http.ts';
import { closedLoop } from '../support/load.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { startSystem, usualRequest } from '../support/system.ts';

const LOAD = { clients: 32, seconds: 5 };

export const create: Row = async (bench) => {
  const hospital = await (await startSystem(bench)).addHospital();
  const { env } = await bench.newStorage();
  const { port } = await bench.start(['bench/baselines/api.ts'], { ...env, ISSUER: hospital.issuer });
  const bare = connect(`http://127.0.0.1:${port}`);

  const rounds = await alternate(bench.rounds, {
    ours: () => closedLoop(LOAD, () => hospital.create()),
    baseline: () => closedLoop(LOAD, () => bare('POST', '/create', { token: hospital.token, body: usualRequest() })),
  });
  return [
    compared('Create, 32 connections', rounds, 'rate', { atLeast: 0.7 }),
    compared('Create, p99', rounds, 'p99', { atMost: 2 }),
  ];
};
