import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, openSync } from 'node:fs';
import { mkdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { commandLineOf } from './command-line-of.ts';
import { type PostgresCommand, postgresCommand } from './postgres-command.ts';

export interface Postgres {
  url: string;
  stop(): Promise<void>;
}

const USER = 'casebridge';
const POLL_MS = 25;
/** PostgreSQL's "fast" shutdown: clients are dropped, and the data is left clean. */
const FAST_SHUTDOWN = 'SIGINT';

/**
 * Runs a real PostgreSQL on loopback, with its files in `dataDir`. The caller owns that folder: a server that an
 * earlier run left on it is stopped first.
 */
export async function startPostgres({ dataDir, port }: { dataDir: string; port: number }): Promise<Postgres> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const home = await realpath(dataDir);
  const cluster = join(home, 'cluster');
  const passwordFile = join(home, 'password');
  const logFile = join(home, 'postgres.log');
  const command = postgresCommand(home);

  if (existsSync(cluster)) await clearEarlierRun(cluster);
  else await createCluster(command, cluster, passwordFile);

  const settings = [`port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories=', 'max_connections=200'];
  const [program, ...args] = command('postgres', ['-D', cluster, ...settings.flatMap((setting) => ['-c', setting])]);
  const log = openSync(logFile, 'w', 0o600);
  // Detached, or Ctrl-C would take the database away from services that are still finishing their work.
  const server = spawn(program, args, { stdio: ['ignore', log, log], detached: true });
  closeSync(log);
  let running = true;
  const ended = new Promise((resolve) => server.once('exit', resolve).once('error', resolve)).then(() => {
    running = false;
  });
  stopWhenWeDie(server);

  while (!(await isReady(cluster))) {
    if (!running) throw new Error(`PostgreSQL did not start:\n${(await readFile(logFile, 'utf8')).trim()}`);
    await sleep(POLL_MS);
  }
  return {
    url: `postgres://${USER}:${await readFile(passwordFile, 'utf8')}@127.0.0.1:${port}/postgres`,
    async stop(): Promise<void> {
      server.kill(FAST_SHUTDOWN);
      await ended;
    },
  };
}

async function createCluster(command: PostgresCommand, cluster: string, passwordFile: string): Promise<void> {
  // Built aside and renamed, so that an interrupted first start leaves no half-made cluster.
  const unfinished = `${cluster}.new`;
  await rm(unfinished, { recursive: true, force: true });
  await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 });
  const [program, ...args] = command('initdb', [
    `--pgdata=${unfinished}`,
    `--username=${USER}`,
    `--pwfile=${passwordFile}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
  ]);
  await promisify(execFile)(program, args);
  await rename(unfinished, cluster);
}

async function clearEarlierRun(cluster: string): Promise<void> {
  const pid = Number((await readPidFile(cluster))[0]);
  const isOurServer = (): boolean => commandLineOf(pid).includes(`postgres -D ${cluster} `);
  if (isOurServer()) process.kill(pid, FAST_SHUTDOWN);
  while (isOurServer()) await sleep(POLL_MS);
  await rm(join(cluster, 'postmaster.pid'), { force: true });
}

/** The eighth line of the pid file is the server's status; pg_ctl waits on the same line. */
async function isReady(cluster: string): Promise<boolean> {
  return (await readPidFile(cluster))[7]?.trim() === 'ready';
}

async function readPidFile(cluster: string): Promise<string[]> {
  return (await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(() => '')).split('\n');
}

/** The watcher's input closes when this process ends, even by SIGKILL. */
function stopWhenWeDie(server: ChildProcess): void {
  if (process.platform === 'win32' || server.pid === undefined) return;
  const watcher = spawn('/bin/sh', ['-c', 'read -r _; kill -INT "$0"', String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  server.once('exit', () => watcher.kill('SIGKILL'));
}
