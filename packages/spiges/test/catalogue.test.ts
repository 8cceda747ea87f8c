import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import t from 'tap';
import * as catalogues from '../src/catalogue/index.ts';
import { sampleEntries } from '../src/catalogue/sample/sample-catalogue.ts';
import { createFactStore, LANGUAGES, readCase } from '../src/index.ts';
import { caseXml } from './support/cases.ts';
import { CHOP_FILE, ICD_FILE } from './support/catalogue-files.ts';
import { holds } from './support/fuzz.ts';

const { createCatalogue, defaultValidity, lookUpCodes, pickEdition, readCatalogue, sampleCatalogue } = catalogues;
const open = (file, edition) =>
  createCatalogue({ edition, language: 'de', sample: false }, readCatalogue(Buffer.from(file)).entries);
const [icd, chop] = [open(ICD_FILE, '2024'), open(CHOP_FILE, '2026')];
const codes = (entries) => entries.map(({ code }) => code).join(' ');

t.test('search', async (t) => {
  const searches = [
    [icd, ' i21.0 ', 'I210', 'a code with a dot, in lower case'],
    [icd, 'N08.3*', 'N083', 'a code with its mark'],
    [icd, 'I21', 'I21 I210 I211', 'the exact code first'],
    [icd, 'I2', 'I210 I211 I21', 'codable before not codable'],
    [icd, 'vorderwand herzinfarkt', 'I210', 'words in any order'],
    [icd, 'infarkt wand rück', 'I211', 'parts of compound words'],
    [icd, 'vorderwandinfarkt', 'I210', 'a compound of two words'],
    [icd, 'RUECKWAND', 'I211', 'an umlaut spelt out'],
    [icd, 'ruckwand', 'I211', 'an umlaut left out'],
    [icd, 'gross', 'I210', 'ß as ss'],
    [icd, 'I21 rück', 'I211', 'a code that narrows words'],
    [icd, 'herzinfarkt zucker', '', 'every word must match'],
    [icd, '', 'I21 N083 Z370', 'the top level'],
    [chop, 'gelenkersatz', '815111', 'an inclusion term'],
    [chop, 'knieersatz', '', 'no exclusion term'],
  ];
  for (const [catalogue, query, found, name] of searches) t.equal(codes(catalogue.search(query, 20)), found, name);
  t.equal(codes(icd.search('herz', 1)), 'I211', 'no more than the limit');
});

t.test('any query gives distinct codes, and a lower limit gives the first of them', async (t) => {
  const sample = sampleCatalogue('icd', 'de');
  const part = fc.oneof(fc.constantFrom(...'.*([\\%- ', 'I', '2', 'herz', 'akut', 'er'), fc.string({ unit: 'binary' }));
  const property = fc.property(fc.array(part, { maxLength: 4 }), fc.integer({ min: 1, max: 9 }), (parts, limit) => {
    const all = sample.search(parts.join(''), 200);
    assert.equal(new Set(all.map(({ code }) => code)).size, all.length);
    assert.deepEqual(sample.search(parts.join(''), limit), all.slice(0, limit));
  });
  await holds(t, property, 2000);
});

t.test('a code comes with its parents, its children and their notes', async (t) => {
  t.equal(codes(chop.detail('81').children), '8151 81A1');
  const { parents, children, notes } = chop.detail('81.51.11');
  t.strictSame([codes(parents), children, notes.length, parents[0].notes.length], ['81 8151', [], 4, 1]);
  t.equal(chop.detail('82'), undefined);
});

t.test('the date picks the edition, and then the language', async (t) => {
  const editions = ['2024 de', '2024 fr', '2026 it'].map((name) => {
    const [edition, language] = name.split(' ');
    return { name, edition, language, ...defaultValidity('icd', edition) };
  });
  const pick = (date, language = 'fr', today = '2025-06-01') => pickEdition(editions, { date, today, language })?.name;
  t.strictSame(
    ['2024-12-31', '2025-01-01', '2026-12-31', '2027-01-01', '2040-01-01', null].map((date) => pick(date)),
    [undefined, '2024 fr', '2024 fr', '2026 it', '2026 it', '2024 fr'],
  );
  t.equal(pick('2026-01-01', 'en'), '2024 de');
  t.equal(pick(null, 'de', '2020-01-01'), '2026 it', 'with no date and none for today, the latest');
  t.strictSame(defaultValidity('chop', '2027'), { validFrom: '2027-01-01', validTo: '2027-12-31' });
  t.equal(defaultValidity('icd', '2025'), undefined);
});

t.test('the fact store asks for each code once in each edition', async (t) => {
  const fall = (austrittsdatum, diagnose_kode) =>
    readCase(caseXml({ Administratives: [{ austrittsdatum }], Diagnose: [{ diagnose_kode }] }));
  const icdOn = (date) => (date < '2027' ? icd : sampleCatalogue('icd', 'de'));
  const store = createFactStore();
  const cases = [fall('20260101', 'I21.0'), fall('20260102', 'J13')];
  const request = store.missing(cases);
  t.strictSame(request, { dates: ['2026-01-01', '2026-01-02'], icd: ['I210', 'J13'], chop: [] });

  store.add(request, { icd: await lookUpCodes(request.icd, request.dates, icdOn), chop: [] });
  t.equal(store.missing(cases), null);
  const { find } = store.factsFor(cases[0]).icd;
  t.strictSame([find('I210').codable, find('J13'), find('I211')], [true, null, undefined]);
  t.strictSame(store.missing([fall('20270101', 'I210')]), { dates: ['2027-01-01'], icd: ['I210'], chop: [] });
});

t.test('the sample is marked, and has a title for each code in each language', async (t) => {
  for (const kind of ['icd', 'chop']) {
    for (const language of LANGUAGES) {
      t.strictSame(sampleCatalogue(kind, language).edition, { edition: 'sample', language, sample: true });
      t.strictSame(
        sampleEntries(kind, language).filter(({ title }) => title === ''),
        [],
      );
    }
  }
});
