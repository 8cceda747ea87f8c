import { machineTicks } from './processes.ts';

type Side = 'ours' | 'baseline';

/** What each side measured, and the share of the CPU time that a hypervisor gave to others meanwhile. */
export type Round<Figures> = Record<Side, Figures> & { stolen: number };

const TOLERATED_SHARE = 0.03;
const EXTRA_ROUNDS_MS = 90_000;

/**
 * Runs the sides in turn, after one round that only warms them up. Who goes first changes with each round.
 * Rounds that the hypervisor disturbed are made up for, for a while; which are kept never depends on their figures.
 */
export async function alternate<Figures>(
  count: number,
  sides: Record<Side, () => Promise<Figures>>,
): Promise<Round<Figures>[]> {
  await runRound(sides, 0);
  const rounds: Round<Figures>[] = [];
  while (rounds.length < count) rounds.push(await runRound(sides, rounds.length + 1));

  const giveUpAt = performance.now() + EXTRA_ROUNDS_MS;
  while (rounds.filter(({ stolen }) => stolen <= TOLERATED_SHARE).length < count && performance.now() < giveUpAt) {
    rounds.push(await runRound(sides, rounds.length + 1));
  }
  return rounds.toSorted((one, other) => one.stolen - other.stolen).slice(0, count);
}

async function runRound<Figures>(sides: Record<Side, () => Promise<Figures>>, number: number): Promise<Round<Figures>> {
  const before = machineTicks();
  const figures =
    number % 2 === 0
      ? { baseline: await sides.baseline(), ours: await sides.ours() }
      : { ours: await sides.ours(), baseline: await sides.baseline() };
  const after = machineTicks();
  return { ...figures, stolen: (after.stolen - before.stolen) / (after.all - before.all) };
}
