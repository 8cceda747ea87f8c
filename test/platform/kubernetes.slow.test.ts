import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ScaledObject } from '@kubernetes-models/keda/keda.sh/v1alpha1';
import t from 'tap';
import { parse, parseAllDocuments, stringify } from 'yaml';
import { databaseSettings, readSettings } from '../../packages/shared/src/config/index.ts';
import { generateKey } from '../../packages/shared/src/crypto/index.ts';
import { apiSettings } from '../../services/api/src/settings.ts';
import { workerSettings } from '../../services/webhook-worker/src/settings.ts';

const ROOT = join(import.meta.dirname, '../..');
const FOLDER = join(ROOT, 'deploy/kubernetes');
const VALIDATOR = 'kubernetes-validate==1.37.0';
const skipWithoutVenv =
  spawnSync('python3', ['-c', 'import ensurepip']).status !== 0 && 'python3-venv is not installed';

const read = (name) => readFileSync(join(FOLDER, name), 'utf8');
const kustomization = parse(read('kustomization.yaml'));
const objects = kustomization.resources.flatMap((name) => parseAllDocuments(read(name)).map((part) => part.toJS()));
const find = (kind, name) => objects.find((object) => object.kind === kind && object.metadata.name === name);
const workloads = objects.filter(({ spec }) => spec?.template);

/** Checks against the schemas that the validator ships, so it needs no cluster. */
function validate(version, manifests) {
  const venv = join(ROOT, '.cache', VALIDATOR.replace('==', '-'));
  const program = join(venv, 'bin/kubernetes-validate');
  if (!existsSync(program)) {
    execFileSync('python3', ['-m', 'venv', venv]);
    execFileSync(join(venv, 'bin/pip'), ['install', '--quiet', VALIDATOR]);
  }
  const input = manifests.map((manifest) => stringify(manifest)).join('---\n');
  const { stdout } = spawnSync(program, ['--strict', '-k', version, '-'], { input, encoding: 'utf8' });
  return stdout.trim().split('\n');
}

t.test('the kustomization names every file, and the image', async (t) => {
  t.same([...kustomization.resources, 'kustomization.yaml'].sort(), readdirSync(FOLDER).sort());
  t.same(
    workloads.map(({ spec }) => spec.template.spec.containers[0].image),
    Array(3).fill(kustomization.images[0].name),
  );
});

t.test("the manifests fit Kubernetes' schemas", { skip: skipWithoutVenv }, async (t) => {
  const own = objects.filter(({ kind }) => kind !== 'ScaledObject');
  const misspelt = { ...find('Service', 'casebridge-api'), spec: { prots: [] } };
  for (const version of ['1.30', '1.37']) {
    const lines = validate(version, [...own, misspelt]);
    t.match(lines, [...own.map(() => /^INFO .* passed/), /^ERROR .*prots/], version);
  }
});

t.test("the ScaledObject fits KEDA's schema, and scales the worker", async (t) => {
  const { metadata, spec } = find('ScaledObject', 'casebridge-worker');
  t.doesNotThrow(() => new ScaledObject({ metadata, spec }).validate());
  t.throws(() => new ScaledObject({ metadata, spec: { ...spec, minReplicaCount: 'two' } }).validate());
  t.notOk('replicas' in find('Deployment', spec.scaleTargetRef.name).spec);
});

t.test('every pod meets the restricted standard, and has limits', async (t) => {
  for (const { spec, metadata } of workloads) {
    const securityContext = {
      allowPrivilegeEscalation: false,
      readOnlyRootFilesystem: true,
      capabilities: { drop: ['ALL'] },
    };
    const restricted = {
      automountServiceAccountToken: false,
      securityContext: { runAsNonRoot: true, seccompProfile: { type: 'RuntimeDefault' } },
      containers: [{ securityContext, resources: { limits: { memory: String }, requests: { cpu: String } } }],
    };
    t.match(spec.template.spec, restricted, metadata.name);
  }
});

for (const [name, schema] of Object.entries({ api: apiSettings, worker: workerSettings, migrate: databaseSettings })) {
  t.test(`the ${name}'s settings pass, with its secrets in files, and its probes and budget fit`, async (t) => {
    const { template } = workloads.find(({ metadata }) => metadata.name === `casebridge-${name}`).spec;
    const [container] = template.spec.containers;
    const secrets = t.testdir({
      'database-url': 'postgres://db/casebridge',
      'encryption-keys': generateKey(),
      'redis-url': 'redis://redis',
    });
    const imageEnv = /^ENV (.*)$/m.exec(readFileSync(join(ROOT, 'Dockerfile'), 'utf8'))[1].split(' ');
    const given = [
      ...(container.env ?? []).map(({ name, value }) => [name, value]),
      ...(container.envFrom ?? []).flatMap((from) => Object.entries(find('ConfigMap', from.configMapRef.name).data)),
    ];
    const mounted = (value) =>
      dirname(value) === container.volumeMounts[0].mountPath ? join(secrets, basename(value)) : value;
    const env = [...imageEnv.map((pair) => pair.split('=')), ...given.map(([key, value]) => [key, mounted(value)])];
    const settings = readSettings(schema, Object.fromEntries(env));

    t.equal(container.args[0], name);
    t.same(
      given.filter(([key]) => !(key.replace(/_FILE$/, '') in apiSettings.shape)),
      [],
    );
    if (name === 'migrate') return;

    const ports = Object.fromEntries(container.ports.map((port) => [port.name, port.containerPort]));
    t.same(ports, { metrics: settings.METRICS_PORT, ...(settings.PORT && { http: settings.PORT }) });
    const probes = [container.startupProbe, container.livenessProbe, container.readinessProbe];
    t.same(
      probes.map(({ httpGet }) => httpGet.port in ports && httpGet.path),
      ['/healthz', '/healthz', '/readyz'],
    );
    t.ok(template.spec.terminationGracePeriodSeconds > settings.SHUTDOWN_SECONDS);
    t.same(find('PodDisruptionBudget', `casebridge-${name}`).spec.selector.matchLabels, template.metadata.labels);
  });
}
