import { createServer } from 'node:http';
import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import { listen } from './listen.ts';
import type { Service } from './run-service.ts';

export function createRegistry(): Registry {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  return registry;
}

/** A gauge that tries the dependency at each scrape, so that an outage shows without traffic. One that is not used has no series. */
export function reportUp(
  service: Service,
  registry: Registry,
  name: 'database' | 'redis',
  takesWrites?: () => Promise<boolean>,
): void {
  new Gauge({
    name: `casebridge_${name}_up`,
    help: 'Whether it answers this process and takes writes',
    labelNames: ['process'],
    registers: [registry],
    async collect() {
      if (takesWrites) this.set({ process: service.name }, Number(await takesWrites()));
    },
  });
}

/** Serves /metrics, /healthz and /readyz on the private port, and returns that port. */
export async function serveOperations(service: Service, registry: Registry, usualPort: number): Promise<number> {
  async function answer(path: string | undefined): Promise<{ status: number; body: string }> {
    if (path === '/metrics') return { status: 200, body: await registry.metrics() };
    if (path === '/healthz') return { status: 200, body: 'ok\n' };
    if (path !== '/readyz') return { status: 404, body: 'not found\n' };
    const reason = await service.whyNotReady();
    return reason ? { status: 503, body: `not ready: ${reason}\n` } : { status: 200, body: 'ok\n' };
  }
  reportUp(service, registry, 'database', async () => !(await service.databaseFault()));

  const server = createServer((request, response) => {
    // A doubled or trailing slash means nothing.
    answer(request.url?.split('?')[0]?.replace(/\/+(?=\/|$)/g, '')).then(
      ({ status, body }) => response.writeHead(status, { 'content-type': registry.contentType }).end(body),
      (err) => {
        service.log.error({ err }, 'metrics failed');
        response.writeHead(500).end();
      },
    );
  });
  service.onShutdown(() => void server.close().closeAllConnections());

  const { HOST, METRICS_PORT } = service.settings;
  if (METRICS_PORT !== undefined) return listen(server, HOST, METRICS_PORT, 'METRICS_PORT');
  // A second process on one host starts without further settings; its ready line names the port.
  return listen(server, HOST, usualPort, 'METRICS_PORT').catch(() => listen(server, HOST, 0, 'METRICS_PORT'));
}
