import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { until } from '../../support/until.ts';
import { compose, ROOT } from './compose.ts';
import { findJava } from './java.ts';

const run = promisify(execFile);
const VERSION = compose.services.keycloak.image.split(':')[1];
const CACHE = join(ROOT, '.cache');
const HOME = join(CACHE, `keycloak-${VERSION}`);
const START_MS = 400_000;

const java = findJava();
const canFetch = () => existsSync(HOME) || !spawnSync('mvn', ['--version']).error;

/** For tap's `skip` option: false when Keycloak can run here, else the reason. */
export const skipWithoutKeycloak =
  (!java && 'Keycloak needs Java 17 or later') ||
  (!canFetch() && 'Keycloak is fetched with Maven, and mvn is not on PATH');

/** Unpacks beside its place and then moves, so that an interrupted fetch leaves no half of a server. */
async function fetchKeycloak() {
  await mkdir(CACHE, { recursive: true });
  const cwd = await mkdtemp(join(CACHE, 'fetch-'));
  try {
    const artifact = `-Dartifact=org.keycloak:keycloak-quarkus-dist:${VERSION}:tar.gz`;
    await run('mvn', ['--batch-mode', '--quiet', 'dependency:copy', artifact, `-DoutputDirectory=${cwd}`], { cwd });
    await run('tar', ['-xzf', `keycloak-quarkus-dist-${VERSION}.tar.gz`], { cwd });
    await rename(join(cwd, `keycloak-${VERSION}`), HOME);
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

/** The version, command and realm files of docker-compose.yml, on loopback and with its database in memory. */
export async function startKeycloak({ port, env }) {
  if (!existsSync(HOME)) await fetchKeycloak();
  await rm(join(HOME, 'data'), { recursive: true, force: true });
  await cp(join(ROOT, 'deploy', 'keycloak'), join(HOME, 'data', 'import'), { recursive: true });

  const child = spawn(join(HOME, 'bin', 'kc.sh'), compose.services.keycloak.command, {
    stdio: ['ignore', 'pipe', 'pipe'],
    // A group of its own, so that the script's JVM ends with it.
    detached: true,
    env: {
      ...env,
      PATH: process.env.PATH,
      JAVA: java,
      // The optimising compiler would take a core for the whole of so short a run.
      JAVA_OPTS_APPEND: '-XX:TieredStopAtLevel=1',
      KC_DB: 'dev-mem',
      KC_HEALTH_ENABLED: 'false',
      KC_HTTP_HOST: '127.0.0.1',
      KC_HTTP_PORT: String(port),
    },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const closed = once(child, 'close');
  const isAlive = () => child.exitCode === null && child.signalCode === null;
  const kill = () => isAlive() && process.kill(-child.pid, 'SIGKILL');
  process.once('exit', kill);

  const answers = () =>
    fetch(`http://127.0.0.1:${port}/realms/operators/.well-known/openid-configuration`).then(
      ({ ok }) => ok,
      () => false,
    );
  await until('Keycloak is up', () => !isAlive() || (output.includes('Listening on') && answers()), START_MS);
  if (!isAlive()) throw new Error(`Keycloak did not start:\n${output}`);
  return {
    async stop() {
      kill();
      await closed;
    },
  };
}
