import { randomUUID } from 'node:crypto';
import type { Bench, Row } from '../support/bench.ts';
import { connect } from '../support/http.ts';
import { inTurn, paced, type Timing } from '../support/load.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { type Hospital, startSystem, usualResult } from '../support/system.ts';

const PACE = { perSecond: 50, turns: 500 };

/** The time from the start of each Apply until its webhook has arrived. */
export async function timeApplies({ receiver }: Bench, hospital: Hospital): Promise<Timing> {
  const opened = await hospital.open(PACE.turns);
  return paced(PACE, (turn) => {
    const { id, result } = inTurn(opened, turn);
    return Promise.all([receiver.arrival(`${id}:case.coded`), hospital.apply(id, result)]);
  });
}

export const applyLatency: Row = async (bench) => {
  const system = await startSystem(bench);
  await system.startWorker();
  const hospital = await system.addHospital();
  const { env } = await bench.newStorage();
  const bare = connect(`http://127.0.0.1:${(await bench.start(['bench/baselines/api.ts'], env)).port}`);
  await bench.start(['bench/baselines/worker.ts'], { ...env, WEBHOOK_URL: bench.receiver.url });

  const rounds = await alternate(bench.rounds, {
    ours: () => timeApplies(bench, hospital),
    baseline: () =>
      paced(PACE, () => {
        const id = randomUUID();
        return Promise.all([bench.receiver.arrival(id), bare('POST', `/apply/${id}`, { body: usualResult })]);
      }),
  });
  return [
    compared('Apply to receiver at 50/s, p50', rounds, 'p50', { atMost: 2.5 }),
    compared('Apply to receiver at 50/s, p99', rounds, 'p99', { atMost: 2.5 }),
  ];
};
