import t from 'tap';
import { createCatalogue, sampleCatalogue } from '../src/catalogue/index.ts';
import { checkCase, RULES } from '../src/checks/check-case.ts';
import { readCase } from '../src/index.ts';
import { caseXml } from './support/cases.ts';

const catalogueOf = (entries) =>
  createCatalogue(
    { edition: 'test', language: 'de', sample: false },
    Object.entries(entries).map(([code, facts]) => ({ code, title: code, codable: true, ...facts })),
  );
const FACTS = {
  icd: catalogueOf({
    A170: { dagger: true },
    B956: { mark: '!' },
    C61: { sex: 'male' },
    E1120: {},
    I21: { codable: false },
    N083: { mark: '*' },
    P599: { minAge: { unit: 'days', value: 0 }, maxAge: { unit: 'years', value: 1 } },
    X599: { mark: '!' },
  }),
  chop: catalogueOf({ 470: { codable: false }, 4701: {}, 815111: { lateral: true } }),
};
const STAY = { abc_fall: 'A', geschlecht: 2, alter: 40, eintrittsdatum: '2026010712', austrittsdatum: '2026012010' };

/** `d` and `p` are diagnoses and procedures, each a code or its attributes; `n` is the newborn; the rest is the stay. */
function findingsOf({ d = ['E1120'], p = ['4701'], n, stay = true, strays, ...stayData }, facts = FACTS) {
  const rows = (list, rank, code) =>
    list.map((row, index) => ({ [rank]: index + 1, ...(typeof row === 'string' ? { [code]: row } : row) }));
  const xml = caseXml({
    Administratives: stay ? [{ ...STAY, ...stayData }] : [],
    Neugeborene: n ? [n] : [],
    Diagnose: rows(d, 'diagnose_id', 'diagnose_kode'),
    Behandlung: rows(p, 'behandlung_id', 'behandlung_chop'),
    Operierende: strays,
  });
  return checkCase(readCase(xml), facts);
}

const linked = (diagnose_kode, diagnose_zusatz) => ({ diagnose_kode, diagnose_zusatz });
const on = (behandlung_beginn, behandlung_chop = '4701') => ({ behandlung_chop, behandlung_beginn });
const born = (mehrling, vitalstatus = 0) => ({ mehrling, vitalstatus });
const onCoding = (fall) => findingsOf(fall).filter(({ group }) => group === 'coding');
const ITEMS = [...'123456789ABCDEF'];

/** The rule, a case in which it fires, and the changes to that case of which each silences it. */
// biome-ignore format: one rule a line
const TABLE = [
  [1, { eintrittsart: 3, n: born(1), d: [] }, { d: ['Z380'] }, { n: born(1, 1) }],
  [3, { d: ['N083', 'E1120'] }, { d: ['E1120', 'N083'] }],
  [4, { d: ['B956'] }, { d: ['E1120', 'B956'] }, { d: ['X599'] }],
  [5, { d: ['W649'] }, { d: ['S060', 'W649'] }],
  [6, { d: ['Z758'], tarif: 1 }, { tarif: 2 }],
  [7, { d: ['Z758'], eintrittsart: 1 }, { eintrittsart: 4 }, { eintrittsart: undefined }],
  [8, { d: [linked('G01', 'A170')] }, { d: [linked('G01', 'E1120')] }, { d: ['A170', linked('G01', 'A170')] }],
  [10, { d: [linked('T931', 'X599')] }, { d: [linked('T840', 'X599')] }],
  [11, { d: ['I999'] }, { d: ['E1120'] }, { d: [{}] }],
  [11, { d: ['E11.20'] }, { d: ['E1120'] }],
  [14, { d: ['I21'] }, { d: ['E1120'] }],
  [15, { d: ['I461'], austrittsentscheid: 1 }, { austrittsentscheid: 5 }, { d: ['I460'] }],
  [16, { n: born(1) }, { d: ['Z381'] }, { abc_fall: 'C' }],
  [17, { d: ['Z380'], n: born(1, 1) }, { n: born(1) }],
  [18, { d: ['B24', 'Z21'] }, { d: ['B230', 'Z21'] }],
  [19, { d: ['Z370'], alter: 0 }, { alter: 30 }],
  [20, { d: ['Z380'], alter: 1 }, { alter: 0 }],
  [21, { d: ['O80'] }, { d: ['O80', 'O096'] }],
  [22, { d: ['O82'] }, { d: ['O82', 'Z370'] }],
  [23, { d: ['O700', 'O80'] }, { d: ['O80', 'O700'] }],
  [24, { d: ['Z5182'] }, { d: ['Z5181'] }],
  [25, { n: born(1), d: ['Z383'] }, { d: ['Z380'] }],
  [26, { n: born(2), d: ['Z380'] }, { d: ['Z383'] }],
  [27, { n: born(3), d: ['Z383'] }, { d: ['Z386'] }],
  [28, { d: ['Z380'] }, { n: born(1) }],
  [29, { d: ['Z383'], n: born(1) }, { n: born(2) }],
  [30, { d: ['Z386'], n: born(1) }, { n: born(3) }],
  [31, { tarif: 3 }, { d: ['U5020'] }, { tarif: 1 }],
  [32, { tarif: 3 }, { d: ['U5100'] }, { tarif: 1 }],
  [33, { d: ['C61'] }, { geschlecht: 1 }],
  [45, { d: ['Q211'], n: { missbildungen: 0 } }, { n: { missbildungen: 1 } }, { n: undefined }],
  [47, { d: ['E1120', 'E1120'] }, { d: ['E1120', 'C61'] }],
  [51, { p: ['4799'] }, { p: ['4701'] }, { p: [{}] }],
  [51, { p: ['47.01'] }, { p: ['4701'] }],
  [54, { p: ['470'] }, { p: ['4701'] }],
  [57, { p: ['8981'], austrittsentscheid: 1 }, { austrittsentscheid: 5 }],
  [60, { tarif: 3 }, { p: ['BA1'] }],
  [62, { tarif: 3, p: [on('20260111', 'AA2111')] }, { p: [on('20260110', 'AA2111')] }],
  ...ITEMS.map((item, i) => [63 + i, { tarif: 3, p: [on('20260111', `AA13${item}1`)] }, { p: [on('20260110', `AA13${item}1`)] }]),
  ...ITEMS.map((item, i) => [78 + i, { tarif: 3, p: [on('20260116', `AA13${item}1`)] }, { p: [on('20260117', `AA13${item}1`)] }]),
  [94, { p: ['7271'], geschlecht: 1 }, { geschlecht: 2 }],
  [95, { d: ['P220'], alter: 0, alter_U1: 29 }, { alter_U1: 28 }, { d: ['P230'] }],
  [96, { p: ['7271'], alter: 11 }, { alter: 12 }],
  [100, { p: ['99B711'], alter: 15 }, { alter: 16 }],
  [104, { p: [on('20260229')] }, { p: [on('20240229')] }],
  [104, { p: [on('20270101')] }, { austrittsdatum: undefined }],
  [107, { p: [on('202601071159')] }, { p: [on('202601071200')] }, { p: [on('202601070000')] }, { abc_fall: 'B' }],
  [108, { p: [on('202601201100')] }, { p: [on('202601201059')] }, { austrittsdatum: '2026012000' }],
  [115, { p: ['3995A0'] }, { p: ['3995A1'] }],
  [116, { p: [on('202601080900'), on('202601081500')] }, { p: [on('20260108'), on('20260109')] }],
  [117, { aufenthalt_ips: 1 }, { p: ['99B711'] }, { aufenthalt_ips: 0 }],
  [118, { p: ['99B711'], aufenthalt_ips: 0 }, { aufenthalt_ips: 1 }, { aufenthalt_ips: undefined }],
  [119, { aufenthalt_imc: 1 }, { p: ['99B810'] }, { p: ['99BA11'] }],
  [120, { p: ['99B810'], aufenthalt_imc: 0 }, { aufenthalt_imc: 1 }],
  [121, { p: ['99B711', '99B711'] }, { p: ['4701', '4701'] }],
  [122, { p: ['99B811', '99B811'] }, { p: ['99B811', '99B812'] }],
  [158, { p: [on('20260106')], abc_fall: 'B' }, { p: [on('20260107')] }],
  [192, { d: ['Z758'], eintrittsart: 4, tarif: 1 }, { tarif: 2 }],
  [544, { abc_fall: 'B' }, { d: [], p: [] }, { abc_fall: 'C' }],
  [640, { d: ['E1120', 'Z758'] }, { d: ['Z758', 'E1120'] }],
  [1432, { d: [{}, { diagnose_id: 3 }] }, { d: [{ diagnose_id: 2 }, { diagnose_id: 1 }] }],
  [1435, { p: [{}, { behandlung_id: 1 }, {}] }, { p: [{}, {}, {}] }],
  [1610, { stay: false }, { stay: true }, { d: [] }],
  [1611, { stay: false }, { stay: true }, { p: [] }],
  [1612, { strays: [{}] }, { strays: [], p: [{ surgeons: [{}] }] }],
  [1636, { p: [on('')] }, { p: [on('20260108')] }],
  [1642, { p: [] }, { p: ['4701'] }, { abc_fall: 'C' }],
  [1644, { d: [{}] }, { d: [{ diagnose_poa: 9 }] }],
  [1647, { eintrittsart: 1, d: [] }, { d: ['E1120'] }, { eintrittsart: 3 }],
  [1648, { p: [{ surgeons: [{}] }] }, { p: [{ surgeons: [{ op_rolle: 1 }] }] }],
  [1663, { d: [{}] }, { d: ['E1120'] }],
  [1664, { p: [{}] }, { p: ['4701'] }],
  [1667, { p: [{ surgeons: [{}] }] }, { p: [{ surgeons: [{ op_gln: 7601 }] }] }],
  [1688, { d: [{ diagnose_seitigkeit: 'R' }] }, { d: [{ diagnose_seitigkeit: 0 }] }, { d: [{}] }],
  [1689, { d: [{ diagnose_poa: 0 }] }, { d: [{ diagnose_poa: 3 }] }],
  [1690, { p: [{ behandlung_seitigkeit: 4 }] }, { p: [{ behandlung_seitigkeit: 9 }] }],
  [1691, { p: [{ behandlung_auswaerts: 0 }] }, { p: [{ behandlung_auswaerts: 1 }] }],
  [1698, { d: ['P599'], alter: 2 }, { alter: 1 }, { alter: undefined }],
  ['side-missing', { p: ['815111'] }, { p: [{ behandlung_chop: '815111', behandlung_seitigkeit: 0 }] }, { p: ['4701'] }],
  ['zusatz-missing', { d: ['E1120', 'N083'] }, { d: ['E1120', linked('N083', 'E1120')] }],
  ['zusatz-dangling', { d: ['E1120', linked('N083', 'E1121')] }, { d: ['E1120', linked('N083', 'E11.20')] }],
];

for (const [rule, firing, ...cures] of TABLE) {
  t.test(`rule ${rule}`, async (t) => {
    const fires = (fall) => findingsOf(fall).some((finding) => finding.rule === rule);
    t.ok(fires(firing), 'fires');
    for (const cure of cures) t.notOk(fires({ ...firing, ...cure }), `is silent with ${JSON.stringify(cure)}`);
  });
}

t.test('the table has every rule on coding', async (t) => {
  const tabled = new Set(TABLE.map(([rule]) => rule));
  const onCodes = RULES.filter(({ rule }) => typeof rule === 'string' || rule <= 122).map(({ rule }) => rule);
  t.strictSame(
    onCodes.filter((rule) => !tabled.has(rule)),
    [],
  );
});

t.test('sound coding has no finding', async (t) => {
  t.strictSame(onCoding({ d: [{ diagnose_kode: 'E1120', diagnose_poa: 1 }], p: [on('20260108')] }), []);
});

t.test('findings lead to their field, errors first', async (t) => {
  const findings = onCoding({
    aufenthalt_ips: 4,
    d: [
      { diagnose_id: 2, diagnose_kode: 'I21', diagnose_poa: 1 },
      { diagnose_id: 1, diagnose_kode: 'E1120' },
    ],
    p: [{ ...on('20260108'), surgeons: [{ op_gln: 1, op_rolle: 1 }, { op_rolle: 1 }] }],
  });
  t.strictSame(
    findings.map(({ rule, severity, field }) => [rule, severity, field]),
    [
      [14, 'error', { block: 'Diagnose', index: 1, attribute: 'diagnose_kode' }],
      [117, 'error', { block: 'Behandlung' }],
      [1667, 'error', { block: 'Behandlung', index: 0, surgeon: 1, attribute: 'op_gln' }],
      [1644, 'warning', { block: 'Diagnose', index: 0, attribute: 'diagnose_poa' }],
    ],
  );
});

t.test('with a sample or no catalogue, no code is called unknown', async (t) => {
  const fall = { d: ['I999', 'I21.0'], p: ['4799', '47.01'] };
  const unknown = (facts) => findingsOf(fall, facts).filter(({ rule }) => rule === 11 || rule === 51).length;
  t.equal(unknown(FACTS), 4);
  t.equal(unknown({ icd: sampleCatalogue('icd', 'de'), chop: sampleCatalogue('chop', 'de') }), 0);
  t.equal(unknown({ icd: null, chop: null }), 0);
});
