import { z } from 'zod';
import { parseKeyRing } from '../crypto/index.ts';
import { PlainError } from '../logging/index.ts';
import { parseCidrs } from '../outbound/index.ts';
import { integerSetting, parsedSetting } from './read-settings.ts';

function parseRedisUrl(text: string): string {
  const unsupported = /^[^:]*(sentinel|cluster)/i.exec(text)?.[1]?.toLowerCase();
  if (unsupported) throw new PlainError(`Redis ${unsupported === 'cluster' ? 'Cluster' : 'Sentinel'} is not supported`);
  if (!/^rediss?:\/\//.test(text) || !URL.parse(text)?.hostname || URL.parse(text)?.host.includes(',')) {
    throw new PlainError('expected redis://host:port or rediss://host:port');
  }
  return text;
}

export const databaseSettings = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'expected postgres://user:password@host:port/database')
    .describe('It is the address of PostgreSQL 15 or later.'),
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
  REDIS_URL: parsedSetting(parseRedisUrl).optional().describe('It is the address of one Redis primary.'),
  HOST: z.string().default('127.0.0.1').describe('It is the address to listen on.'),
  METRICS_PORT: integerSetting(0, 65535).optional().describe('It is the private port for metrics and health.'),
  OUTBOUND_ALLOWED_CIDRS: parsedSetting(parseCidrs)
    .default([])
    .describe('It lists the private ranges that outbound calls may reach, such as 10.20.0.0/16.'),
  HTTPS_PROXY: proxy,
  https_proxy: proxy,
  NO_PROXY: noProxy,
  no_proxy: noProxy,
  SHUTDOWN_SECONDS: integerSetting(1, 600).default(20).describe('It is the time allowed for draining after SIGTERM.'),
  LOG_LEVEL: z
    .enum(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'])
    .default('info')
    .describe('It is the least severe level that is logged.'),
});

export type ServiceSettings = z.output<typeof serviceSettings>;
