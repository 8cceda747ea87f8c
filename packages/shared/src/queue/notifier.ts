import { randomUUID } from 'node:crypto';
import { type IQueueBackend, Queue } from 'bullmq';
import type { Logger } from '../logging/index.ts';
import { openBackend, QUEUE_NAME, type QueueSettings, type WakeUp } from './backend.ts';

export interface Notifier {
  /** Tells the workers that the profile has a delivery due. Never waits and never fails: the sweep covers for it. */
  wake(profileId: string, delayMs?: number): void;
  close(): Promise<void>;
}

// While Redis is down, adds pile up in memory. Past this many, the sweep alone does the job.
const MAX_UNANSWERED = 1000;

export function openNotifier(settings: QueueSettings, log: Logger): Notifier {
  const backend = openBackend(settings, log);
  if (!backend) return { wake() {}, close: async () => {} };
  const queue = new Queue<WakeUp, void, string, WakeUp, void, string, IQueueBackend, unknown>(
    QUEUE_NAME,
    { connection: backend.connection, defaultJobOptions: { removeOnComplete: true, removeOnFail: true } },
    backend.factory,
  );
  queue.on('error', (err) => log.debug({ err }, 'queue error'));

  let unanswered = 0;
  async function add(profileId: string, delay: number): Promise<void> {
    if (unanswered >= MAX_UNANSWERED) return;
    unanswered++;
    // A fresh id, so that no job swallows another. To number it, BullMQ would need the right to create a sequence.
    await queue
      .add('wake', { profileId }, { delay, jobId: randomUUID() })
      .catch((err) => log.warn({ err, profileId }, 'job not queued'));
    unanswered--;
  }

  // Per profile, one add is under way at a time, and one more covers all who asked meanwhile.
  const askedAgain = new Map<string, boolean>();
  async function addUntilQuiet(profileId: string): Promise<void> {
    do {
      askedAgain.set(profileId, false);
      await add(profileId, 0);
    } while (askedAgain.get(profileId));
    askedAgain.delete(profileId);
  }

  return {
    wake(profileId, delayMs = 0) {
      if (delayMs > 0) void add(profileId, delayMs);
      else if (askedAgain.has(profileId)) askedAgain.set(profileId, true);
      else void addUntilQuiet(profileId);
    },
    close: () => backend.close(queue),
  };
}
