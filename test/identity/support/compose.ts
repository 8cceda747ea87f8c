import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { parse } from 'yaml';

export const ROOT = join(import.meta.dirname, '..', '..', '..');

export const compose = parse(readFileSync(join(ROOT, 'docker-compose.yml'), 'utf8'), { merge: true });

/** What deploy/make-env.sh would write into .env. */
export function makeEnv() {
  return parseEnv(spawnSync('sh', [join(ROOT, 'deploy', 'make-env.sh')], { encoding: 'utf8' }).stdout);
}

/** A service's environment as Compose fills it in from `variables`. */
export function environmentOf(service, variables) {
  function fillIn(_match, name, operator, text) {
    if (!variables[name] && operator !== '-') throw new Error(`${name} is not set`);
    return variables[name] || text;
  }
  const entries = Object.entries(compose.services[service].environment ?? {});
  return Object.fromEntries(
    entries.map(([name, value]) => [name, String(value).replace(/\$\{(\w+)(?::([-?])([^}]*))?\}/g, fillIn)]),
  );
}
