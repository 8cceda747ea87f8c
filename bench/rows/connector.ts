import type { Row } from '../support/bench.ts';
import { hospitalWithConnector } from '../support/connector.ts';
import { applyAndAwait } from '../support/deliver.ts';
import { closedLoop, type Timing } from '../support/load.ts';
import { compared } from '../support/report.ts';
import { alternate, type Round } from '../support/rounds.ts';
import { type Hospital, startSystem } from '../support/system.ts';
import { timeApplies } from './apply-latency.ts';

export const connector: Row = async (bench) => {
  const system = await startSystem(bench);
  await system.startWorker();
  const [inside, direct] = [await hospitalWithConnector(bench, system), await system.addHospital()];
  const compare = (round: (hospital: Hospital) => Promise<Timing>): Promise<Round<Timing>[]> =>
    alternate(bench.rounds, { ours: () => round(inside), baseline: () => round(direct) });

  const busy = await compare(async (hospital) =>
    closedLoop({ clients: 32, turns: 500 }, await applyAndAwait(bench, hospital, 500)),
  );
  const steady = await compare((hospital) => timeApplies(bench, hospital, { perSecond: 50, turns: 150 }));
  return [
    compared('Applied and delivered, by connector against directly', busy, 'rate'),
    compared('Apply to receiver at 50/s, by connector against directly, p50', steady, 'p50'),
  ];
};
