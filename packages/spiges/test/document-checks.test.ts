import { globSync, readFileSync } from 'node:fs';
import t from 'tap';
import { createCatalogue, readCatalogue, sampleCatalogue } from '../src/catalogue/index.ts';
import { RULES } from '../src/checks/check-case.ts';
import { lineFinder, omissionsBy, omissionsIn, startDocumentCheck } from '../src/checks/index.ts';
import { crossCaseRules } from '../src/checks/rules/across-cases.ts';
import { costUnitRules } from '../src/checks/rules/site-costs.ts';
import { CODE_LISTS, DESCRIPTIONS, valuesOf } from '../src/fields/index.ts';
import { LANGUAGES, lengthOfStay, readCase, readDocument, word } from '../src/index.ts';
import { WORDINGS } from '../src/wording/index.ts';
import { caseXml } from './support/cases.ts';
import { findingsIn } from './support/checked.ts';
import { REAL_FILES, referenceFile, withReferenceData } from './support/reference-data.ts';

const EXAMPLES = `${import.meta.dirname}/../../../examples/spiges`;
const SOUND = readFileSync(`${EXAMPLES}/appendicitis.xml`, 'utf8');
const changed = (...pairs) => pairs.reduce((xml, [from, to]) => xml.replace(from, to), SOUND);
const rulesIn = (xml, options) => findingsIn(xml, options).map(({ rule }) => rule);

t.test('our samples are clean, but for stays without a procedure', async (t) => {
  const facts = { icd: sampleCatalogue('icd', 'de'), chop: sampleCatalogue('chop', 'de') };
  const found = globSync(`${EXAMPLES}/*.xml`).flatMap((file) => rulesIn(readFileSync(file, 'utf8'), { facts }));
  t.strictSame(found, [1642, 1642]);
});

t.test("and so they are by the publishers' catalogues", withReferenceData, async (t) => {
  const open = (name) => createCatalogue({ sample: false }, readCatalogue(referenceFile(name)).entries);
  const facts = { icd: open(REAL_FILES.icd), chop: open(REAL_FILES.chop) };
  const found = globSync(`${EXAMPLES}/*.xml`).flatMap((file) => rulesIn(readFileSync(file, 'utf8'), { facts }));
  t.strictSame(found, [1642, 1642]);
});

const inCase = (xml) => ['</Fall>', `${xml}</Fall>`];

// biome-ignore format: one fault a line
const FAULTS = [
  [[/austrittsentscheid.*"2"/, 'austrittsentscheid="5" austritt_aufenthalt="5" austritt_behandlung="0"'], 838, /^Went to: a death/],
  [['2026031210', '2026030810'], 160, /discharge is before/],
  [['2026030914', '2026023014'], 146, /^Admission: this is not a possible date/],
  [['geschlecht="2"', 'geschlecht="7"'], 1671, 'Sex: must be one of 1, 2.'],
  [[' tarif="1"', ''], 1662, 'Tariff: this is missing.'],
  [['eintrittsart="1"', 'eintrittsart="4"'], 1082, 'Came from: 55 / 66 / 84 is expected with “Type of admission: internal transfer”.'],
  [['aufenthalt_ips="0"', 'aufenthalt_ips="5"'], 196, 'NEMS total: must be above 0 with “Intensive care (hours)”.'],
  [['<Diagnose', '<KostentraegerFall ktr_typ="1" ktr_31_6a1_ank="-1"/><Diagnose'], 1394, 'Account 31 6a1 ank: cannot be below zero.'],
  [inCase('<Rechnung rech_id="1" rech_tariftyp="010" rech_basispreis="500"/>'), 1458, /6000–16000/],
  [inCase('<Patientenbewegung episode_id="1" episode_art="1" episode_beginn="2026031014"/>'), 1437, /first movement/],
  [['<Diagnose', '<Psychiatrie psy_eintritt_aufenthalt="50"/><Diagnose'], 297, /first digit must be that of “Came from”/],
  [['alter="34"', 'alter="0"'], 236, /newborn data/],
  [[/<Fall.*<\/Fall>/s, '$&$&'], 755, /same case number/],
  [['</Standort>', '<KostentraegerStandort ktr_typ="1"/></Standort>'], 1417, /inside its case/],

  [['alter="34"', 'alter="34" chlz=""'], 'format-empty', /^Surgical service time: the attribute is empty/],
  [['alter="34"', 'alter="3.5"'], 'format-value', 'Age in years: must be a whole number (0–135).'],
  [['op_rolle="1"', 'op_rolle="4"'], 'format-list', 'Role: must be one of 1, 2, 3.'],
  [['"4701"', '"47.01"'], 'format-code', /without dots/],
  [[' abc_fall="A"', ''], 'format-missing', 'Statistical case: this is missing.'],
  [['geschlecht=', 'Geschlect='], 'format-attribute', 'The format does not know “Geschlect”. Did you mean “geschlecht”?'],
  [['diagnose_poa=', 'poa='], 'format-attribute', /Did you mean “diagnose_poa”/],
  [['<Fall ', '<Fall __proto__="1" '], 'format-attribute', 'The format has no attribute “__proto__” here.'],
  [['<Diagnose', '<Diagnsoe'], 'format-element', /Did you mean “Diagnose”/],
  [['</Standort>', '<fall/></Standort>'], 'format-element', /Did you mean “Fall”/],
  [inCase('<Neugeborene/>'), 'format-order', 'The element Neugeborene must come before Behandlung.'],
  [[/<Administratives[^>]*>/, '$&$&'], 'format-count', /too many elements Administratives/],
  [inCase('K35'), 'format-text', /Fall holds text/],
];

t.test('each fault is named', async (t) => {
  for (const [change, rule, message] of FAULTS) {
    t.match(
      findingsIn(changed(change)).find((finding) => finding.rule === rule),
      { message },
      `${rule}: ${change[1]}`,
    );
  }
});

t.test('the coder is not flooded', async (t) => {
  t.strictSame(rulesIn(changed(['geschlecht="2"', 'geschlecht="7"'])), [1671], 'the format does not repeat a rule');
  t.strictSame(rulesIn(changed(inCase('<Extra a="1"><Diagnose/></Extra>'.repeat(9)))), ['format-element']);
  t.strictSame(
    rulesIn(changed(['"260101"', '"F-2026-00001"'], ['"100000001"', '"01.01.01.01"'])),
    [],
    'ids are opaque',
  );
  t.strictSame(rulesIn(SOUND, { fullSubmission: true }), [1643, 1449, 1447], 'only a full submission needs costs');

  const mixed = changed(
    [' diagnose_poa="2"', ''],
    [' tarif="1"', ''],
    inCase('<Rechnung rech_id="x" rech_kostentraeger="4" rech_betrag="1"/>'),
  );
  t.strictSame(
    findingsIn(mixed).map(({ group, rule }) => `${group} ${rule}`),
    ['coding 1644', 'stay 1662', 'costs format-value'],
  );
  t.strictSame(rulesIn(mixed, { mutedRules: [1662, 'format-value'] }), [1644]);
});

t.test('what was not checked is said', async (t) => {
  const reasons = (blocks, facts) => omissionsIn(readCase(caseXml(blocks)), facts).map(({ reason }) => reason);
  const edition = (more) => ({ edition: { sample: false, ...more }, find: () => null });
  const coded = { Administratives: [{ abc_fall: 'A' }], Diagnose: [{ diagnose_zusatz: 'A170' }], Behandlung: [{}] };
  t.strictSame(reasons(coded, { icd: null, chop: edition({ sample: true }) }), [
    'no-icd-catalogue',
    'no-chop-catalogue',
  ]);
  t.strictSame(reasons(coded, { icd: edition(), chop: edition() }), ['no-icd-index']);
  t.strictSame(reasons(coded, { icd: edition({ indexed: true }), chop: edition() }), []);
  t.strictSame(reasons({}, { icd: null, chop: null }), ['no-statistical-case']);
  t.match(omissionsBy({ mutedRules: [47] }), [{ reason: 'partial-submission' }, { says: ['muted', '47'] }]);
  t.strictSame(omissionsBy({ fullSubmission: true }), []);
});

t.test('a finding has the line of its attribute, in pieces of any size and with any line ends', async (t) => {
  const xml = changed(['liegeklasse="1"', 'liegeklasse="7"'], [' op_rolle="1"', ''], inCase('<Extra/>'), [
    'version="1.5"',
    '\nversion="9"',
  ]);
  const lineOf = (text) => xml.slice(0, xml.indexOf(text)).split('\n').length;
  for (const [size, lineEnd] of [
    [1, '\r\n'],
    [7, '\r'],
    [10_000, '\n'],
  ]) {
    const check = startDocumentCheck({});
    const lines = [];
    const reader = readDocument((fall) =>
      lines.push(...check.next(fall, { icd: null, chop: null }).findings.map(({ field }) => lineFinder(fall)(field))),
    );
    for (const piece of xml.replaceAll('\n', lineEnd).match(new RegExp(`.{1,${size}}`, 'gs'))) reader.write(piece);
    lines.push(...check.end(reader.end()).findings.map(({ line }) => line));
    t.strictSame(lines, ['<Operierende', 'liegeklasse', '<Extra', 'version="9"'].map(lineOf));
  }
});

t.test('the length of stay follows the tariff, and leaves out the gaps', async (t) => {
  const days = (stay, ...gaps) => {
    const Administratives = [
      { eintrittsdatum: '2026030114', austrittsdatum: '2026031110', austritt_aufenthalt: 1, ...stay },
    ];
    const Patientenbewegung = gaps.map(([from, to, wiedereintritt_aufenthalt = 1]) => ({
      episode_art: 2,
      episode_beginn: `202603${from}10`,
      episode_ende: `202603${to}15`,
      wiedereintritt_aufenthalt,
    }));
    return lengthOfStay(readCase(caseXml({ Administratives, Patientenbewegung })));
  };
  const byTariff = (stay, ...gaps) => [1, 3, 5].map((tarif) => days({ tarif, ...stay }, ...gaps));
  t.strictSame(byTariff({}), [10, 11, 11], 'SwissDRG, ST Reha, TARPSY');
  t.equal(days({ eintrittsdatum: '2026032823', austrittsdatum: '2026033001' }), 2, 'across the change to summer time');
  t.strictSame(byTariff({ admin_urlaub: 71 }), [8, 9, 9]);
  t.strictSame(byTariff({ austrittsdatum: '2026030120' }), [1, 1, 1]);
  t.strictSame(byTariff({ austritt_aufenthalt: 6 }), [10, 10, 10]);
  t.strictSame(byTariff({ austritt_aufenthalt: 44 }), [10, 10, 11]);
  t.strictSame(byTariff({ austritt_aufenthalt: 55 }), [10, 11, 10]);
  t.strictSame(
    byTariff({ austritt_aufenthalt: 6, austrittsentscheid: 5 }),
    [10, 11, 11],
    'the dead are not transferred',
  );
  t.strictSame(byTariff({}, ['04', '08']), [6, 8, 8]);
  t.strictSame(byTariff({}, ['07', '09'], ['03', '05', 6]), [6, 8, 8]);
  t.strictSame(byTariff({}, ['04', '04']), [10, 11, 11], 'a day counts once');
  t.strictSame(
    [days({ austrittsdatum: undefined }), days({ austrittsdatum: '20260228' }), days({}, ['04', '12'])],
    [undefined, undefined, undefined],
  );
});

const fields = Object.values(DESCRIPTIONS).flatMap((groups) => groups.flatMap((group) => group.fields));

t.test('the choices are those of the official code lists', withReferenceData, async (t) => {
  const official = Object.entries(JSON.parse(referenceFile('spiges/codelists_v1.4.json')));
  const offered = fields
    .filter(({ kind }) => kind === 'choice')
    .map(({ name, list }) => [name, [...valuesOf(list)].sort()]);
  t.same(
    Object.fromEntries(offered),
    Object.fromEntries(official.map(([name, list]) => [name, Object.keys(list).sort()])),
  );
});

for (const language of LANGUAGES) {
  t.test(`${language} is complete`, async (t) => {
    const wording = WORDINGS[language];
    const slots = ({ messages }) =>
      Object.entries(messages).map(([key, text]) => `${key} ${text.match(/\{\w+\}/g)?.sort()}`);
    t.strictSame(slots(wording), slots(WORDINGS.en), 'the same messages, with the same slots');
    t.strictSame(
      fields.filter(({ name }) => !wording.fields[name]),
      [],
      'a label for each field',
    );
    for (const list of Object.keys(CODE_LISTS))
      t.strictSame(Object.keys(wording.values[list]).sort(), [...valuesOf(list)].sort(), list);
    t.notMatch(JSON.stringify(wording), /ß|"\s*"[,}]/, 'none is blank, and Swiss German has no ß');
    const rules = [...RULES, ...crossCaseRules, ...costUnitRules];
    const isUnworded = ({ says }) =>
      /[{}]|[“«]\s*[”»]/.test(word(wording, says, 'alter')) ||
      (language !== 'en' && word(wording, says) === word(WORDINGS.en, says));
    t.strictSame(rules.filter(isUnworded), [], 'every rule has its words');
  });
}
