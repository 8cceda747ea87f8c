import t from 'tap';
import * as catalogues from '../src/catalogue/index.ts';
import { REAL_FILES, referenceFile, withReferenceData } from './support/reference-data.ts';
import { BLIND, HELD_OUT, missesOf, readSearches, TUNING } from './support/searches.ts';

const { buildWordIndex, createCatalogue, linkIndex, markDaggers, readCatalogue, readIndex } = catalogues;
const entriesOf = (name) => readCatalogue(referenceFile(REAL_FILES[name])).entries;

t.test("with the publishers' files", withReferenceData, async (t) => {
  const entries = entriesOf('icd');
  const { terms } = linkIndex(entries, readIndex(referenceFile(REAL_FILES.index)));
  const edition = { language: 'de' };
  const real = {
    icd: createCatalogue(edition, entries, buildWordIndex(entries, 'de', terms)),
    chop: createCatalogue(edition, entriesOf('chop')),
  };

  await t.test('a right code is among the first five', async (t) => {
    const given = readSearches(referenceFile('catalogues/searches.txt').toString());
    t.strictSame(missesOf([...given, ...TUNING], real), [], `for all ${given.length} + ${TUNING.length} tuned on`);
    for (const [name, searches] of Object.entries({ 'held out': HELD_OUT, blind: BLIND })) {
      const found = searches.length - missesOf(searches, real).length;
      t.ok(found / searches.length >= 0.9, `for ${found} of ${searches.length}, ${name}`);
    }
  });

  await t.test('the French metadata has the facts of the German', async (t) => {
    const french = entriesOf('french');
    const factsOf = (entry) => JSON.stringify({ ...entry, title: undefined });
    t.equal(french.map(factsOf).join(), entries.map(factsOf).join());
    const catalogue = createCatalogue({ language: 'fr' }, french);
    const first = (query) => catalogue.search(query, 1)[0].code;
    t.strictSame(['BPCO', 'HTA', 'infection urinaire', 'embolie pulmonnaire'].map(first), [
      'J4499',
      'I1090',
      'N390',
      'I269',
    ]);
  });

  await t.test('the index of 2010 still serves, and knows the dagger codes', async (t) => {
    const old = linkIndex(entries, readIndex(referenceFile(REAL_FILES.oldIndex)));
    t.match(old, { terms: { length: 75_383 }, droppedCount: 443, subdividedCount: 1938 });
    markDaggers(entries, old.terms);
    t.strictSame(
      ['A170', 'M511', 'A010', 'N189'].map((code) => real.icd.find(code).dagger),
      [true, true, undefined, undefined],
    );
  });
});
