import { Redis } from 'ioredis';
import { type Logger, PlainError } from '../logging/index.ts';
import { type RedisSettings, SENTINEL_FORM, sentinelOptionsOf } from './redis-address.ts';

function openRedis(url: string, options: RedisSettings): Redis {
  const sentinel = sentinelOptionsOf(url);
  return sentinel ? new Redis({ ...sentinel, ...options }) : new Redis(url, options);
}

/** A connection that reconnects for ever, and logs an outage once rather than on every try. */
export function connectRedis(url: string, log: Logger, options: RedisSettings): Redis {
  const pause = (tries: number): number => Math.min(tries * 100, 1000);
  const redis = openRedis(url, {
    retryStrategy: pause,
    sentinelRetryStrategy: pause,
    // The primary has become a replica. Its name, or Sentinel, leads to the new one.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
    ...options,
  });
  let down = false;
  redis.on('error', (err) => {
    if (!down) log.warn({ err }, 'Redis cannot be reached; deliveries go on by sweep');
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
  const redis = openRedis(url, {
    retryStrategy: null,
    sentinelRetryStrategy: () => null,
    failoverDetector: false,
    connectTimeout: 1000,
    commandTimeout: 1000,
  });
  const errors: Error[] = [];
  for (const event of ['error', 'sentinelError']) redis.on(event, (error) => errors.push(error));
  const info = await redis.info().catch(() => '');
  redis.disconnect();

  const refusal = refusalOf(info, info ? '' : errors.map(({ message }) => message).join('\n'));
  if (refusal) throw new PlainError(`REDIS_URL is not valid: ${refusal}.`);
  if (/^role:slave/m.test(info)) log.warn('Redis is a read-only replica: name the primary, or its Sentinels');
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  if (policy && policy !== 'noeviction') {
    log.warn({ policy }, 'Redis may evict jobs, which delays deliveries: set maxmemory-policy to noeviction');
  }
}

function refusalOf(info: string, errors: string): string | undefined {
  const login = /^(WRONGPASS|NOAUTH)/m.exec(errors)?.[0];
  if (login) return `Redis refuses its user or password (${login})`;
  if (/sentinel .*(WRONGPASS|NOAUTH)/.test(errors)) return 'Sentinel refuses us; give ?sentinelPassword=';
  if (/No such master/.test(errors)) return 'Sentinel knows no primary of that name';
  if (/self-signed certificate|unable to (verify|get)/.test(errors)) {
    return "Redis's certificate is not from a CA that we trust; name the CA's file in NODE_EXTRA_CA_CERTS";
  }
  const mode = /^(?:redis|server)_mode:(sentinel|cluster)/m.exec(info)?.[1];
  if (mode === 'sentinel') return `it names a Sentinel, so write it as ${SENTINEL_FORM}`;
  return mode && 'Redis Cluster is not supported. Name one primary, or leave it unset';
}
