import { randomUUID } from 'node:crypto';
import { type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import type { Logger } from '@casebridge/shared/logging';
import { type FastifyBaseLogger, type FastifyInstance, fastify, LogController } from 'fastify';
import { serializerCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import type { ApiSettings } from '../../settings.ts';
import { ApiError, ERRORS, invalid, notFound } from '../api-error.ts';
import { closeGently, drain } from './closing.ts';
import { handleError } from './error-handler.ts';
import { tidyUrl } from './tidy-url.ts';
import { validatorCompiler } from './validate.ts';

declare module 'fastify' {
  interface FastifyInstance {
    /** Aborted when the server closes, for requests that would otherwise go on waiting. */
    closing: AbortSignal;
  }
}

export type App = FastifyInstance<Server, IncomingMessage, ServerResponse, FastifyBaseLogger, ZodTypeProvider>;

export function createServer(settings: Pick<ApiSettings, 'PUBLIC_URL' | 'TRUST_PROXY'>, log: Logger): App {
  const prefix = new URL(settings.PUBLIC_URL).pathname;
  const app = fastify({
    loggerInstance: log as FastifyBaseLogger,
    // Fastify's own lines hold the URL and error messages; observeRequests writes ours.
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: () => randomUUID(),
    trustProxy: settings.TRUST_PROXY,
    rewriteUrl: ({ url = '/' }) => tidyUrl(url, prefix),
    // HEAD runs a GET's handler, so a GET that changes anything says `exposeHeadRoute: false`.
    exposeHeadRoutes: true,
    return503OnClosing: false,
    requestTimeout: 600_000,
    keepAliveTimeout: 75_000,
    // A token that lists a few hundred groups is past Node's 16 KiB.
    http: { maxHeaderSize: 64 * 1024, headersTimeout: 10_000, connectionsCheckingInterval: 2000 },
    // Given here, or Fastify would load Ajv and its own serialiser for nothing.
    schemaController: {
      compilersFactory: {
        buildValidator: () => validatorCompiler as never,
        buildSerializer: () => serializerCompiler as never,
      },
    },
    frameworkErrors: handleError,
    clientErrorHandler: refuseMalformedHttp,
  }).withTypeProvider<ZodTypeProvider>();

  app.setNotFoundHandler((request, reply) => handleError(notFound('route'), request, reply));
  app.server.on('connection', closeGently);
  const closing = new AbortController();
  app.decorate('closing', closing.signal);
  app.addHook('preClose', () => {
    closing.abort();
    return drain(app.server);
  });
  return app;
}

function refuseMalformedHttp({ code }: NodeJS.ErrnoException, socket: Socket): void {
  let error = invalid({ field: 'request', message: 'is not well-formed HTTP' });
  if (code === 'HPE_HEADER_OVERFLOW') error = new ApiError('HEADERS_TOO_LARGE');
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') error = new ApiError('REQUEST_TIMEOUT');
  const { status } = ERRORS[error.code];
  const body = JSON.stringify({ error: error.code, ...error.fields });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Content-Type: application/json',
    `Content-Length: ${body.length}`,
    `X-Request-Id: ${randomUUID()}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroySoon();
}
