import { setTimeout as sleep } from 'node:timers/promises';
import { percentile } from './report.ts';

export interface Timing {
  count: number;
  rate: number;
  p50: number;
  p99: number;
}

type Work = (turn: number) => Promise<unknown>;

/** Each of `clients` starts its next turn when its last has ended, for `seconds` or until `turns` are done. */
export async function closedLoop(
  { clients, seconds = Infinity, turns = Infinity }: { clients: number; seconds?: number; turns?: number },
  work: Work,
): Promise<Timing> {
  const started = performance.now();
  const times: number[] = [];
  let next = 0;
  async function client(): Promise<void> {
    while (next < turns && performance.now() < started + seconds * 1000) times.push(await timed(work(next++)));
  }
  await Promise.all(Array.from({ length: clients }, client));
  return timingOf(times, started);
}

/** Starts turns at a steady rate whether or not earlier ones have ended, so that a stall counts for all who meet it. */
export async function paced({ perSecond, turns }: { perSecond: number; turns: number }, work: Work): Promise<Timing> {
  const started = performance.now();
  const times: Promise<number>[] = [];
  for (let turn = 0; turn < turns; turn++) {
    await sleep(Math.max(0, started + (turn * 1000) / perSecond - performance.now()));
    times.push(timed(work(turn)));
  }
  return timingOf(await Promise.all(times), started);
}

async function timed(working: Promise<unknown>): Promise<number> {
  const started = performance.now();
  await working;
  return performance.now() - started;
}

function timingOf(times: number[], started: number): Timing {
  const rate = (times.length * 1000) / (performance.now() - started);
  return { count: times.length, rate, p50: percentile(times, 0.5), p99: percentile(times, 0.99) };
}

export function inTurn<Item>(items: readonly Item[], turn: number): Item {
  return items[turn % items.length] as Item;
}
