import { createServer } from 'node:http';
import { listenOnLoopback } from '../../test/support/listen.ts';

const SLOW_MS = 200;

/** Answers at once, after 200 ms at `/slow`, and never at `/hang`. It does not parse, so that it costs little. */
export interface Receiver {
  url: string;
  /** Resolves when the webhook with this idempotency key has arrived whole. */
  arrival(key: string): Promise<void>;
  /** Resolves when this many different webhooks have arrived from now on. */
  arrivals(count: number): Promise<void>;
  stop(): void;
}

export async function startReceiver(): Promise<Receiver> {
  const awaited = new Map<string, () => void>();
  let tally: ((key: string) => void) | undefined;

  const server = createServer((request, response) => {
    request.resume().once('end', () => {
      if (request.url === '/hang') return;
      const key = String(request.headers['idempotency-key']);
      awaited.get(key)?.();
      awaited.delete(key);
      tally?.(key);
      if (request.url === '/slow') setTimeout(() => response.end(), SLOW_MS);
      else response.end();
    });
  });

  return {
    ...(await listenOnLoopback(server)),
    arrival: (key) => new Promise((resolve) => awaited.set(key, resolve)),
    arrivals: (count) =>
      new Promise((resolve) => {
        const keys = new Set<string>();
        tally = (key) => keys.add(key).size === count && resolve();
      }),
  };
}
