import { type BackendFactory, createPostgresBackend, createRedisBackend, type IQueueBackend } from 'bullmq';
import { ANSWER_TIMEOUT_MS } from '../db/database.ts';
import { Pool } from '../db/pool.ts';
import type { Logger } from '../logging/index.ts';
import { connectRedis } from './redis.ts';

export const QUEUE_NAME = 'casebridge-deliveries';

/**
 * A job says only that a profile has a delivery due; the worker asks PostgreSQL which. So one partner's
 * backlog never stands in the queue ahead of another's result, and a lost job costs one sweep.
 */
export interface WakeUp {
  profileId: string;
}

export interface QueueSettings {
  DATABASE_URL: string;
  REDIS_URL?: string;
  behindPooler?: boolean;
}

export interface Backend {
  connection: unknown;
  factory: BackendFactory<IQueueBackend, unknown>;
  /** Closes BullMQ's side, without waiting for ever on a server that is down, and then the connection. */
  close(user: { close(): Promise<void> }): Promise<void>;
}

const CLOSE_PATIENCE_MS = 1000;

/**
 * The only place that knows whether BullMQ runs on Redis or on PostgreSQL. On PostgreSQL it needs LISTEN, which a
 * pooler does not carry: there is then no queue, and the sweep alone finds what is due.
 */
export function openBackend(
  { DATABASE_URL, REDIS_URL, behindPooler }: QueueSettings,
  log: Logger,
): Backend | undefined {
  if (REDIS_URL) {
    const redis = connectRedis(REDIS_URL, log, { maxRetriesPerRequest: null });
    return {
      connection: redis,
      factory: createRedisBackend as Backend['factory'],
      close: (user) => briefly(user.close()).then(() => redis.disconnect()),
    };
  }
  if (behindPooler) return undefined;
  const settings = { search_path: 'bullmq' };
  const pool = new Pool({ connectionString: DATABASE_URL, max: 4, query_timeout: ANSWER_TIMEOUT_MS, settings }, log);
  return {
    connection: pool,
    factory: createPostgresBackend as Backend['factory'],
    close: (user) => briefly(user.close().then(() => pool.end())),
  };
}

function briefly(closing: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, CLOSE_PATIENCE_MS);
    closing.catch(() => {}).then(() => resolve(clearTimeout(timer)));
  });
}
