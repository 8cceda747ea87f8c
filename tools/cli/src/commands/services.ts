import { Command } from 'commander';

const SETTINGS_OF_BOTH = `
Settings come from the environment, or from the file that <NAME>_FILE names:
  DATABASE_URL            PostgreSQL 15 or later, after "casebridge migrate" (required)
  ENCRYPTION_KEYS         the key ring, from "casebridge keys generate" (required)
  REDIS_URL               queue and rate limits; without it the queue is in PostgreSQL
  OUTBOUND_ALLOWED_CIDRS  private ranges that webhooks and key fetches may reach
  HOST, METRICS_PORT      where to listen; /metrics, /healthz and /readyz are on that port
  LOG_LEVEL               info unless set`;

export function apiCommand(): Command {
  return new Command('api')
    .description('run the HTTP service and the coding page')
    .addHelpText(
      'after',
      `${SETTINGS_OF_BOTH}
  PUBLIC_URL, PORT        where the API is reached, and where it listens
  TRUST_PROXY             the proxies whose X-Forwarded-For counts
  ADMIN_OIDC_ISSUER       the operators' identity provider
  ADMIN_OIDC_AUDIENCE     the audience that their tokens must have`,
    )
    .action(async () => {
      await import('@casebridge/api/main');
    });
}

export function workerCommand(): Command {
  return new Command('worker')
    .description('run the webhook worker')
    .addHelpText('after', `${SETTINGS_OF_BOTH}\n  WORKER_CONCURRENCY      deliveries in hand at a time`)
    .action(async () => {
      await import('@casebridge/webhook-worker/main');
    });
}
