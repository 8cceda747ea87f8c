import { createOutbound } from '@casebridge/shared/outbound';
import { connectRedis, openNotifier } from '@casebridge/shared/queue';
import { createRegistry, listen, runService, serveOperations } from '@casebridge/shared/service';
import { buildApp } from './app.ts';
import { createMetrics } from './metrics.ts';
import { RATE_LIMIT_CONNECTION } from './plumbing/auth/rate-limits.ts';
import { apiSettings } from './settings.ts';

const USUAL_METRICS_PORT = 9464;

await runService('api', apiSettings, async (service) => {
  const { settings, log, db, isReady, onShutdown } = service;
  const registry = createRegistry();
  const metricsPort = await serveOperations(service, registry, USUAL_METRICS_PORT);

  const outbound = createOutbound(settings);
  onShutdown(() => outbound.close());
  const notifier = openNotifier(settings, log);
  onShutdown(() => notifier.close());
  const redis = settings.REDIS_URL ? connectRedis(settings.REDIS_URL, log, RATE_LIMIT_CONNECTION) : undefined;
  onShutdown(() => void redis?.disconnect());

  const app = await buildApp({
    settings,
    log,
    db,
    redis,
    outbound,
    notifier,
    isReady,
    metrics: createMetrics(registry),
  });
  await app.ready();
  const port = await listen(app.server, settings.HOST, settings.PORT, 'PORT');
  onShutdown(() => app.close());
  return { port, metricsPort };
});
