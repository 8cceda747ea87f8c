import { CasebridgeError, createClient, EncodingError, WebhookError } from '@casebridge/client/source';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type FastifyError, type FastifyInstance, fastify } from 'fastify';
import { ZodError, z } from 'zod';
import type { DemoConnector } from '../demo-connector.ts';
import { isUserName, type UserName } from '../provider/realms.ts';
import type { Overview } from './model.ts';
import { addPageRoutes } from './page-routes.ts';
import { addStayRoutes, summaryOf } from './stay-routes.ts';
import { openStays } from './stays.ts';
import { addWebhookRoute, type Outage } from './webhook-route.ts';

interface HisOptions {
  port: number;
  apiUrl: string;
  tokenFor(user: UserName): Promise<string>;
  webhookSecret: string;
  folder: string;
  keys: KeyRing;
  connector: DemoConnector;
}

export interface DemoHis {
  url: string;
  webhookUrl: string;
  stop(): Promise<void>;
}

const BODY_LIMIT = 64 * 1024 * 1024;
const outageRequest = z.object({ refusalsLeft: z.int().min(0).max(100) });
const connectorRequest = z.object({ on: z.boolean() });

/** A small hospital information system that knows Casebridge by its public contract alone. */
export async function startHis(options: HisOptions): Promise<DemoHis> {
  const { port, apiUrl, tokenFor, webhookSecret, folder, keys, connector } = options;
  // To a browser, localhost and the API's 127.0.0.1 are different sites, as a real hospital and Casebridge are.
  const url = `http://localhost:${port}`;
  const stays = openStays(folder, keys);
  const outage: Outage = { refusalsLeft: 0 };
  const app = fastify({ bodyLimit: BODY_LIMIT, forceCloseConnections: true });

  keepToOwnSite(app, url);
  explainErrors(app);
  app.addContentTypeParser('application/octet-stream', { parseAs: 'buffer' }, (_request, body, done) =>
    done(null, body),
  );
  addStayRoutes(app, stays, (user) => createClient({ baseUrl: apiUrl, token: () => tokenFor(user), maxWaitMs: 5000 }));
  addWebhookRoute(app, stays, webhookSecret, outage);
  const samples = await addPageRoutes(app);

  app.get('/overview', async (): Promise<Overview> => {
    return { apiUrl, samples, ...outage, byConnector: connector.isOn(), stays: stays.newestFirst().map(summaryOf) };
  });
  app.put('/outage', async ({ body }) => Object.assign(outage, outageRequest.parse(body)));
  app.put('/connector', async ({ body }) => {
    await connector.turn(connectorRequest.parse(body).on);
    return {};
  });
  app.get<{ Params: { user: string } }>('/token/:user', async ({ params: { user } }, reply) =>
    isUserName(user) ? tokenFor(user) : reply.code(404).send({ message: 'The users are coder, viewer and operator.' }),
  );

  await app.listen({ port, host: '127.0.0.1' });
  return { url, webhookUrl: `http://127.0.0.1:${port}/webhook`, stop: () => app.close() };
}

/** This server hands out tokens to whoever asks, so no other web page in the user's browser may reach it. */
function keepToOwnSite(app: FastifyInstance, url: string): void {
  app.addHook('onRequest', async ({ hostname, headers, url: path }, reply) => {
    reply.header('cache-control', 'no-store');
    if (!['localhost', '127.0.0.1'].includes(hostname) || (headers.origin ?? url) !== url) {
      return reply.code(403).send({ message: `Open ${url}` });
    }
    // The profile allows one origin to frame the coding page.
    if (path === '/' && hostname !== 'localhost') return reply.redirect(url);
  });
}

function explainErrors(app: FastifyInstance): void {
  app.setErrorHandler(async (error: FastifyError, _request, reply) => {
    const message = error instanceof ZodError ? z.prettifyError(error) : error.message;
    return reply.code(statusOf(error)).send({ message });
  });
}

function statusOf(error: FastifyError): number {
  if (error instanceof WebhookError) return 401;
  if (error instanceof EncodingError || error instanceof ZodError) return 400;
  if (error instanceof CasebridgeError) return error.status && error.status >= 400 ? error.status : 502;
  return error.statusCode ?? 500;
}
