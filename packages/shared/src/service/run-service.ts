import type { z } from 'zod';
import { readSettings, type ServiceSettings } from '../config/index.ts';
import { awaitSchema, type Database, onceAvailable, openDatabase } from '../db/index.ts';
import { createLogger, describeError, type Logger, PlainError } from '../logging/index.ts';
import { limitHeapGrowth, releaseMemoryWhenIdle } from '../memory/index.ts';
import { inspectRedis } from '../queue/index.ts';
import { checkKeys } from '../rotation/index.ts';
import { startTracing, type Tracer } from '../tracing/index.ts';
import { watchDatabase } from './health.ts';

type CleanUp = (signal: NodeJS.Signals) => Promise<unknown> | undefined;

export interface Service<Settings extends ServiceSettings = ServiceSettings> {
  name: 'api' | 'worker';
  settings: Settings & { behindPooler: boolean };
  log: Logger;
  db: Database;
  /** Absent while tracing is off. */
  tracer?: Tracer;
  /** Why the service cannot do its job, or nothing if it can. */
  whyNotReady(): Promise<string | undefined>;
  databaseFault(): Promise<string | undefined>;
  /** Clean-ups run last in, first out. */
  onShutdown(cleanUp: CleanUp): void;
}

/** The life of a service process: settings, database, start, and a shutdown with a deadline. */
export async function runService<Settings extends ServiceSettings>(
  name: Service['name'],
  schema: z.ZodObject & z.ZodType<Settings>,
  start: (service: Service<Settings>) => Promise<object>,
): Promise<void> {
  limitHeapGrowth();
  try {
    const settings = readSettings(schema, process.env) as Settings;
    const log = createLogger(name, settings.LOG_LEVEL);
    // Node would print the error's message, which may quote case data.
    process.on('uncaughtException', (err) => {
      log.fatal({ err }, 'uncaught error');
      process.exit(1);
    });

    const tracer = await startTracing(name, process.env, log);
    const { behindPooler, unverified } = await awaitSchema(settings.DATABASE_URL, { withQueue: !settings.REDIS_URL });
    if (settings.REDIS_URL) await inspectRedis(settings.REDIS_URL, log);
    const db = openDatabase(settings.DATABASE_URL, log, {
      poolSize: settings.DATABASE_POOL_SIZE,
      plansOnce: name === 'worker',
    });
    const missingKey = await onceAvailable(() => checkKeys({ db, keys: settings.ENCRYPTION_KEYS }));
    // A worker holds back what it cannot open, and delivers the rest. An API would answer 500.
    if (missingKey && name === 'api') {
      throw new PlainError(`${missingKey.message}. If it is lost for good, see "casebridge keys accept --help".`);
    }
    if (missingKey) log.error({ err: missingKey }, 'a key is missing');
    const databaseFault = watchDatabase(db, log);
    const cleanUps: CleanUp[] = [() => tracer?.stop(), () => db.$client.end()];
    let phase: 'starting' | 'serving' | 'stopping' = 'starting';

    const addresses = await start({
      name,
      settings: { ...settings, behindPooler },
      log,
      db,
      tracer,
      databaseFault,
      whyNotReady: async () => (phase === 'serving' ? databaseFault() : `The process is ${phase}.`),
      onShutdown: (cleanUp) => void cleanUps.unshift(cleanUp),
    });

    releaseMemoryWhenIdle();
    phase = 'serving';
    for (const signal of ['SIGTERM', 'SIGINT'] as const) {
      process.on(signal, () => {
        if (phase === 'serving')
          void shutDown(
            cleanUps.map((cleanUp) => () => cleanUp(signal)),
            log,
            settings.SHUTDOWN_SECONDS,
          );
        phase = 'stopping';
      });
    }
    if (unverified) log.warn("the database's certificate is not checked: set sslmode=verify-full, with sslrootcert");
    if (behindPooler) log.info({ queue: settings.REDIS_URL ? 'Redis' : 'none' }, 'the database is behind a pooler');
    log.info(addresses, 'ready');
  } catch (error) {
    const reason = error instanceof PlainError ? error.message : JSON.stringify(describeError(error));
    process.stderr.write(`casebridge ${name} cannot start: ${reason}\n`);
    process.exit(1);
  }
}

async function shutDown(cleanUps: (() => unknown)[], log: Logger, seconds: number): Promise<never> {
  log.info('draining');
  setTimeout(() => {
    log.warn('stopped at the deadline; what was in hand will be taken up again');
    process.exit(0);
  }, seconds * 1000);

  for (const cleanUp of cleanUps) {
    try {
      await cleanUp();
    } catch (err) {
      log.warn({ err }, 'a clean-up failed');
    }
  }
  log.info('stopped');
  process.exit(0);
}
