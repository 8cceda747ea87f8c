import type { RedisOptions } from 'ioredis';
import { PlainError } from '../logging/index.ts';

export type RedisSettings = Omit<RedisOptions, 'replyMapping'>;

export const SENTINEL_FORM = 'redis+sentinel://:password@one:26379,two:26379/primary-name';
const SENTINEL_PORT = 26379;

/** The options that a Sentinel URL stands for. Nothing for the URL of one server, which ioredis reads itself. */
export function sentinelOptionsOf(text: string): RedisSettings | undefined {
  if (/^[^:]*cluster/i.test(text)) throw new PlainError('Redis Cluster is not supported');
  if (!/^[^:]*sentinel[^:]*:\/\//i.test(text)) {
    if (/^rediss?:\/\//.test(text) && /^[^,]+$/.test(URL.parse(text)?.host ?? '')) return undefined;
    throw new PlainError(`expected redis://host:port, rediss://host:port or ${SENTINEL_FORM}`);
  }

  const [, tls, credentials = '', hosts = '', rest] =
    /^redis(s)?[+-]sentinel:\/\/([^/?#]*@)?([^/?#]+)(.*)$/.exec(text) ?? [];
  const url = URL.parse(`redis://${credentials}sentinel${rest}`);
  const [, name, db = '0'] = /^\/([^/]+)(?:\/(\d+))?\/?$/.exec(url?.pathname ?? '') ?? [];
  const sentinels = hosts.split(',').flatMap((host) => URL.parse(`redis://${host}`) ?? []);
  if (!url || !name || sentinels.length < hosts.split(',').length) throw new PlainError(`expected ${SENTINEL_FORM}`);

  return {
    sentinels: sentinels.map(({ hostname, port }) => ({
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || SENTINEL_PORT),
    })),
    name: decodeURIComponent(name),
    db: Number(db),
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || undefined,
    sentinelUsername: url.searchParams.get('sentinelUsername') ?? undefined,
    sentinelPassword: url.searchParams.get('sentinelPassword') ?? undefined,
    // Without these, a Sentinel that hangs would keep us from asking the next, and a primary that hangs would keep us.
    sentinelCommandTimeout: 1000,
    connectTimeout: 2000,
    failoverDetector: true,
    ...(tls && { tls: {}, sentinelTLS: {}, enableTLSForSentinelMode: true }),
  };
}
