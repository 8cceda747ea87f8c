import { performance } from 'node:perf_hooks';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LOOK_EVERY_MS = 30_000;
// Giving memory back pauses the process and drops compiled code, so light traffic must not count as idle.
const IDLE_UTILIZATION = 0.01;
const WORTH_BYTES = 8 * 1024 * 1024;

setFlagsFromString('--expose-gc');
export const collectGarbage: NodeJS.GCFunction = runInNewContext('gc');

/** On a large machine V8 lets the heap grow to four times what is alive, and dead documents would fill it. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=50');
}

/** Gives back what loading has left behind, and later what a busy spell has. V8 would keep some 50 MB for good. */
export function releaseMemoryWhenIdle(): void {
  const heapBytes = (): number => getHeapStatistics().total_physical_size;
  function release(): number {
    collectGarbage({ type: 'major', execution: 'sync', flavor: 'last-resort' });
    return heapBytes();
  }

  let settled = release();
  let before = performance.eventLoopUtilization();
  setInterval(() => {
    const isIdle = performance.eventLoopUtilization(before).utilization < IDLE_UTILIZATION;
    if (isIdle && heapBytes() > settled + WORTH_BYTES) settled = release();
    before = performance.eventLoopUtilization();
  }, LOOK_EVERY_MS).unref();
}
