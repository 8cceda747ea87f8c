import type { Bench } from './bench.ts';
import { inTurn } from './load.ts';
import type { Hospital } from './system.ts';

/** Opens sessions beforehand. Each turn of the work that it gives lasts from an Apply until its webhook has arrived. */
export async function applyAndAwait(
  { receiver }: Bench,
  hospital: Hospital,
  count: number,
): Promise<(turn: number) => Promise<unknown>> {
  const opened = await hospital.open(count);
  return (turn) => {
    const { id, result } = inTurn(opened, turn);
    return Promise.all([receiver.arrival(`${id}:case.coded`), hospital.apply(id, result)]);
  };
}
