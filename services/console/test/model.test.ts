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
  const before = { replayed: 8, failed: 10, pending: 0 };
  t.same(progressOf(before, { pending: 8, failed: 2 }), { total: 8, pending: 8, failed: 0, delivered: 0 });
  t.same(progressOf(before, { pending: 1, failed: 5 }), { total: 8, pending: 1, failed: 3, delivered: 4 });
  t.same(progressOf(before, { pending: 20, failed: 9 }), { total: 8, pending: 8, failed: 0, delivered: 0 });
});
