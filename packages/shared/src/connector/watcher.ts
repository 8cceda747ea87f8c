import type pg from 'pg';
import { type Database, Pool, statement } from '../db/index.ts';
import type { Logger } from '../logging/index.ts';

export const CHANNEL = 'casebridge_connector';

/** Lets any number of callers wait for the table of messages, on one database connection for the whole process. */
export interface Watcher {
  /**
   * Calls `probe` now, and again whenever there may be news of `topic`: a message for that profile, or the answer to
   * that message. Gives the first value that it finds, or nothing once `signal` is aborted.
   */
  until<Found>(topic: string, signal: AbortSignal, probe: () => Promise<Found | undefined>): Promise<Found | undefined>;
  close(): Promise<void>;
}

// Notifications are lost while we reconnect, and a pooler passes none on. Looking makes up for both.
const LOOK_EVERY_MS = { listening: 1000, deaf: 50 };
const LISTEN_AGAIN_MS = 1000;

const selectNews = statement<object, { topic: string }>(
  'connector-news',
  `select profile_id as topic from connector_messages where not taken and take_by > now()
   union
   select id from connector_messages where answer is not null`,
);

export function createWatcher(db: Database, databaseUrl: string, log: Logger): Watcher {
  const waiters = new Map<string, Set<() => void>>();
  const pool = new Pool({ connectionString: databaseUrl, max: 1 }, log);
  let listener: pg.PoolClient | undefined;
  let listenAt = 0;
  let watching = false;
  let closed = false;

  function wake(topic = ''): void {
    for (const waiter of waiters.get(topic) ?? []) waiter();
  }

  async function listen(): Promise<void> {
    if (listener || pool.behindPooler || performance.now() < listenAt) return;
    listenAt = Number.POSITIVE_INFINITY;
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect();
      if (pool.behindPooler || closed) return client.release(true);
      await client.on('notification', ({ payload }) => wake(payload)).query(`listen ${CHANNEL}`);
      listener = client.once('end', stopListening);
    } catch (err) {
      client?.release(true);
      log.debug({ err }, 'cannot listen for connectors');
    } finally {
      listenAt = performance.now() + LISTEN_AGAIN_MS;
    }
  }

  function stopListening(): void {
    listener?.off('end', stopListening).release(true);
    listener = undefined;
  }

  async function watch(): Promise<void> {
    watching = true;
    while (waiters.size > 0) {
      void listen();
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS[listener ? 'listening' : 'deaf']).unref());
      if (waiters.size > 0) for (const { topic } of await selectNews(db, {}).catch(() => [])) wake(topic);
    }
    watching = false;
  }

  return {
    async until(topic, signal, probe) {
      let news = Promise.withResolvers<void>();
      const waiter = (): void => news.resolve();
      const ofTopic = waiters.get(topic) ?? new Set();
      waiters.set(topic, ofTopic.add(waiter));
      signal.addEventListener('abort', waiter);
      if (!watching) void watch();
      try {
        while (!signal.aborted) {
          // Renewed before the probe, so that news which comes during it is not missed.
          news = Promise.withResolvers();
          const found = await probe();
          if (found !== undefined) return found;
          await news.promise;
        }
        return undefined;
      } finally {
        signal.removeEventListener('abort', waiter);
        ofTopic.delete(waiter);
        if (ofTopic.size === 0) waiters.delete(topic);
      }
    },
    async close() {
      closed = true;
      stopListening();
      await pool.end();
    },
  };
}
