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

type Counter = RateLimits['countCall'];

/** Counts in Redis, over all APIs. Without it, and while it is down or read-only, each process counts for itself. */
export async function registerRateLimits(app: App, redis: Redis | undefined): Promise<RateLimits> {
  const own = await countIn(app, undefined);
  if (!redis) return own;
  const shared = await countIn(app, redis);
  let alone = false;

  function withFallback(name: keyof RateLimits): Counter {
    return async (request) => {
      try {
        const refusal = await shared[name](request);
        if (alone) app.log.info('rate limits are counted in Redis again');
        alone = false;
        return refusal;
      } catch (err) {
        if (!alone) app.log.warn({ err }, 'rate limits are counted per process: Redis is down or takes no writes');
        alone = true;
        return own[name](request);
      }
    };
  }
  return { countCall: withFallback('countCall'), countFailure: withFallback('countFailure') };
}

export async function takesWrites(redis: Redis): Promise<boolean> {
  return (await redis.set('casebridge-probe', '', 'EX', 60).catch(() => null)) === 'OK';
}

async function countIn(app: App, redis: Redis | undefined): Promise<RateLimits> {
  const { promise, resolve } = Promise.withResolvers<App['createRateLimit']>();
  // The plug-in has one store, so each gets a scope of its own.
  await app.register(async (scope) => {
    await scope.register(fastifyRateLimit, { global: false, redis, nameSpace: 'casebridge-rate-', timeWindow: 60_000 });
    resolve(scope.createRateLimit.bind(scope));
  });
  const createRateLimit = await promise;

  function counter(options: Parameters<App['createRateLimit']>[0]): Counter {
    const count = createRateLimit(options);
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
