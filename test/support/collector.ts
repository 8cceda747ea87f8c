import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { listenOnLoopback } from './listen.ts';

const flat = (attributes) => Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

/** Takes OTLP over HTTP. `env` makes a service send its spans here, as JSON and at once. */
export async function startCollector() {
  const requests = [];
  const server = await listenOnLoopback(
    createServer(async (request, response) => {
      const body = await buffer(request).catch(() => undefined);
      if (body) requests.push({ url: request.url, headers: request.headers, body });
      response.end();
    }),
  );
  const spans = () =>
    requests
      .filter(({ headers }) => headers['content-type'] === 'application/json')
      .flatMap(({ body }) => JSON.parse(body).resourceSpans)
      .flatMap(({ resource, scopeSpans }) =>
        scopeSpans[0].spans.map((span) => ({ ...span, ...flat(resource.attributes), ...flat(span.attributes) })),
      );
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: server.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_BSP_SCHEDULE_DELAY: '50',
  };
  return { ...server, requests, spans, env };
}
