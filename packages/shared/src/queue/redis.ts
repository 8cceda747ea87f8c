import { Redis, type RedisOptions } from 'ioredis';
import { type Logger, PlainError } from '../logging/index.ts';

/** A connection that reconnects for ever, and logs an outage once rather than on every try. */
export function connectRedis(url: string, log: Logger, options: Omit<RedisOptions, 'replyMapping'>): Redis {
  const redis = new Redis(url, { retryStrategy: (tries) => Math.min(tries * 100, 1000), ...options });
  let down = false;
  redis.on('error', (err) => {
    if (!down) log.warn({ err }, 'Redis cannot be reached; deliveries go on by sweep, and rate limits are off');
    down = true;
  });
  redis.on('ready', () => {
    if (down) log.info('Redis is back');
    down = false;
  });
  return redis;
}

/** Refuses a Redis that we cannot work with, and warns of one that could drop jobs. One that is down is let be. */
export async function inspectRedis(url: string, log: Logger): Promise<void> {
  const redis = new Redis(url, { retryStrategy: null, connectTimeout: 1000, commandTimeout: 1000 });
  let refusal = '';
  redis.on('error', (error) => {
    refusal ||= /^(WRONGPASS|NOAUTH)/.exec(error.message)?.[0] ?? '';
  });
  const info = await redis.info().catch(() => '');
  redis.disconnect();

  if (refusal) throw new PlainError(`REDIS_URL is not valid: Redis refuses its user or password (${refusal}).`);
  const mode = /^(?:redis|server)_mode:(sentinel|cluster)/m.exec(info)?.[1];
  if (mode) {
    const name = mode === 'cluster' ? 'Cluster' : 'Sentinel';
    throw new PlainError(
      `REDIS_URL is not valid: Redis ${name} is not supported. Name one primary, or leave it unset.`,
    );
  }
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  if (policy && policy !== 'noeviction') {
    log.warn({ policy }, 'Redis may evict jobs, which delays deliveries: set maxmemory-policy to noeviction');
  }
}
