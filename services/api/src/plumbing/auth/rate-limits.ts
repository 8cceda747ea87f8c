import fastifyRateLimit from '@fastify/rate-limit';
import type { FastifyRequest } from 'fastify';
import type { Redis } from 'ioredis';
import { ApiError } from '../api-error.ts';
import type { App } from '../http/server.ts';
import { partnerOf } from './caller.ts';

/** Fail at once while Redis is down or frozen. ioredis would queue the commands, and every request would wait. */
export const RATE_LIMIT_CONNECTION = {
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  commandTimeout: 250,
  socketTimeout: 1000,
};

const FAILURES_PER_MINUTE = 120;

/** Each counts one event, and returns the refusal if that was one too many. */
export interface RateLimits {
  countCall(request: FastifyRequest): Promise<ApiError | undefined>;
  countFailure(request: FastifyRequest): Promise<ApiError | undefined>;
}

export async function registerRateLimits(app: App, redis: Redis | undefined): Promise<RateLimits> {
  await app.register(fastifyRateLimit, {
    global: false,
    redis,
    nameSpace: 'casebridge-rate-',
    timeWindow: 60_000,
    skipOnError: true,
  });

  function counter(options: Parameters<App['createRateLimit']>[0]): RateLimits['countCall'] {
    const count = app.createRateLimit(options);
    return async (request) => {
      const result = await count(request);
      if (result.isAllowed || !result.isExceeded) return undefined;
      const retryAfter = Math.max(1, result.ttlInSeconds);
      return new ApiError('RATE_LIMIT_EXCEEDED', { retryAfter }, { 'Retry-After': String(retryAfter) });
    };
  }

  return {
    countCall: counter({
      keyGenerator: (request) => partnerOf(request).profile.id,
      max: (request) => partnerOf(request).profile.rateLimitPerMinute,
    }),
    countFailure: counter({ max: FAILURES_PER_MINUTE }),
  };
}
