import * as fc from 'fast-check';
import t from 'tap';
import { webhookBody } from '../src/outbox/index.ts';
import { webhookTemplate } from '../src/profiles/index.ts';
import { replyExcerpt } from '../src/webhook/reply-excerpt.ts';

const stay = { entId: '01', burnr: '007', fallId: 'F-4711' };
const discarded = {
  eventType: 'case.discarded',
  occurredAt: new Date(0),
  sessionId: 's',
  instanceId: 'i',
  firstCase: stay,
};
const coded = {
  ...discarded,
  eventType: 'case.coded',
  resultData: '<Fall fall_id="F-4711" kode="I210" ort="Zürich"/>',
  cases: () => [
    { ...stay, xml: '<a/>' },
    { ...stay, fallId: 'F-2', xml: '<b/>' },
  ],
};
const bodyOf = (template, event = coded) => webhookBody(event, webhookTemplate.parse(template));
const filled = (template, event) => JSON.parse(bodyOf(template, event));

t.test('placeholders stand for the fields, and all else stays', async (t) => {
  const template = {
    fixed: [1.5, true, null, '', { $type: 'Result' }],
    at: '{{occurred_at}}',
    subject: 'Fall {{ spiges.fall_id }} ({{ instance_id }})',
    stay: '{{ spiges }}',
    xml: '{{ result_data | base64 }}',
    cases: { $eachCase: { id: '{{ case.fall_id }}', of: '{{ session_id }}', data: ['{{ case.data }}'] } },
  };
  const always = {
    fixed: template.fixed,
    at: '1970-01-01T00:00:00Z',
    subject: 'Fall F-4711 (i)',
    stay: { ent_id: '01', burnr: '007', fall_id: 'F-4711' },
  };
  t.strictSame(filled(template), {
    ...always,
    xml: Buffer.from(coded.resultData).toString('base64'),
    cases: [
      { id: 'F-4711', of: 's', data: ['<a/>'] },
      { id: 'F-2', of: 's', data: ['<b/>'] },
    ],
  });
  t.strictSame(filled(template, discarded), { ...always, cases: [] }, 'without a result, its field is left out');
  t.strictSame(filled('{{ cases }}')[1], { ent_id: '01', burnr: '007', fall_id: 'F-2', data: '<b/>' });
  t.strictSame(filled(['{{ result_data }}', '[{{ result_data }}]'], discarded), [null, '[]']);
  t.strictSame(filled('{{ result_data }}', discarded), null);
  t.strictSame(filled(['{{\u00a0instance_id\u00a0|\u00a0base64\u00a0}}']), [btoa('i')], 'as copied from a web page');
});

t.test('values stay values, and the body ASCII', async (t) => {
  const tricky = fc.constantFrom(
    '"',
    '\\',
    '","a":"',
    '{{ session_id }}',
    '$&',
    '$eachCase',
    '\u2028',
    '🏥',
    '007',
    '\n',
  );
  const text = fc.array(fc.oneof(tricky, fc.string())).map((parts) => parts.join(''));
  const template = { alone: '{{ instance_id }}', within: '<{{ instance_id }}>', nested: '{{ cases }}' };
  fc.assert(
    fc.property(text, (value) => {
      const body = bodyOf(template, { ...coded, instanceId: value, cases: () => [{ ...stay, xml: value }] });
      const { alone, within, nested, ...others } = JSON.parse(body);
      const isIntact = alone === value && within === `<${value}>` && nested[0].data === value;
      return isIntact && Object.keys(others).length === 0 && body.every((byte) => byte < 127);
    }),
    { seed: 14 },
  );
  t.pass();
});

t.test('a mistake is named, with its place', async (t) => {
  for (const [template, path, message] of [
    [{ a: ['{{ resultData }}'] }, 'a.0', /names resultData; here it can name .*result_data/],
    [{ a: '{{ constructor.name }}' }, 'a', /names constructor/],
    [{ a: '{{ case.data }}' }, 'a', /names case.data/],
    [{ a: '{{ result_data | upper }}' }, 'a', /placeholder other than/],
    [{ a: '{{ result_data }' }, 'a', /placeholder other than/],
    [{ a: 'all: {{ cases }}' }, 'a', /must stand alone/],
    [{ a: '{{ spiges | base64 }}' }, 'a', /no text/],
    [{ '{{ session_id }}': 1 }, '', /has a key/],
    [{ $each: 'cases' }, '', /has a key/],
    [{ $eachCase: '{{ result_data }}' }, '$eachCase', /names result_data/],
    [{ $eachCase: { $eachCase: 1 } }, '$eachCase', /not within another/],
    [{ $eachCase: 1, b: 2 }, '', /only key/],
    ['{"a":"{{ result_data }}"}', '', /the JSON value itself/],
    [{ a: 'b\0' }, 'a', /NUL/],
    [{ a: 2 ** 60 }, 'a', /too large/],
    [{ a: 'b'.repeat(20_000) }, '', /at most/],
    [JSON.parse('['.repeat(5000) + ']'.repeat(5000)), Array(20).fill(0).join('.'), /nested/],
    [7, '', /JSON object/],
  ]) {
    const [issue] = webhookTemplate.safeParse(template).error.issues;
    t.equal(issue.path.join('.'), path);
    t.match(issue.message, message);
  }
});

t.test('no template makes a body without bounds', async (t) => {
  const event = { ...coded, resultData: 'x'.repeat(5_000_000), cases: () => Array(50_000).fill({ ...stay, xml: '' }) };
  t.throws(() => bodyOf(Array(9).fill('{{ result_data }}'), event), /would make more than/);
  t.throws(() => bodyOf({ $eachCase: 'x'.repeat(10_000) }, event), /would make more than/);
});

t.test('a reply to a templated body shows no case data either', async (t) => {
  const contractLike = { event_type: 'e', occurred_at: 'o', session_id: 's', instance_id: 'i', spiges: '{{ spiges }}' };
  const xml = '{{ result_data | base64 }}';
  for (const template of [{ xml }, { ...contractLike, result_data: xml }]) {
    const sent = bodyOf(template);
    t.equal(replyExcerpt('Code I21.0 of F-4711 is unknown', sent), 'Code *** of *** is unknown');
    t.notMatch(replyExcerpt(String(sent), sent), btoa('<Fall fal'));
  }
});
