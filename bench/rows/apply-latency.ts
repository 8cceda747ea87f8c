import { randomUUID } from 'node:crypto';
import type { Bench, Row } from '../support/bench.ts';
import { installCommit } from '../support/commit.ts';
import { applyAndAwait } from '../support/deliver.ts';
import { connect } from '../support/http.ts';
import { paced, type Timing } from '../support/load.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { type Hospital, MANY_USERS, startSystem, usualResult } from '../support/system.ts';

const PACE = { perSecond: 50, turns: 500 };

/** The time from the start of each Apply until its webhook has arrived. */
export async function timeApplies(bench: Bench, hospital: Hospital, pace = PACE): Promise<Timing> {
  return paced(pace, await applyAndAwait(bench, hospital, pace.turns));
}

async function servedHospital(bench: Bench, folder?: string): Promise<Hospital> {
  const system = await startSystem(bench, folder);
  await system.startWorker();
  return system.addHospital({}, MANY_USERS);
}

export const applyAgainstCommit: Row = async (bench) => {
  const theirs = await servedHospital(bench, installCommit(bench.baseline));
  const ours = await servedHospital(bench);
  const rounds = await alternate(bench.rounds, {
    ours: () => timeApplies(bench, ours),
    baseline: () => timeApplies(bench, theirs),
  });
  return (['p50', 'p99'] as const).map((key) =>
    compared(`Apply to receiver at 50/s, ${key}, against ${bench.baseline}`, rounds, key, { atMost: 0.6 }),
  );
};

export const applyLatency: Row = async (bench) => {
  const hospital = await servedHospital(bench);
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
