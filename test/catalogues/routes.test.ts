import t from 'tap';
import { caseXml } from '../../packages/spiges/test/support/cases.ts';
import { CHOP_FILE, ICD_FILE } from '../../packages/spiges/test/support/catalogue-files.ts';
import { CLEAN, documentOf, FORMS } from '../../packages/spiges/test/support/documents.ts';
import { REAL_FILES, referenceFile, withReferenceData } from '../../packages/spiges/test/support/reference-data.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { catalogueCalls, rulesOf } from './support.ts';

const stack = await startStack(t, { apis: 2, workers: 0 });
const { hospital, coding, load, search, check } = await catalogueCalls(stack);
const date = '2026-05-08';
const stay = (austrittsdatum, diagnose_kode) =>
  caseXml({ Administratives: [{ austrittsdatum }], Diagnose: [{ diagnose_id: 1, diagnose_kode }] });

await t.test('before any load the sample answers, and no code is unknown', async (t) => {
  t.match(await search('icd', { q: 'i21.0', language: 'fr' }), {
    items: [{ code: 'I210', codable: true }],
    edition: { sample: true, language: 'fr' },
  });
  t.strictSame(rulesOf(await check(documentOf(stay('20260508', 'Q999')))), ['']);
});

await t.test('editions and languages stand side by side, and the date picks', async (t) => {
  t.match(await load('icd/2024/de', ICD_FILE), {
    status: 200,
    body: { codeCount: 5, validFrom: '2025-01-01', validTo: '2026-12-31' },
  });
  await load('icd/2024/fr', ICD_FILE.replaceAll('Herzinfarkt', 'Infarctus'));
  await load('icd/2026/de', ICD_FILE.replaceAll('I211', 'I212'));
  await load('chop/2026/de', CHOP_FILE);

  const found = async (query) => {
    const { items, edition } = await search('icd', { q: 'rückwand', ...query });
    return [items[0]?.code, edition.edition, edition.language];
  };
  t.strictSame(await found({ date }), ['I211', '2024', 'de']);
  t.strictSame(await found({ date, language: 'fr' }), ['I211', '2024', 'fr']);
  t.strictSame(await found({ date: '2027-01-01', language: 'fr' }), ['I212', '2026', 'de']);
  t.strictSame(await found({ date: '2024-12-31' }), [undefined, 'sample', 'de']);
  const cases = ['20241231', '20261231', '20270101'].map((day) => stay(day, 'I212'));
  t.strictSame(rulesOf(await check(documentOf(cases.join('')))), ['', '11', '']);

  t.equal((await stack.admin('GET', '/catalogues')).body.items.length, 4);
  const audited = await stack.sql("select actor_subject from audit_events where action = 'catalogue.loaded'");
  t.strictSame(audited, Array(4).fill({ actor_subject: 'operator' }));
});

await t.test('a code is read with its place, and many are looked up at once', async (t) => {
  t.match((await coding(`/catalogues/chop/codes/81.51?date=${date}`)).body, {
    code: '8151',
    parents: [{ code: '81', notes: [{ kind: 'note' }] }],
    children: [{ code: '815111' }],
  });
  t.equal((await coding(`/catalogues/chop/codes/99?date=${date}`)).status, 404);
  const body = { dates: [date], chop: ['81.51.11', '99'] };
  t.strictSame((await coding('/catalogues/lookup', { method: 'POST', body })).body.chop[0].codes, [
    { code: '815111', title: 'Künstliche Hüfte, erstmals', codable: true, lateral: true },
  ]);
});

await t.test('a refused load names its cause and changes nothing', async (t) => {
  const before = await stack.sql('select * from catalogues order by 1, 2, 3');
  const badLastLine = `${ICD_FILE.replaceAll('Herz', 'Neu')}4;T;X\r\n`;
  const refusals = [
    ['icd/2024/de', badLastLine, { field: 'body', line: 6 }],
    ['icd/2024/de', `${'\n'.repeat(200_000)}${badLastLine}`, { field: 'body', line: 200_006 }],
    ['icd/2024/de', '', { field: 'body' }],
    ['icd/2024/de', CHOP_FILE, { field: 'kind', message: /must be chop/ }],
    ['icd/2025/de', ICD_FILE, { field: 'validFrom' }],
    ['icd/2024/de?validFrom=2027-01-01', ICD_FILE, { field: 'validTo' }],
    ['icd/2024/de?validFrom=2026-02-30', ICD_FILE, { field: 'validFrom' }],
    ['icd/sample/de', ICD_FILE, { field: 'edition' }],
    ['icd/2024/rm', ICD_FILE, { field: 'language' }],
  ];
  for (const [path, file, detail] of refusals) {
    t.match(await load(path, file), { status: 400, body: { details: [detail] } }, `${path}: ${detail.field}`);
  }
  t.strictSame(await stack.sql('select * from catalogues order by 1, 2, 3'), before);
});

await t.test('a new load replaces the edition, on every replica', async (t) => {
  const title = async (api) => (await search('icd', { q: 'I21', date }, api)).items[0].title;
  t.equal(await title(stack.apis[1]), 'Herzinfarkt');
  await load('icd/2024/de', ICD_FILE.replaceAll('Herzinfarkt', 'Infarkt'));
  t.equal(await title(stack), 'Infarkt');
  await until('the other replica has it', async () => (await title(stack.apis[1])) === 'Infarkt');
});

await t.test('a wrong query is refused by field, and an odd one finds nothing', async (t) => {
  for (const [field, value] of Object.entries({ date: '8.5.2026', limit: '0', language: 'rm', q: 'x'.repeat(501) })) {
    t.match(await search('icd', { [field]: value }), { details: [{ field }] });
  }
  t.strictSame((await search('icd', { q: "%' or \0 (", date: '' })).items, []);
});

await t.test('who may call', async (t) => {
  const path = '/catalogues/icd/codes?q=I21';
  const session = await hospital.open();
  const token = await hospital.pageToken(session);
  t.equal((await coding(path, { token: null })).status, 401);
  t.equal((await coding(path, { token: hospital.viewer })).status, 200);
  t.equal((await coding(path, { token })).status, 200);
  await hospital.call('POST', `/${session.sessionId}/cancel`);
  t.equal((await coding(path, { token })).status, 409, "the page's token ends with its session");
  const upload = { method: 'PUT', token: hospital.coder, body: Buffer.from(ICD_FILE) };
  t.equal((await call(`${stack.url}/api/v1/admin/catalogues/icd/2024/de`, upload)).status, 403);
});

await t.test('a finding has its rule, severity, field and a message in the language asked for', async (t) => {
  const { body } = await check(documentOf(stay('20260508', 'I21')), 'de');
  t.match(body.cases, [{ fallId: '1', burnr: '2' }]);
  t.match(body.cases[0].findings[0], { rule: 14, severity: 'error', message: /Kode/ });
  t.strictSame(body.cases[0].findings[0].field, { block: 'Diagnose', index: 0, attribute: 'diagnose_kode' });
});

await t.test('every form of a document is checked alike, and comes back from a session as it came', async (t) => {
  const clean = await check(CLEAN);
  t.strictSame(rulesOf(clean), ['11 51 51 1636 1636 1644 1644', '11']);
  for (const [name, write] of Object.entries(FORMS)) {
    const data = write(CLEAN);
    const { body } = await check(data);
    if (/unknown|other/.test(name)) t.strictSame(rulesOf({ body }), rulesOf(clean), name);
    else t.strictSame(body, clean.body, name);
    t.equal((await hospital.call('GET', `/${await hospital.apply({ data })}/data`)).body.data, data);
  }
});

await t.test('a large document gets the same findings as its parts, and the same refusals', async (t) => {
  const cases = ['I21', 'I21.0', 'I211', 'N083', 'X'.repeat(30), '.'].flatMap((code) =>
    ['20240101', '20260101', '20270101', undefined].map((day) => stay(day, code)),
  );
  const part = cases.join('');
  // The first of them is the only one whose id no earlier case has.
  const { body } = await check(documentOf(part + part));
  const [first, again] = [body.cases.slice(0, cases.length), body.cases.slice(cases.length)];
  t.equal(
    JSON.stringify((await check(documentOf(part.repeat(100)))).body.cases),
    JSON.stringify([first, ...Array(99).fill(again)].flat()),
  );
  for (const times of [1, 100]) {
    t.match(await check(documentOf(`${part.repeat(times)}\n<Fall/>`)), {
      status: 400,
      body: { details: [{ field: 'data', message: /no fall_id/, line: 2, column: 1 }] },
    });
  }
  const unassessed = caseXml({ Administratives: [{ abc_fall: 'A', tarif: 3 }] });
  t.match((await check(documentOf(unassessed.repeat(8000)))).body.details, [{ message: /check it in parts/ }]);
});

await t.test("with the publishers' files", withReferenceData, async (t) => {
  t.equal((await load('icd/2024/de', referenceFile(REAL_FILES.icd))).body.codeCount, 16_793);
  t.equal((await load('chop/2026/de', referenceFile(REAL_FILES.chop))).status, 200);
  const first = async (kind, q) => (await search(kind, { q, date })).items[0].code;
  t.equal(await first('icd', 'vorderwand infarkt akut'), 'I210');
  t.equal(await first('chop', 'hueft totalendoprothese erstimplantation'), '815111');
  t.strictSame(rulesOf(await check(referenceFile('spiges/spiges_testdata_v15.xml').toString())), [
    '14 14 14 51 51 54 117 1636',
    'side-missing 1644',
    '1642 1644',
    '14 1642 1644',
    '51 1644',
    '14 14 51 1644 1644',
  ]);
});
