import { connectorTransport, createWatcher } from '@casebridge/shared/connector';
import type { Database } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import type { Outbound } from '@casebridge/shared/outbound';
import type { Notifier } from '@casebridge/shared/queue';
import type { Redis } from 'ioredis';
import { auditRoutes } from './audit/routes.ts';
import { catalogueAdminRoutes } from './catalogues/admin-routes.ts';
import { createLibrary } from './catalogues/library.ts';
import { catalogueRoutes } from './catalogues/routes.ts';
import { checkRoutes } from './checks/routes.ts';
import { connectorRoutes } from './connector/routes.ts';
import { connectorTokenRoutes } from './connector/token-routes.ts';
import { connectorAuthenticator } from './connector/tokens.ts';
import { consoleRoutes } from './console/routes.ts';
import { mendRoutes } from './deliveries/mend-routes.ts';
import { deliveryRoutes } from './deliveries/routes.ts';
import { mcpRoutes } from './mcp/routes.ts';
import type { Metrics } from './metrics.ts';
import { keyFetchRecorder, retryFailedKeys } from './notices/key-failures.ts';
import { noticeRoutes } from './notices/routes.ts';
import { noticeRefresher } from './notices/store.ts';
import { onboardingRoutes } from './onboarding/routes.ts';
import { overviewRoutes } from './overview/routes.ts';
import { confinePage, pageAuthenticator } from './page/authenticate.ts';
import { linkRoutes } from './page/link-routes.ts';
import { pageRoutes } from './page/routes.ts';
import { guideStrayVisitors } from './page/stray-visitors.ts';
import { guardRoutes } from './plumbing/auth/guards.ts';
import { createKeyCache } from './plumbing/auth/key-cache.ts';
import { operatorAuthenticator, operatorsProvider } from './plumbing/auth/operators.ts';
import { registerPageTokens } from './plumbing/auth/page-tokens.ts';
import { registerRateLimits } from './plumbing/auth/rate-limits.ts';
import { userAuthenticator } from './plumbing/auth/users.ts';
import { readBodies } from './plumbing/http/body-parser.ts';
import { createByteBudget } from './plumbing/http/byte-budget.ts';
import { healthRoutes } from './plumbing/http/health-routes.ts';
import { nameIgnoredFilters } from './plumbing/http/ignored-filters.ts';
import { observeRequests } from './plumbing/http/observe-requests.ts';
import { type App, createServer } from './plumbing/http/server.ts';
import { createOffload } from './plumbing/offload/offload.ts';
import { registerOpenApi } from './plumbing/openapi/register.ts';
import { allowCorsOrigins } from './profiles/cors.ts';
import { createProfileDirectory } from './profiles/directory.ts';
import { profileRoutes } from './profiles/routes.ts';
import { secretRoutes } from './profiles/secret-routes.ts';
import { versionRoutes } from './profiles/version-routes.ts';
import { recordRefusals } from './refusals/record.ts';
import { refusalRoutes } from './refusals/routes.ts';
import { draftRoutes } from './sessions/draft-routes.ts';
import { leftOverRoutes } from './sessions/left-over-routes.ts';
import { sessionRoutes } from './sessions/routes.ts';
import type { ApiSettings } from './settings.ts';
import { createClients } from './sign-in/clients.ts';
import { providerRoutes } from './sign-in/provider-routes.ts';
import { signInRoutes } from './sign-in/routes.ts';
import { stayRoutes } from './stays/routes.ts';

export interface AppParts {
  settings: ApiSettings;
  log: Logger;
  db: Database;
  redis?: Redis;
  outbound: Outbound;
  notifier: Notifier;
  metrics: Metrics;
  whyNotReady(): Promise<string | undefined>;
}

export async function buildApp(parts: AppParts): Promise<App> {
  const { settings, log, db, redis, outbound, notifier, metrics, whyNotReady } = parts;
  const { ENCRYPTION_KEYS: keys, PUBLIC_URL: publicUrl } = settings;
  const app = createServer(settings, log);
  const offload = createOffload(app);
  const budget = createByteBudget();
  const directory = createProfileDirectory({ db, keys });
  const library = createLibrary({ db, offload });
  const keyCache = createKeyCache({ outbound, log, onFetch: keyFetchRecorder(app, { db, metrics }) });
  const notices = { db, refresh: noticeRefresher(db) };
  const pageTokens = await registerPageTokens(app, keys);
  const signIns = { db, keys, log, directory, publicUrl, clients: createClients(outbound) };
  const watcher = createWatcher(db, settings.DATABASE_URL, log);
  app.addHook('onClose', watcher.close);

  observeRequests(app, metrics);
  guideStrayVisitors(app, publicUrl);
  readBodies(app, { budget, offload });
  guardRoutes(app, {
    user: userAuthenticator({ directory, keyCache }),
    page: pageAuthenticator({ ...signIns, pageTokens }),
    confinePage,
    operator: operatorAuthenticator({ settings, keyCache }),
    connector: connectorAuthenticator({ db, directory }),
    limits: await registerRateLimits(app, redis),
  });
  await registerOpenApi(app, settings);
  allowCorsOrigins(app, directory);
  nameIgnoredFilters(app);
  mcpRoutes(app, settings);
  recordRefusals(app, { db, directory });
  retryFailedKeys(app, { db, directory, keyCache, operators: operatorsProvider(settings) });

  sessionRoutes(app, { db, keys, offload, budget, notifier, metrics, publicUrl });
  linkRoutes(app, { db, directory, pageTokens, publicUrl });
  signInRoutes(app, signIns);
  providerRoutes(app, { ...signIns, keyCache });
  draftRoutes(app, { db, keys, offload, budget });
  leftOverRoutes(app, { db, keys, offload, budget });
  connectorRoutes(app, { db, keys, watcher, notifier, offload, budget });
  await pageRoutes(app, { db, directory });
  profileRoutes(app, { db, keys, directory, notifier });
  versionRoutes(app, { db, keys, directory, notifier });
  secretRoutes(app, { db, keys, directory });
  connectorTokenRoutes(app, { db, directory });
  onboardingRoutes(app, { db, keys, outbound, byConnector: connectorTransport({ db, keys, watcher }), publicUrl });
  noticeRoutes(app, notices);
  stayRoutes(app, { db, keys, offload, notifier, metrics });
  refusalRoutes(app, db);
  overviewRoutes(app, notices);
  deliveryRoutes(app, { db, keys });
  mendRoutes(app, { db, keys, offload, notifier });
  catalogueRoutes(app, library);
  checkRoutes(app, { offload, library });
  catalogueAdminRoutes(app, { db, offload, library });
  auditRoutes(app, { db, keys });
  await consoleRoutes(app, settings);
  healthRoutes(app, whyNotReady);
  return app;
}
