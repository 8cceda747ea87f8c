import { z } from 'zod';
import type { App } from './server.ts';

/**
 * A misspelt filter makes a list longer, which looks like an answer. A strict query refuses it. The operators' lists
 * whose query is not strict have callers that rely on that, so their pages name what was ignored.
 */
export function nameIgnoredFilters(app: App): void {
  app.addHook('onRoute', (route) => {
    if (route.method !== 'GET' || route.config?.access !== 'operator') return;
    const { querystring } = route.schema ?? {};
    const known = querystring instanceof z.ZodObject ? querystring.shape : {};

    route.preSerialization = async ({ url }, _reply, payload) => {
      const given = new Set(new URLSearchParams(/\?(.*)/.exec(url)?.[1]).keys());
      const ignoredFilters = [...given].filter((name) => !Object.hasOwn(known, name));
      return ignoredFilters.length > 0 ? { ...(payload as object), ignoredFilters } : payload;
    };
  });
}
