import { randomUUID } from 'node:crypto';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { hospitalWithBacklog, refill } from '../support/backlog.ts';
import type { Bench, Row } from '../support/bench.ts';
import { usualDocument } from '../support/documents.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { MANY_USERS, startSystem } from '../support/system.ts';
import { timeApplies } from './apply-latency.ts';

/** From the call that resumes deliveries to the last one's arrival. */
async function timeDrain(
  { receiver }: Bench,
  count: number,
  resume: () => Promise<unknown>,
): Promise<{ rate: number }> {
  const started = performance.now();
  await Promise.all([receiver.arrivals(count), resume()]);
  return { rate: (count * 1000) / (performance.now() - started) };
}

export const drain: Row = async (bench) => {
  const count = 20_000;
  const system = await startSystem(bench);
  const hospital = await hospitalWithBacklog(system, count, { webhookMaxConcurrency: 50 });
  await system.startWorker();

  const { env } = await bench.newStorage();
  const redis = new Redis(env.REDIS_URL);
  bench.defer(() => redis.disconnect());
  const queue = new Queue('bare', { connection: redis, defaultJobOptions: { removeOnComplete: true } });
  await bench.start(['bench/baselines/worker.ts'], { ...env, WEBHOOK_URL: bench.receiver.url });
  const documents = Array.from({ length: 100 }, (_, seed) => usualDocument(seed));

  const rounds = await alternate(bench.rounds, {
    async ours() {
      await refill(system, hospital, count);
      return timeDrain(bench, count, () => hospital.change({ webhookPaused: false }));
    },
    async baseline() {
      await queue.pause();
      for (let added = 0; added < count; added += documents.length) {
        await queue.addBulk(documents.map((data) => ({ name: 'send', data: { id: randomUUID(), data } })));
      }
      return timeDrain(bench, count, () => queue.resume());
    },
  });
  return [compared('Drain 20,000, one worker, 50 at a time', rounds, 'rate', { atLeast: 0.6 })];
};

export const fairness: Row = async (bench) => {
  const count = 10_000;
  const system = await startSystem(bench);
  // A short timeout, so that sends to it fail and start anew throughout the measurement.
  const hanging = await hospitalWithBacklog(system, count, {
    webhookUrl: `${bench.receiver.url}/hang`,
    webhookTimeoutMs: 1000,
  });
  const healthy = await system.addHospital({}, MANY_USERS);
  await system.startWorker();

  async function beside(webhookPaused: boolean): ReturnType<typeof timeApplies> {
    await refill(system, hanging, count);
    await hanging.change({ webhookPaused });
    return timeApplies(bench, healthy);
  }
  const rounds = await alternate(bench.rounds, { ours: () => beside(false), baseline: () => beside(true) });
  return [compared('A healthy partner beside one that hangs on 10,000, p99', rounds, 'p99', { atMost: 2 })];
};

export const besideHanging: Row = async (bench) => {
  const count = 100;
  const system = await startSystem(bench);
  const settings = { webhookUrl: `${bench.receiver.url}/hang`, webhookTimeoutMs: 3000 };
  const hanging = await Promise.all(Array.from({ length: 20 }, () => hospitalWithBacklog(system, count, settings)));
  const healthy = await system.addHospital({ webhookUrl: `${bench.receiver.url}/slow` }, MANY_USERS);
  await system.startWorker();

  async function beside(webhookPaused: boolean): ReturnType<typeof timeApplies> {
    await Promise.all(hanging.map((hospital) => refill(system, hospital, count)));
    await Promise.all(hanging.map((hospital) => hospital.change({ webhookPaused })));
    return timeApplies(bench, healthy, { perSecond: 20, turns: 200 });
  }
  const rounds = await alternate(bench.rounds, { ours: () => beside(false), baseline: () => beside(true) });
  const work = 'A healthy partner whose receiver takes 200 ms, at 20/s, beside 20 that hang, p99';
  return [compared(work, rounds, 'p99', { atMost: 1.5 })];
};

export const workers: Row = async (bench) => {
  const perWorker = 2000;
  const system = await startSystem(bench);
  const hospital = await hospitalWithBacklog(system, 4 * perWorker, {
    webhookUrl: `${bench.receiver.url}/slow`,
    webhookMaxConcurrency: 200,
  });
  const [, ...others] = await Promise.all([1, 2, 3, 4].map(system.startWorker));

  // The other three are suspended rather than ended, so that they stay warm.
  async function drainWith(workerCount: 1 | 4): Promise<{ rate: number }> {
    const count = workerCount * perWorker;
    await refill(system, hospital, count);
    for (const { pid } of others) process.kill(pid, workerCount === 4 ? 'SIGCONT' : 'SIGSTOP');
    return timeDrain(bench, count, () => hospital.change({ webhookPaused: false }));
  }
  const rounds = await alternate(bench.rounds, { ours: () => drainWith(4), baseline: () => drainWith(1) });
  return [
    compared('Drain to a receiver that takes 200 ms, four workers against one', rounds, 'rate', { atLeast: 3.6 }),
  ];
};
