// Writes openapi.yaml from the routes. With --check, fails instead if the file has drifted from them.
import { readFile, writeFile } from 'node:fs/promises';
import { readSettings } from '@casebridge/shared/config';
import { generateKey } from '@casebridge/shared/crypto';
import { openDatabase } from '@casebridge/shared/db';
import { createLogger } from '@casebridge/shared/logging';
import { createOutbound } from '@casebridge/shared/outbound';
import { Registry } from 'prom-client';
import { buildApp } from './app.ts';
import { createMetrics } from './metrics.ts';
import { apiSettings } from './settings.ts';

const file = new URL('../../../openapi.yaml', import.meta.url);

// No request is served, so none of these is ever connected to.
const settings = readSettings(apiSettings, {
  DATABASE_URL: 'postgres://localhost/casebridge',
  ENCRYPTION_KEYS: generateKey(),
  PUBLIC_URL: 'https://coding.example.org',
  ADMIN_OIDC_ISSUER: 'https://login.example.org/realms/operators',
});
const log = createLogger('openapi', 'silent');
const app = await buildApp({
  settings,
  log,
  db: openDatabase(settings.DATABASE_URL, log),
  outbound: createOutbound(settings),
  notifier: { wake: () => {}, close: async () => {} },
  metrics: createMetrics(new Registry()),
  whyNotReady: async () => undefined,
});
await app.ready();
const yaml = app.swagger({ yaml: true });
await app.close();

if (!process.argv.includes('--check')) {
  await writeFile(file, yaml);
} else if ((await readFile(file, 'utf8')) !== yaml) {
  process.stderr.write('openapi.yaml does not match the routes. Run "npm run openapi".\n');
  process.exitCode = 1;
}
