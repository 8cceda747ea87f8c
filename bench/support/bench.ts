import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Pool } from '../../packages/shared/src/db/pool.ts';
import { startProvider } from '../../test/support/provider.ts';
import { startDatabase, startRedis } from '../../test/support/servers.ts';
import { type Command, type Process, startProcess } from './processes.ts';
import { type Receiver, startReceiver } from './receiver.ts';

/** The servers of one row. They are its own, so that no row inherits another's vacuum or checkpoint. */
export interface Bench extends AsyncDisposable {
  rounds: number;
  /** The commit that some rows compare with. */
  baseline: string;
  /** PostgreSQL's first process, of which the others are children. */
  databasePid: number;
  provider: Awaited<ReturnType<typeof startProvider>>;
  receiver: Receiver;
  /** An empty database in PostgreSQL and one in Redis. */
  newStorage(): Promise<Storage>;
  start(command: Command, env: NodeJS.ProcessEnv): Promise<Process>;
  defer(cleanUp: () => unknown): void;
}

export interface Storage {
  env: { DATABASE_URL: string; REDIS_URL: string };
  pool: Pool;
}

/** Measures, and gives lines for the table. */
export type Row = (bench: Bench) => Promise<string[]>;

// As a server with 16 GiB would be set up. fsync and synchronous_commit stay on.
const POSTGRES_SETTINGS = { shared_buffers: '4GB', max_wal_size: '8GB' };
const QUIET = { warn(): void {} };

export async function startBench({
  rounds,
  baseline,
  profileDir,
}: Pick<Bench, 'rounds' | 'baseline'> & { profileDir?: string }): Promise<Bench> {
  await using cleanUps = new AsyncDisposableStack();
  const own = <Part extends { stop(): unknown }>(part: Part): Part =>
    cleanUps.adopt(part, async () => void (await part.stop()));
  const database = own(await startDatabase());
  const redis = own(await startRedis((port) => ['--port', port, '--save', '']));
  const provider = own(await startProvider());
  const receiver = own(await startReceiver());

  const admin = new Pool({ connectionString: database.url, maxUses: 1 }, QUIET);
  for (const [name, value] of Object.entries(POSTGRES_SETTINGS))
    await admin.query(`alter system set ${name} = '${value}'`);
  await database.halt();
  await database.resume();

  const owned = cleanUps.move();
  const defer = (cleanUp: () => unknown): void => owned.defer(async () => void (await cleanUp()));
  let storages = 0;
  let processes = 0;
  return {
    rounds,
    baseline,
    databasePid: Number.parseInt(await readFile(join(database.dataDir, 'cluster/postmaster.pid'), 'utf8'), 10),
    provider,
    receiver,
    defer,
    async newStorage() {
      const number = ++storages;
      await admin.query(`create database bench_${number}`);
      const env = { DATABASE_URL: new URL(`/bench_${number}`, database.url).href, REDIS_URL: `${redis.url}/${number}` };
      const pool = new Pool({ connectionString: env.DATABASE_URL }, QUIET);
      defer(() => pool.end());
      return { env, pool };
    },
    async start(command, env) {
      const logFile = join(database.dataDir, `${++processes}.log`);
      const started = await startProcess(command, { env, logFile, profileDir });
      defer(started.stop);
      return started;
    },
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  };
}
