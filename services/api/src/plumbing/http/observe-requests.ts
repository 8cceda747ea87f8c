import type { Metrics } from '../../metrics.ts';
import type { ApiError } from '../api-error.ts';
import type { App } from './server.ts';

declare module 'fastify' {
  interface FastifyRequest {
    refusal: ApiError | null;
  }
}

const PROBES = new Set(['/healthz', '/readyz']);

/** The headers that every answer carries, and one log line and one measurement for each. */
export function observeRequests(app: App, metrics: Pick<Metrics, 'requestAnswered'>): void {
  app.decorateRequest('refusal', null);

  app.addHook('onRequest', (request, reply, done) => {
    reply.headers({
      'x-request-id': request.id,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
    });
    done();
  });

  app.addHook('onResponse', (request, reply, done) => {
    // The route's pattern, not the URL: a query may hold a diagnosis.
    const labels = { method: request.method, route: request.routeOptions.url ?? 'unknown', status: reply.statusCode };
    metrics.requestAnswered(labels, reply.elapsedTime / 1000);
    const { refusal, caller } = request;
    const line = {
      ...labels,
      ms: Math.round(reply.elapsedTime),
      profileId: caller?.kind === 'operator' ? undefined : caller?.profile.id,
      error: refusal?.code,
      reason: refusal?.fields.reason ?? refusal?.headers['WWW-Authenticate'],
    };
    request.log[PROBES.has(labels.route) ? 'debug' : 'info'](line, 'answered');
    done();
  });
}
