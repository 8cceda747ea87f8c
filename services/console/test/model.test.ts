import { readFileSync } from 'node:fs';
import t from 'tap';
import { parse } from 'yaml';
import { coverage } from '../src/model/coverage.ts';
import { fieldsIn, readEdits, toText } from '../src/model/profile-fields.ts';
import { progressOf } from '../src/model/replay.ts';

const { schemas } = parse(readFileSync(new URL('../../../openapi.yaml', import.meta.url), 'utf8')).components;
const fields = fieldsIn(schemas);

await t.test('every default of a profile reads back from its control', async (t) => {
  const optional = fields.filter(({ fallback }) => fallback !== undefined);
  const texts = Object.fromEntries(optional.map((field) => [field.name, toText(field, field.fallback)]));
  t.ok(optional.length > 20);
  t.strictSame(readEdits(fields, texts), {
    values: Object.fromEntries(optional.map(({ name, fallback }) => [name, fallback])),
    problems: {},
  });
});

await t.test('each kind of field gets its control', async (t) => {
  const controls = Object.fromEntries(fields.map(({ name, control }) => [name, control]));
  t.has(controls, {
    enabled: 'switch',
    launchMode: 'choice',
    webhookRetryMultiplier: 'number',
    webhookUrl: 'text',
    oidcAudience: 'text',
    frameAncestors: 'lines',
    webhookEvents: 'choices',
    caCertificates: 'longText',
    oidcRoleMapping: 'json',
  });
});

await t.test('typed text becomes a value, the default, or a problem', async (t) => {
  const edits = {
    oidcRolesPrimaryClaimPath: '["resource_access", "ch.his", "roles"]',
    oidcRolesFallbackClaimPath: ' a.b ',
    webhookEvents: '',
    webhookUrl: ' ',
    retentionDays: '0',
    webhookTimeoutMs: '30s',
    oidcRoleMapping: '{coder',
  };
  const { values, problems } = readEdits(fields, edits);
  t.strictSame(values, {
    oidcRolesPrimaryClaimPath: ['resource_access', 'ch.his', 'roles'],
    oidcRolesFallbackClaimPath: 'a.b',
    webhookEvents: [],
    webhookUrl: null,
    retentionDays: 0,
  });
  t.same(Object.keys(problems).sort(), ['oidcRoleMapping', 'webhookTimeoutMs']);
});

await t.test('what the API never gives back is a secret', async (t) => {
  const isSecret = (wanted) => fields.find(({ name }) => name === wanted).isSecret;
  t.same(['webhookSecret', 'oidcClientSecret', 'webhookUrl'].map(isSecret), [true, true, false]);
});

await t.test('coverage shows gaps, and the later edition where two overlap', async (t) => {
  const editions = [
    { edition: 'old', language: 'fr', validFrom: '2025-07-01', validTo: '2026-12-31' },
    { edition: 'new', language: 'de', validFrom: '2026-03-01', validTo: null },
  ];
  t.same(
    coverage(editions, 2025, 2026).map(({ from, to, edition }) => [from, to, edition]),
    [
      ['2025-01-01', '2025-06-30', undefined],
      ['2025-07-01', '2026-02-28', 'old'],
      ['2026-03-01', '2026-12-31', 'new'],
    ],
  );
});

await t.test('a replay’s progress counts only what has arrived as delivered', async (t) => {
  const replay = { replayed: 8, superseded: 2, partlySuperseded: 0, restored: 0, failedBefore: 10 };
  t.same(progressOf(replay, { pending: 8, failed: 2 }), { pending: 8, failed: 0, delivered: 0 });
  t.same(progressOf(replay, { pending: 1, failed: 5 }), { pending: 1, failed: 3, delivered: 4 });
  t.same(progressOf(replay, { pending: 20, failed: 9 }), { pending: 8, failed: 0, delivered: 0 });
  const afterRestore = { ...replay, restored: 3, failedBefore: 2 };
  t.same(progressOf(afterRestore, { pending: 3, failed: 2 }), { pending: 0, failed: 0, delivered: 8 });
});
