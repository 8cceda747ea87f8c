import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyRequest } from 'fastify';
import { invalid } from '../api-error.ts';
import type { Offload } from '../offload/offload.ts';
import type { ByteBudget } from './byte-budget.ts';
import { parseJsonJob } from './parse-json.ts';
import { discardBody, readBody } from './read-body.ts';
import type { App } from './server.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The handler gets the body's bytes, whatever their type, rather than parsed JSON. */
    rawBody?: boolean;
  }
  interface FastifyRequest {
    response: ServerResponse;
  }
}

/** Bodies are read only after the caller has been checked, and within the memory budget. */
export function readBodies(app: App, { budget, offload }: { budget: ByteBudget; offload: Offload }): void {
  // Node would ask for the body at once; this way a client with a bad token is spared the upload.
  app.server.on('checkContinue', (request, response) => app.server.emit('request', request, response));
  app.decorateRequest('response');
  app.addHook('preParsing', (request, reply, payload, done) => {
    request.response = reply.raw;
    if (request.headers.expect?.toLowerCase() === '100-continue') reply.raw.writeContinue();
    done(null, payload);
  });

  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', async (request: FastifyRequest, payload: IncomingMessage) => {
    if (request.is404) return undefined;
    const { bodyLimit, config } = request.routeOptions;
    const bytes = await readBody(payload, bodyLimit, (size) => budget.reserve(size, request)).catch(async (error) => {
      await discardBody(payload);
      throw error;
    });
    if (config.rawBody) return bytes;
    if (bytes.length === 0) return undefined;

    const type = request.headers['content-type'] ?? 'application/json';
    if (!/^(application|text)\/([\w.-]+\+)?json\s*(;|$)/i.test(type)) {
      throw invalid({ field: 'Content-Type', message: 'must be application/json; XML goes in the "data" field' });
    }
    const charset = /;\s*charset="?([\w.:-]+)/i.exec(type)?.[1];
    return offload(parseJsonJob, { bytes, charset }, bytes.length, bytes);
  });
}
