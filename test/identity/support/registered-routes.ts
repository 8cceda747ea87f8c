import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readSettings } from '../../../packages/shared/src/config/index.ts';
import { createLogger } from '../../../packages/shared/src/logging/index.ts';
import { buildApp } from '../../../services/api/src/app.ts';
import { apiSettings } from '../../../services/api/src/settings.ts';

/** Every route of the API as `METHOD /pattern`, also those that the OpenAPI document leaves out. */
export async function registeredRoutes(env) {
  const routes = [];
  const watch = ({ fastify }) =>
    fastify.addHook('onRoute', ({ method, url }) => routes.push(...[method].flat().map((each) => `${each} ${url}`)));
  subscribe('fastify.initialization', watch);
  // It serves no request, so it needs no database.
  const app = await buildApp({
    settings: readSettings(apiSettings, env),
    log: createLogger('api', 'silent'),
    metrics: {},
  });
  unsubscribe('fastify.initialization', watch);
  await app.ready();
  await app.close();
  return routes;
}
