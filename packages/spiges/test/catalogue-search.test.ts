import t from 'tap';
import { buildWordIndex, createCatalogue, linkIndex } from '../src/catalogue/index.ts';
import { GERMAN_DIAGNOSES } from '../src/catalogue/search/everyday/de-diagnoses.ts';
import { GERMAN_GENERAL } from '../src/catalogue/search/everyday/de-general.ts';
import { GERMAN_PROCEDURES } from '../src/catalogue/search/everyday/de-procedures.ts';
import { FRENCH } from '../src/catalogue/search/everyday/fr.ts';
import { ITALIAN } from '../src/catalogue/search/everyday/it.ts';

/** Titles and terms of our own. After a code, `-` makes a heading and `*` a star code. */
function catalogueOf(language, titles, terms = {}) {
  const entries = Object.entries(titles).map(([code, title]) => ({
    code: code.replace(/\W/, ''),
    title,
    codable: !code.endsWith('-'),
    ...(code.endsWith('*') && { mark: '*' }),
  }));
  const index = Object.entries(terms).map(([text, codes]) => ({ text, codes: codes.split(' ') }));
  return createCatalogue({ language }, entries, buildWordIndex(entries, language, linkIndex(entries, index).terms));
}

const icd = catalogueOf(
  'de',
  {
    C189: 'Bösartige Neubildung im Kolon',
    E1130: 'Diabetes mellitus Typ 2 am Auge',
    'H360*': 'Netzhautschaden',
    'I21-': 'Akuter Myokardinfarkt',
    I210: 'An der Vorderwand',
    I219: 'Ort nicht näher bezeichnet',
    I740: 'Mikroembolie',
    J189: 'Pneumonie',
    K029: 'Loch im Zahn',
    K221: 'Ulkus im Ösophagus',
    K3531: 'Appendizitis mit Perforation',
    K358: 'Appendizitis ohne Perforation',
    N390: 'Harnwegsinfektion jeder Lokalisation',
    O234: 'Harnwegsinfektion, schwanger',
    P393: 'Harnwegsinfektion, neugeboren',
    R42: 'Schwindel',
    S620: 'Kahn gebrochen',
  },
  { 'Diabetische Retinopathie': 'E1130+ H360', Koronarverschluss: 'I21', Drehwurm: 'R42', Taumeln: 'R42' },
);
const found = (catalogue, query, context) =>
  catalogue
    .search(query, 20, context)
    .map(({ code }) => code)
    .join(' ');

t.test('a coder finds the code in their own words', async (t) => {
  const searches = [
    ['Pnemonie', 'J189', 'a letter left out'],
    ['Pnuemonie', 'J189', 'two letters swapped'],
    ['Bneumonie', 'J189', 'a wrong first letter'],
    ['Harnwgsinfekzion', 'N390 O234 P393', 'two errors in a long word'],
    ['Ulcus oesofagus', 'K221', 'c for k, oe for ö, f for ph'],
    ['ŒSOPHAGUS', 'K221', 'a ligature'],
    ['Zahn', 'K029', 'z is not k'],
    ['embolie', 'I740', 'a half that starts in what looks like an umlaut'],
    ['Appendicitis perforiert', 'K3531 K358', 'c for z, an adjective for its noun, and "without" last'],
    ['Appendizitis ohne Perforation', 'K358 K3531', '"without" first'],
    ['Lungenentzündung', 'J189', 'an everyday word'],
    ['lungenentz', 'J189', 'its beginning'],
    ['Lungenentzündnug', 'J189', 'its misspelling'],
    ['Dickdarmkrebs', 'C189', 'a compound of two everyday words'],
    ['HWI', 'N390', 'an abbreviation, and not inside Schwindel'],
    ['win', '', 'no short word inside another'],
    ['DM Typ II', 'E1130', 'a Roman numeral'],
    ['Diabetes Typ 20', '', 'a number is not forgiven'],
    ['Pneumonie rechts, xylophonartig', 'J189', 'a side and an unknown word hide nothing'],
    ['xylophonartig', '', 'an unknown word alone'],
    ['Koronarverschluss', 'I219 I210 I21', "a heading's term leads to its subdivisions, the general one first"],
    ['Koronarverschluss Vorderwand', 'I210', "a heading's term with a subdivision's title"],
    ['Drehwurm Taumeln', '', 'two terms of one code do not add up'],
  ];
  for (const [query, codes, name] of searches) t.equal(found(icd, query), codes, name);
});

t.test('the general code leads, unless the case is obstetric or neonatal', async (t) => {
  t.strictSame(
    [undefined, 'obstetric', 'neonatal'].map((context) => found(icd, 'Harnwegsinfektion', context)),
    ['N390 O234 P393', 'O234 N390 P393', 'P393 N390 O234'],
  );
});

t.test('a match shows its term, and the star code that goes with it', async (t) => {
  const companions = [{ code: 'H360', title: 'Netzhautschaden', codable: true, mark: '*' }];
  const summary = { code: 'E1130', title: 'Diabetes mellitus Typ 2 am Auge', codable: true };
  t.strictSame(icd.search('Retinopathie', 5), [{ ...summary, term: 'Diabetische Retinopathie', companions }]);
  t.strictSame(icd.search('Diabetes Auge', 5), [summary], 'a title brings neither');
});

t.test('each language has its own abbreviations', async (t) => {
  const french = catalogueOf('fr', { I639: 'Infarctus cérébral', R600: 'Œdème localisé' });
  const italian = catalogueOf('it', { I489: 'Fibrillazione atriale' });
  t.strictSame(
    [found(french, 'AVC'), found(french, 'oedeme localise'), found(italian, 'FA')],
    ['I639', 'R600', 'I489'],
  );
});

t.test('every line of the lists maps words to words, and names no code', async (t) => {
  const lines = [GERMAN_GENERAL, GERMAN_DIAGNOSES, GERMAN_PROCEDURES, FRENCH, ITALIAN].flatMap((list) =>
    list.trim().split('\n'),
  );
  t.strictSame(
    lines.filter((line) => !/^[^=|]*[^=|, ] = [^=,]*[^=,| ]$/.test(line) || /\b[A-Z]\d\d|\d\.\d/.test(line)),
    [],
  );
});
