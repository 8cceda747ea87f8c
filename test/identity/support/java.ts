import { spawnSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { join } from 'node:path';

const OLDEST_VERSION = 17;
const USUAL_HOMES = ['/usr/lib/jvm/*', '/Library/Java/JavaVirtualMachines/*/Contents/Home'];

function versionOf(java) {
  const { stderr } = spawnSync(java, ['-version'], { encoding: 'utf8' });
  return Number(/version "(\d+)/.exec(stderr ?? '')?.[1] ?? 0);
}

/** The newest `java` that can run Keycloak, from JAVA_HOME, PATH or where systems keep their JDKs. */
export function findJava() {
  const homes = [process.env.JAVA_HOME, ...globSync(USUAL_HOMES)].filter(Boolean);
  const found = [...homes.map((home) => join(home, 'bin', 'java')), 'java']
    .map((path) => ({ path, version: versionOf(path) }))
    .filter(({ version }) => version >= OLDEST_VERSION);
  return found.toSorted((one, other) => other.version - one.version)[0]?.path;
}
