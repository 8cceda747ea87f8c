import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import t from 'tap';
import * as catalogues from '../src/catalogue/index.ts';
import { SpigesError } from '../src/index.ts';
import { CHOP_FILE, FRENCH_FILE, ICD_FILE, INDEX_FILES, zipOf } from './support/catalogue-files.ts';
import { damaged, holds, metBoth } from './support/fuzz.ts';
import { thrownBy } from './support/plain.ts';

const { findFiles, linkIndex, nearestEdition, openCatalogueFiles, readCatalogue, readIndex, warningsOnCount } =
  catalogues;
const entriesOf = (content) => readCatalogue(Buffer.from(content)).entries;
const termsOf = (content) => readIndex(Buffer.from(content));
const named = (files) => Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) }));

t.test('the translated metadata gives the facts of the German, with or without a header', async (t) => {
  const expected = entriesOf(ICD_FILE.replaceAll('Herzinfarkt', 'Infarctus'));
  // Without a usage column, the mark is known only from the written code.
  t.strictSame(entriesOf(FRENCH_FILE), expected);
  t.strictSame(entriesOf(`niveau;type;code;titre\r\n${FRENCH_FILE}`), expected);
  t.match(
    thrownBy(() => entriesOf(`niveau\r\n${FRENCH_FILE.replace(';W;', ';F;')}`)),
    { message: /column 14/, line: 6 },
  );
  t.match(
    thrownBy(() => entriesOf(`?${FRENCH_FILE}`)),
    { line: 1 },
    'a damaged first row is no header',
  );
});

t.test('every layout of the index gives the same terms', async (t) => {
  const expected = [
    { text: 'Anteriorer Koronarverschluss', codes: ['I210'] },
    { text: 'Herzschlag', codes: ['I21'] },
    { text: 'Dreifaches Übel', codes: ['I211+', 'N083', 'Z370'] },
    { text: 'Einling, lebend', codes: ['Z370'] },
    { text: 'Rezidiv', codes: ['I220'] },
  ];
  for (const [name, file] of Object.entries(INDEX_FILES)) {
    const quoted = file.replace(/.+/g, (row) => `"${row.split(/[|;]/).join('","')}"`);
    for (const saved of [file, Buffer.from(file, 'latin1'), `\uFEFFArt|Nummer\n${file}`, quoted]) {
      t.strictSame(termsOf(saved), expected, name);
    }
  }
});

t.test('a bad index is refused with its line', async (t) => {
  const { alphabet } = INDEX_FILES;
  const refusals = [
    [alphabet.replace('N08.3', 'N8'), /column 5 holds no ICD-10 code/, 4],
    [alphabet.slice(0, -12), /term in column 8/, 6],
    [alphabet.replace('Herzschlag', 'Herz|schlag'), /term in column 8/, 3],
    [alphabet.split('\r')[0], /no terms/],
    [ICD_FILE, /not an index/],
  ];
  for (const [file, message, line] of refusals)
    t.match(
      thrownBy(() => termsOf(file)),
      { message, line },
      message.source,
    );
  t.match(
    thrownBy(() => entriesOf(alphabet)),
    { message: /alphabetical index/ },
  );
});

t.test('an index of another year is counted against the edition', async (t) => {
  const linked = linkIndex(entriesOf(ICD_FILE), termsOf(INDEX_FILES.alphabet));
  t.match(linked, { terms: { length: 4 }, droppedCount: 1, subdividedCount: 1 });
  const editions = ['2024', '2026', 'test'].map((edition) => ({ edition }));
  t.strictSame(
    ['2010', '2024', '2025', undefined].map((year) => nearestEdition(editions, year).edition),
    ['2024', '2024', '2026', '2026'],
  );
});

t.test('an archive yields the files that matter, named by member or else by archive', async (t) => {
  const bytes = zipOf({
    'liesmich.txt': 'Bitte lesen',
    'Klassifikationsdateien/icd10gm2024syst_gruppen.txt': 'A00;A09;01;Darm',
    'Klassifikationsdateien/icd10gm2024syst_kodes.txt': ICD_FILE,
    '__MACOSX/._icd10gm2024syst_kodes.txt': ICD_FILE,
    'IT/codici.CSV': Buffer.from(`\uFEFF${CHOP_FILE}`, 'utf16le'),
    'alphaid2023.zip': zipOf({ 'edvtxt.txt': INDEX_FILES.alphaId }),
  });
  t.strictSame(
    findFiles({ name: 'download-2026.zip', bytes }).map(
      ({ content, edition, language }) => `${content} ${edition} ${language}`,
    ),
    ['icd 2024 de', 'chop 2026 it', 'index 2023 de'],
  );
  const refusals = [
    [bytes.subarray(0, -30), /damaged, cut off/],
    [zipOf({ 'a.pdf': ICD_FILE }), /holds no CHOP/],
    [zipOf({ '[Content_Types].xml': '' }), /workbook/],
    [zipOf({ 'a.txt': 'x' }).fill(0x7f, 36 + 2 + 24, 36 + 2 + 28), /more than 128 MiB/],
  ];
  for (const [bytes, message] of refusals)
    t.match(
      thrownBy(() => findFiles({ name: 'a.zip', bytes })),
      { message },
    );
});

t.test('only a file with far fewer codes than an edition is warned of', async (t) => {
  t.strictSame([warningsOnCount('icd', 15_000), warningsOnCount('index', 70_000)], [[], []]);
  t.match(warningsOnCount('chop', 9000), [/9000 codes.*cut off/]);
});

t.test('files give the facts for a date without a server, in any order', async (t) => {
  const { factsOn, warnings } = openCatalogueFiles(
    named({
      'icd10gm2023alpha.txt': INDEX_FILES.alphabet,
      'all.zip': zipOf({ 'icd10gm2024.txt': ICD_FILE, 'CHOP2026.csv': CHOP_FILE }),
      'icd10gm2026.txt': ICD_FILE,
    }),
  );
  const { icd, chop } = factsOn('2026-05-08');
  t.strictSame([icd.edition.indexed, icd.find('I211').dagger, icd.find('I210').dagger], [true, true, undefined]);
  t.strictSame([chop.find('815111').lateral, chop.find('99')], [true, null]);
  t.match(factsOn('2027-01-01'), { icd: { edition: { edition: '2026', indexed: false } }, chop: null });
  t.equal(warnings.length, 4);

  const refusals = [
    [{ 'kodes.txt': ICD_FILE }, /^kodes.txt: .*no year/],
    [{ 'icd2019.txt': ICD_FILE }, /not known when/],
    [{ 'alpha2024.txt': INDEX_FILES.alphabet }, /needs the ICD-10-GM metadata/],
    [{ 'a.zip': zipOf({ 'icd2024.txt': ICD_FILE.replace('I211', '?') }) }, /^a.zip\/icd2024.txt: Line 3/],
  ];
  for (const [files, message] of refusals)
    t.match(
      thrownBy(() => openCatalogueFiles(named(files))),
      { message },
    );
});

t.test('a damaged index or archive is refused in words, or else gives sound terms', async (t) => {
  const archive = zipOf({ 'a.txt': INDEX_FILES.alphaId }).toString('latin1');
  const files = damaged([...Object.values(INDEX_FILES), archive], [...'|;"\t\n\0+*!9 \xff', '||', 'I2']);
  const seen = { accepted: 0, refused: 0 };
  const property = fc.property(files, (text) => {
    const read = () =>
      findFiles({ name: 'a', bytes: Buffer.from(text, 'latin1') }).flatMap(({ bytes }) => readIndex(bytes));
    const error = thrownBy(read);
    seen[error ? 'refused' : 'accepted']++;
    if (error) return assert.ok(error instanceof SpigesError, error);
    for (const { text, codes } of read()) assert.match(`${codes.join()} ${text}`, /^([A-Z]\d{2,4}\+?,?)+ \S/);
  });
  await holds(t, property, 2000);
  metBoth(t, seen, 1 / 20);
});
