import { setImmediate } from 'node:timers/promises';
import { type IQueueBackend, type JobProgress, Worker } from 'bullmq';
import type { Logger } from '../logging/index.ts';
import { openBackend, QUEUE_NAME, type QueueSettings, type WakeUp } from './backend.ts';

export interface Consumer {
  close(): Promise<void>;
}

/** `handle` only takes note, so a job for a partner that hangs never holds up the next job. */
export function consumeWakeUps(settings: QueueSettings, log: Logger, handle: (profileId: string) => void): Consumer {
  const backend = openBackend(settings, log);
  if (!backend) return { close: async () => {} };
  const worker = new Worker<WakeUp, void, string, IQueueBackend, JobProgress, unknown>(
    QUEUE_NAME,
    async (job) => {
      handle(job.data.profileId);
      // What the note sets off goes ahead of BullMQ's bookkeeping for the job.
      await setImmediate();
    },
    { connection: backend.connection, concurrency: 4, runRetryDelay: 1000 },
    backend.factory,
  );
  worker.on('error', (err) => log.debug({ err }, 'queue error'));
  return { close: () => backend.close(worker) };
}
