import type { FastifyContextConfig, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, forbidden, unauthenticated } from '../api-error.ts';
import { handleError } from '../http/error-handler.ts';
import type { App } from '../http/server.ts';
import type { Caller, Connector, Operator, Page, User } from './caller.ts';
import { isPageToken } from './page-tokens.ts';
import type { RateLimits } from './rate-limits.ts';

/** `user` is a partner's own token; `partner` is that or the coding page's. */
export type Access = 'public' | 'user' | 'partner' | 'operator' | 'connector';

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
    /** Calls with a partner's own token count against the profile's rate limit. */
    rateLimited?: boolean;
  }
}

interface Guards {
  user(token: string): Promise<User>;
  page(token: string, route: FastifyContextConfig): Promise<Page>;
  /** Refuses what lies outside the page's own session. `id` is the session that the route names, if any. */
  confinePage(page: Page, id: string | undefined): void;
  operator(token: string): Promise<Operator>;
  connector(token: string): Promise<Connector>;
  limits: RateLimits;
}

/** Checks every caller against the route's `config.access`, before the body is read. */
export function guardRoutes(app: App, guards: Guards): void {
  app.decorateRequest('caller', null);

  app.addHook('onRoute', ({ url, config }) => {
    if (url.startsWith('/api/') && !config?.access) throw new TypeError(`${url} does not say who may call it`);
  });

  app.addHook('onRequest', async (request) => {
    const { access = 'public', rateLimited } = request.routeOptions.config;
    if (access === 'public') return;
    request.caller = await identify(guards, request, access);
    const refusal = rateLimited && request.caller.kind === 'user' && (await guards.limits.countCall(request));
    if (refusal) throw refusal;
  });

  // Only failures are counted, and only after the check, so a valid caller at the same address is never locked out.
  app.setErrorHandler(async (error: ApiError, request: FastifyRequest, reply: FastifyReply) => {
    const failed = error instanceof ApiError && !request.caller && /^(UNAUTHENTICATED|FORBIDDEN)$/.test(error.code);
    handleError((failed && (await guards.limits.countFailure(request))) || error, request, reply);
    return reply;
  });
}

async function identify(guards: Guards, request: FastifyRequest, access: Access): Promise<Caller> {
  const token = /^bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (!token) throw unauthenticated('The Authorization header holds no bearer token');
  if (access === 'connector') return guards.connector(token);
  if (!isPageToken(token)) return access === 'operator' ? guards.operator(token) : guards.user(token);

  const page = await guards.page(token, request.routeOptions.config);
  if (access !== 'partner') throw forbidden("The coding page's token is not good for this route.");
  // Known before it may be refused, so that the refusal can be audited.
  request.caller = page;
  guards.confinePage(page, (request.params as { id?: string }).id);
  return page;
}
