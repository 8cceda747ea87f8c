import { z } from 'zod';
import { parseKeyRing } from '../crypto/index.ts';
import { serversOf } from '../db/address.ts';
import { parseCidrs } from '../outbound/index.ts';
import { sentinelOptionsOf } from '../queue/redis-address.ts';
import { integerSetting, parsedSetting } from './read-settings.ts';

/** The text itself, once `check` has not refused it. */
function checkedSetting(check: (text: string) => unknown): z.ZodType<string, string> {
  return parsedSetting((text) => {
    check(text);
    return text;
  });
}

export const databaseSettings = z.object({
  DATABASE_URL: checkedSetting(serversOf).describe('It is the address of PostgreSQL 15 or later.'),
});

export const keySettings = z.object({
  ENCRYPTION_KEYS: parsedSetting(parseKeyRing).describe(
    'It is the key ring, id:base64 separated by commas; make a key with "casebridge keys generate".',
  ),
});

const proxy = z
  .url({ protocol: /^https?$/, error: 'expected http://host:port or https://host:port' })
  .optional()
  .describe('It is the proxy for outbound https calls.');
const noProxy = z.string().optional().describe('It lists the hosts that are reached without the proxy.');

export const serviceSettings = z.object({
  ...databaseSettings.shape,
  ...keySettings.shape,
  DATABASE_POOL_SIZE: integerSetting(2, 200).default(10).describe('It limits the connections of one process.'),
  REDIS_URL: checkedSetting(sentinelOptionsOf)
    .optional()
    .describe('It is the address of a Redis primary, or of its Sentinels.'),
  HOST: z.string().default('127.0.0.1').describe('It is the address to listen on.'),
  METRICS_PORT: integerSetting(0, 65535).optional().describe('It is the private port for metrics and health.'),
  OUTBOUND_ALLOWED_CIDRS: parsedSetting(parseCidrs)
    .default([])
    .describe('It lists the private ranges that outbound calls may reach, such as 10.20.0.0/16.'),
  HTTPS_PROXY: proxy,
  https_proxy: proxy,
  NO_PROXY: noProxy,
  no_proxy: noProxy,
  OUTBOUND_PROXY_TUNNEL: z
    .enum(['address', 'name'])
    .default('address')
    .describe('It says what the proxy is asked to connect to: the address that we have checked, or the host name.'),
  SHUTDOWN_SECONDS: integerSetting(1, 600).default(20).describe('It is the time allowed for draining after SIGTERM.'),
  LOG_LEVEL: z
    .enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'])
    .default('info')
    .describe('It is the least severe level that is logged.'),
});

export type ServiceSettings = z.output<typeof serviceSettings>;
