import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validate } from 'dockerfile-utils';
import t from 'tap';
import { databaseSettings, readSettings } from '../../packages/shared/src/config/index.ts';
import { mayReach } from '../../packages/shared/src/outbound/index.ts';
import { apiSettings } from '../../services/api/src/settings.ts';
import { workerSettings } from '../../services/webhook-worker/src/settings.ts';
import { compose, environmentOf, makeEnv, ROOT } from './support/compose.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const dockerfile = read('Dockerfile');
const imageEnv = Object.fromEntries(
  /^ENV (.*)$/m
    .exec(dockerfile)[1]
    .split(' ')
    .map((pair) => pair.split('=')),
);
const { services } = compose;
const secrets = makeEnv();

t.test('dclint finds nothing in docker-compose.yml', async (t) => {
  const dclint = join(ROOT, 'node_modules/dclint/bin/dclint.cjs');
  const { status, stdout } = spawnSync(process.execPath, [dclint, '--formatter=json', 'docker-compose.yml'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  t.same(
    JSON.parse(stdout).flatMap(({ messages }) => messages),
    [],
  );
  t.equal(status, 0);
});

t.test('dockerfile-utils finds nothing in the Dockerfile', async (t) => {
  t.same(validate(dockerfile), []);
  t.not(validate(dockerfile.replace('EXPOSE 8080', 'EXPOSE port')).length, 0, 'as it would in a broken one');
});

t.test('the image has the pinned Node and pnpm, a health check, and no root', async (t) => {
  const { node } = JSON.parse(read('package.json')).dependencies;
  for (const [, image] of dockerfile.matchAll(/^FROM (\S+)/gm)) t.equal(image, `node:${node}-bookworm-slim`);
  t.equal(/pnpm@[\d.]+/.exec(dockerfile)[0], /pnpm@[\d.]+/.exec(read('scripts/bootstrap.js'))[0]);
  t.match(dockerfile, /^USER 1000:1000$/m);
  t.match(dockerfile, /^HEALTHCHECK .*\n.*\/readyz/m);
});

t.test("each service's environment passes its own settings, and holds no name that it does not read", async (t) => {
  for (const [name, schema] of Object.entries({
    api: apiSettings,
    worker: workerSettings,
    migrate: databaseSettings,
  })) {
    const environment = environmentOf(name, secrets);
    t.doesNotThrow(() => readSettings(schema, { ...imageEnv, ...environment }), name);
    t.same(
      Object.keys(environment).filter((setting) => !(setting in schema.shape)),
      [],
      name,
    );
    t.same(services[name].command, [name]);
  }
});

t.test('no secret has a default, and make-env.sh makes new ones each time', async (t) => {
  const again = makeEnv();
  for (const name of Object.keys(secrets)) {
    const without = { ...secrets, [name]: '' };
    t.throws(() => Object.keys(services).map((service) => environmentOf(service, without)), `${name} is not set`);
    t.not(again[name], secrets[name]);
  }
});

t.test('the addresses fit together', async (t) => {
  const api = readSettings(apiSettings, {
    ...imageEnv,
    ...environmentOf('api', { ...secrets, OUTBOUND_ALLOWED_CIDRS: '10.20.0.0/16' }),
  });
  const keycloak = environmentOf('keycloak', secrets);
  const addressOf = (service) => services[service].networks.default.ipv4_address;

  t.equal(api.PUBLIC_URL, keycloak.CASEBRIDGE_URL);
  t.equal(api.ADMIN_OIDC_ISSUER, `${keycloak.KC_HOSTNAME}/realms/operators`);
  t.same(services.proxy.ports, [`127.0.0.1:${new URL(api.PUBLIC_URL).port}:8080`]);
  t.same(services.keycloak.ports, [`127.0.0.1:${new URL(keycloak.KC_HOSTNAME).port}:8080`]);
  t.match(read('deploy/nginx.conf'), `http://api:${api.PORT};`);
  t.same(api.TRUST_PROXY, [addressOf('proxy')]);

  const reaches = (address) => mayReach(address, 'http:', api.OUTBOUND_ALLOWED_CIDRS);
  const [{ ip_range: otherContainers }] = compose.networks.default.ipam.config;
  t.same([addressOf('keycloak'), '10.20.0.1', otherContainers.split('/')[0]].map(reaches), [true, true, false]);
});

t.test('the API and the worker can be multiplied, and start after the one migration', async (t) => {
  for (const name of ['api', 'worker']) {
    t.same(
      ['ports', 'container_name', 'networks'].filter((key) => key in services[name]),
      [],
      name,
    );
    t.equal(services[name].depends_on.migrate.condition, 'service_completed_successfully');
    const { SHUTDOWN_SECONDS } = readSettings(workerSettings, environmentOf('worker', secrets));
    t.ok(Number.parseInt(services[name].stop_grace_period, 10) > SHUTDOWN_SECONDS);
  }
  t.equal(services.migrate.restart, 'no');
});

t.test('Redis keeps its jobs', async (t) => {
  t.match(services.redis.command.join(' '), '--appendonly yes --maxmemory-policy noeviction');
});

t.test('every mounted file is there, and the realm files get every value that they name', async (t) => {
  const mounts = Object.values(services).flatMap(({ volumes = [] }) => volumes.map((volume) => volume.split(':')[0]));
  t.same(
    mounts.filter((source) => !(source in compose.volumes || existsSync(join(ROOT, source)))),
    [],
  );
  const realms = ['hospital-a', 'hospital-b', 'operators'].map((realm) => read(`deploy/keycloak/${realm}-realm.json`));
  const named = new Set([...realms.join().matchAll(/\$\{(\w+)\}/g)].map(([, name]) => name));
  const given = Object.keys(services.keycloak.environment).filter((name) => !name.startsWith('KC_'));
  t.same([...named].sort(), given.sort());
});
