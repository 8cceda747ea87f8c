import { createOutbound } from '@casebridge/shared/outbound';
import { connectRedis, openNotifier } from '@casebridge/shared/queue';
import { createRegistry, listen, reportUp, runService, serveOperations } from '@casebridge/shared/service';
import { buildApp } from './app.ts';
import { createMetrics } from './metrics.ts';
import { RATE_LIMIT_CONNECTION, takesWrites } from './plumbing/auth/rate-limits.ts';
import { serveOnWhileLeaving } from './plumbing/http/closing.ts';
import { traceRequests } from './sessions/trace-requests.ts';
import { apiSettings } from './settings.ts';

const USUAL_METRICS_PORT = 9464;

await runService('api', apiSettings, async (service) => {
  const { settings, log, db, tracer, whyNotReady, onShutdown } = service;
  const registry = createRegistry();
  const metricsPort = await serveOperations(service, registry, USUAL_METRICS_PORT);

  const outbound = createOutbound(settings);
  onShutdown(() => outbound.close());
  const notifier = openNotifier(settings, log);
  onShutdown(() => notifier.close());
  const redis = settings.REDIS_URL ? connectRedis(settings.REDIS_URL, log, RATE_LIMIT_CONNECTION) : undefined;
  onShutdown(() => void redis?.disconnect());
  reportUp(service, registry, 'redis', redis && (() => takesWrites(redis)));

  const app = await buildApp({
    settings,
    log,
    db,
    redis,
    outbound,
    notifier,
    whyNotReady,
    metrics: createMetrics(registry),
  });
  if (tracer) traceRequests(app, { tracer, db });
  await app.ready();
  const port = await listen(app.server, settings.HOST, settings.PORT, 'PORT');
  onShutdown(() => app.close());
  const delayMs = 1000 * Math.min(settings.SHUTDOWN_DELAY_SECONDS, settings.SHUTDOWN_SECONDS / 2);
  // SIGINT comes from a terminal, where no load balancer needs time to notice.
  onShutdown((signal) => (signal === 'SIGTERM' ? serveOnWhileLeaving(app.server, delayMs) : undefined));
  return { port, metricsPort };
});
