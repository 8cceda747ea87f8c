import { type Database, keyFailures } from '@casebridge/shared/db';
import { eq, sql } from 'drizzle-orm';
import type { Metrics } from '../metrics.ts';
import { type Provider, providerOf } from '../plumbing/auth/discovery.ts';
import type { KeyCache } from '../plumbing/auth/key-cache.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';

const RETRY_EVERY_MS = 10_000;

/** Only an API sees how a fetch of keys went, so it puts that where the notices are made from. */
export function keyFetchRecorder(app: App, { db, metrics }: { db: Database; metrics: Metrics }): Metrics['keyFetched'] {
  return (issuer, outcome) => {
    metrics.keyFetched(issuer, outcome);
    const write =
      outcome === 'ok'
        ? db.delete(keyFailures).where(eq(keyFailures.issuer, issuer))
        : db
            .insert(keyFailures)
            .values({ issuer })
            .onConflictDoUpdate({ target: keyFailures.issuer, set: { failedAt: sql`now()` } });
    write.catch((err) => app.log.warn({ err }, 'key fetch not recorded'));
  };
}

/** Tries the failing providers again, so that their notices resolve without waiting for a user. */
export function retryFailedKeys(
  app: App,
  parts: { db: Database; directory: ProfileDirectory; keyCache: KeyCache; operators: Provider },
): void {
  const { db, directory, keyCache, operators } = parts;

  async function retry({ issuer }: { issuer: string }): Promise<void> {
    const enabled = (await directory.byIssuer(issuer)).filter((profile) => profile.enabled);
    const providers = issuer === operators.issuer ? [operators] : enabled.map(providerOf);
    if (providers.length === 0) await db.delete(keyFailures).where(eq(keyFailures.issuer, issuer));
    // Either outcome is recorded by the cache.
    await Promise.allSettled(providers.map((provider) => keyCache.afterMiss(provider)));
  }

  async function retryAll(): Promise<void> {
    await Promise.all((await db.select().from(keyFailures)).map(retry));
  }

  const timer = setInterval(() => retryAll().catch((err) => app.log.warn({ err }, 'keys not retried')), RETRY_EVERY_MS);
  timer.unref();
  app.addHook('onClose', async () => clearInterval(timer));
}
