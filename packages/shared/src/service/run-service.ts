import { setFlagsFromString } from 'node:v8';
import type { z } from 'zod';
import { readSettings, type ServiceSettings } from '../config/index.ts';
import { awaitSchema, type Database, openDatabase } from '../db/index.ts';
import { createLogger, describeError, type Logger, PlainError } from '../logging/index.ts';
import { inspectRedis } from '../queue/index.ts';

const READY_TIMEOUT_MS = 2000;

export interface Service<Settings extends ServiceSettings = ServiceSettings> {
  settings: Settings;
  log: Logger;
  db: Database;
  isReady(): Promise<boolean>;
  /** Clean-ups run last in, first out. */
  onShutdown(cleanUp: () => Promise<unknown> | undefined): void;
}

/** The life of a service process: settings, database, start, and a shutdown with a deadline. */
export async function runService<Settings extends ServiceSettings>(
  name: string,
  schema: z.ZodObject & z.ZodType<Settings>,
  start: (service: Service<Settings>) => Promise<object>,
): Promise<void> {
  // On a large machine V8 lets the heap grow to four times what is alive, and dead documents would fill it.
  setFlagsFromString('--heap-growing-percent=50');
  try {
    const settings = readSettings(schema, process.env) as Settings;
    const log = createLogger(name, settings.LOG_LEVEL);
    // Node would print the error's message, which may quote case data.
    process.on('uncaughtException', (err) => {
      log.fatal({ err }, 'uncaught error');
      process.exit(1);
    });

    await awaitSchema(settings.DATABASE_URL);
    if (settings.REDIS_URL) await inspectRedis(settings.REDIS_URL, log);
    const db = openDatabase(settings.DATABASE_URL, log, settings.DATABASE_POOL_SIZE);
    const cleanUps: (() => Promise<unknown> | undefined)[] = [() => db.$client.end()];
    let stopping = false;

    const addresses = await start({
      settings,
      log,
      db,
      isReady: async () => !stopping && (await isDatabaseReady(db)),
      onShutdown: (cleanUp) => void cleanUps.unshift(cleanUp),
    });

    for (const signal of ['SIGTERM', 'SIGINT']) {
      process.on(signal, () => {
        if (!stopping) void shutDown(cleanUps, log, settings.SHUTDOWN_SECONDS);
        stopping = true;
      });
    }
    log.info(addresses, 'ready');
  } catch (error) {
    const reason = error instanceof PlainError ? error.message : JSON.stringify(describeError(error));
    process.stderr.write(`casebridge ${name} cannot start: ${reason}\n`);
    process.exit(1);
  }
}

function isDatabaseReady(db: Database): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, READY_TIMEOUT_MS, false);
    db.$client
      .query('select 1')
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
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
