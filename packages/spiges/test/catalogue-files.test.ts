import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import t from 'tap';
import { createCatalogue, editionFromName, readCatalogue } from '../src/catalogue/index.ts';
import { SpigesError } from '../src/index.ts';
import { CHOP_FILE, ICD_FILE } from './support/catalogue-files.ts';
import { damaged, holds, metBoth } from './support/fuzz.ts';
import { thrownBy } from './support/plain.ts';

const read = (content) => readCatalogue(Buffer.from(content));

t.test('reads the ICD-10-GM metadata', async (t) => {
  const [years, days] = ['years', 'days'].map((unit) => (value) => ({ unit, value }));
  t.strictSame(read(ICD_FILE), {
    kind: 'icd',
    // biome-ignore format: one code a line
    entries: [
      { code: 'I21', title: 'Herzinfarkt', codable: false },
      { code: 'I210', title: 'Herzinfarkt der Vorderwand, "groß"', codable: true, minAge: years(15), maxAge: years(124) },
      { code: 'I211', title: 'Herzinfarkt der Rückwand', codable: true },
      { code: 'N083', title: 'Nierenschaden bei Zucker', codable: true, mark: '*' },
      { code: 'Z370', title: 'Ein Kind', codable: true, mark: '!', sex: 'female', minAge: days(28), maxAge: years(55) },
    ],
  });
});

t.test('reads the CHOP systematic index', async (t) => {
  const notes = [
    { kind: 'inclusion', text: 'Hüftgelenkersatz' },
    { kind: 'exclusion', text: 'Knieersatz (81.54)' },
    { kind: 'codeAlso', text: 'Zement (81.A1)' },
    { kind: 'description', text: 'Arthroplastik' },
  ];
  t.strictSame(read(CHOP_FILE), {
    kind: 'chop',
    // biome-ignore format: one code a line
    entries: [
      { code: '81', title: 'Gelenke', codable: false, notes: [{ kind: 'note', text: 'Erste Zeile; mit Strichpunkt\nzweite Zeile' }] },
      { code: '8151', title: 'Künstliche Hüfte', codable: false },
      { code: '815111', title: 'Künstliche Hüfte, erstmals', codable: true, lateral: true, notes },
      { code: '81A1', title: 'Zement', codable: true, supplementary: true },
    ],
  });
});

/** As a spreadsheet saves it again. */
function resaved(text, delimiter, isQuoted) {
  const write = (value) => (isQuoted(value) ? `"${value.replaceAll('"', '""')}"` : value);
  return text.replace(/(?:"([^"]*)"|([^;\r]*))(;|\r\n)/g, (_, quoted, bare, end) => {
    return write(quoted ?? bare) + (end === ';' ? delimiter : end);
  });
}

const SAVED_AS = {
  'UTF-8 with a byte-order mark': (text) => `\uFEFF${text}`,
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16, big-endian and unmarked': (text) => Buffer.from(text, 'utf16le').swap16(),
  'decomposed umlauts': (text) => text.normalize('NFD'),
  LF: (text) => text.replaceAll('\r', ''),
  CR: (text) => text.replaceAll('\n', ''),
  'CR CR LF': (text) => text.replaceAll('\r', '\r\r'),
  'no last line end': (text) => text.trimEnd(),
  'blank rows': (text) => `\r\n${text};;;\r\n\r\n`,
  "Excel's sep= line": (text) => `sep=;\r\n${text}`,
  'every field in quotes': (text) => resaved(text, ';', () => true),
  'quotes where a field needs them': (text) => resaved(text, ';', (value) => /[";\n]/.test(value)),
  commas: (text) => resaved(text, ',', (value) => /[",\n]/.test(value)),
  tabs: (text) => resaved(text, '\t', (value) => /["\n]/.test(value)),
  'labels with accents': (text) => text.replace('complement', 'Complément').replace('lateralite', 'Latéralité'),
};

for (const [name, save] of Object.entries(SAVED_AS)) {
  t.test(`a file saved with ${name} reads the same`, async (t) => {
    for (const file of [ICD_FILE, CHOP_FILE]) t.strictSame(read(save(file)), read(file));
  });
}

const withStrayByte = Buffer.from(ICD_FILE).fill(0xff, ICD_FILE.indexOf('Zucker'), ICD_FILE.indexOf('Zucker') + 1);

// biome-ignore format: one file a line
const REFUSED = [
  ['an empty file', ' \r\n', /empty/],
  ['a ZIP archive', 'PK\u0003\u0004', /ZIP archive/],
  ['another kind of file', '\n<html>', /neither/, 2],
  ['a header alone', CHOP_FILE.split('\r')[0], /no codes/],
  ['a stray byte', withStrayByte, /not valid text/, 4],
  ['a cut-off row', ICD_FILE.slice(0, -30), /expected 28 columns/, 5],
  ['a bad ICD code', ICD_FILE.replace('I211', 'I2-1'), /column 8/, 3],
  ['a repeated ICD code', ICD_FILE.replace('I211', 'I210'), /earlier line/, 3],
  ['a bad age limit', ICD_FILE.replace('j015', '15'), /age limit/, 2],
  ['a missing column', CHOP_FILE.replace('codable', 'x'), /no column "codable"/, 1],
  ['a bad CHOP code, after a field of two lines', CHOP_FILE.replace('Z81.51;', '8151;'), /zcode/, 6],
  ['an open quote', CHOP_FILE.replace('Knie', '"Knie'), /quotation mark/, 9],
  ['an open quote in the header', `"${CHOP_FILE}`, /quotation mark/, 1],
  ['an unknown item type', CHOP_FILE.replace(';X;', ';Q;'), /item type/, 9],
  ['an unknown value of codable', CHOP_FILE.replace('oui', 'ja'), /codable/, 7],
  ['a note without its code', CHOP_FILE.replace('Z81.51.11;I', 'Z81.51.12;I'), /no title/, 8],
];

for (const [name, content, message, line] of REFUSED) {
  t.test(`refuses ${name}`, async (t) => {
    const error = thrownBy(() => read(content));
    t.match(error, { code: 'INVALID_CATALOGUE', message });
    t.equal(error.line, line);
  });
}

t.test("a file's name gives its edition and language", async (t) => {
  const names = {
    'CHOP2026_Systematisches_Verzeichnis_DE_CSV_2025_07_16.csv': ['2026', 'de'],
    '2025-07-16 liste de codes CHOP 2026 FR.csv': ['2026', 'fr'],
    'icd10gm2024syst_kodes.txt': ['2024', 'de'],
    'codes-it-2027.csv': ['2027', 'it'],
    'chop_20250716.csv': [undefined, 'de'],
  };
  for (const [name, [edition, language]] of Object.entries(names)) {
    t.strictSame(editionFromName(name), { edition, language }, name);
  }
});

t.test('a damaged file is refused with a line of its own, or else gives a sound catalogue', async (t) => {
  const tokens = [...';,"\t\r\n\0\uFEFFTNZ.9 ', '""', ';;', 'zcode', '__proto__', 'sep=;\n'];
  const files = damaged([ICD_FILE, CHOP_FILE, SAVED_AS.commas(ICD_FILE)], tokens);
  const seen = { accepted: 0, refused: 0 };
  const property = fc.property(files, fc.constantFrom('utf8', 'latin1', 'utf16le'), (text, encoding) => {
    const bytes = Buffer.from(text, encoding);
    const error = thrownBy(() => readCatalogue(bytes));
    seen[error ? 'refused' : 'accepted']++;
    if (error) {
      assert.ok(error instanceof SpigesError, error);
      const lineEnds = bytes.filter((byte) => byte === 10 || byte === 13).length;
      assert.ok(error.line ? error.line <= lineEnds + 1 : /empty|no codes|ZIP/.test(error.message), error);
      return;
    }
    const { entries } = readCatalogue(bytes);
    const catalogue = createCatalogue({}, entries);
    for (const { code, title } of entries) {
      assert.match(code, /^[0-9A-Z]{2,6}$/);
      assert.equal(catalogue.detail(code).title, title);
      assert.equal(catalogue.search(code, 5)[0].code, code);
    }
  });
  await holds(t, property, 3000);
  metBoth(t, seen, 1 / 15);
});
