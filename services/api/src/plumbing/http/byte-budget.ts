import type { ServerResponse } from 'node:http';
import { unavailable } from '../api-error.ts';
import { LARGE_BYTES } from '../offload/job.ts';

export interface ByteBudget {
  /** Waits until this many bytes may be held, and holds them until the response is over. */
  reserve(bytes: number, response: ServerResponse): Promise<void>;
}

const MAX_WAITING = 200;
const MAX_WAIT_MS = 30_000;

/** Bounds memory: large requests take turns, in the order in which they came. */
export function createByteBudget(totalBytes = 32 * 1024 * 1024): ByteBudget {
  const waiting = new Set<{ bytes: number; admit(): void }>();
  let free = totalBytes;

  function admitWaiting(): void {
    for (const waiter of waiting) {
      if (waiter.bytes > free) return;
      waiting.delete(waiter);
      free -= waiter.bytes;
      waiter.admit();
    }
  }

  return {
    async reserve(wanted, response) {
      if (wanted < LARGE_BYTES) return;
      const busy = (): Error => unavailable('Too many large documents are being handled. Try again shortly.', 5);
      if (waiting.size >= MAX_WAITING || response.closed) throw busy();

      const { promise, resolve, reject } = Promise.withResolvers<void>();
      const waiter = { bytes: Math.min(wanted, totalBytes), admit: resolve };
      const timer = setTimeout(() => reject(busy()), MAX_WAIT_MS);
      response.once('close', () => {
        if (waiting.delete(waiter)) reject(busy());
        else free += waiter.bytes;
        admitWaiting();
      });
      waiting.add(waiter);
      admitWaiting();
      await promise.finally(() => clearTimeout(timer));
    },
  };
}
