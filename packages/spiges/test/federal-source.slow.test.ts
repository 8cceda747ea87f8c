import t from 'tap';
import { seededRandom } from '../../../test/support/seeded-random.ts';
import { createCatalogue, readCatalogue } from '../src/catalogue/index.ts';
import { checkCase, RULES } from '../src/checks/check-case.ts';
import { crossCaseRules } from '../src/checks/rules/across-cases.ts';
import { costUnitRules } from '../src/checks/rules/site-costs.ts';
import { readCase } from '../src/index.ts';
import { caseXml } from './support/cases.ts';
import { codingRules, otherRules, runFederalRules } from './support/federal-sql.ts';
import { REAL_FILES, referenceFile, withReferenceData } from './support/reference-data.ts';

/** It needs the date of birth. */
const UNDECIDABLE = 109;
const RANDOM_CASES = 12_000;
const decidable = () => codingRules().filter(({ number }) => number !== UNDECIDABLE);

t.test("the rules and their severities are the source's, less one", withReferenceData, async (t) => {
  const ours = [...RULES, ...crossCaseRules, ...costUnitRules]
    .filter(({ rule }) => typeof rule === 'number')
    .map(({ rule, severity }) => `${rule} ${severity}`);
  const theirs = [...decidable(), ...otherRules()].map(({ number, severity }) => `${number} ${severity}`);
  t.strictSame([...new Set(ours)].sort(), theirs.sort());
  t.equal(theirs.length, 447);
});

/** For each case, a source of the codes that two rules' SQL names, of their neighbours, and of any others. */
function codePicker(random, entries, rules, column) {
  const codes = entries.map(({ code }) => code);
  const under = (prefix) => codes.filter((code) => code.startsWith(prefix));
  const topics = rules
    .filter(({ where }) => where.includes(column))
    .map(({ where }) => [...where.matchAll(/'(?![AC]')([A-Z\d]{1,6})%?'/g)].map(([, prefix]) => prefix))
    .map((prefixes) => prefixes.flatMap((prefix) => [under(prefix), under(prefix.slice(0, -1) || prefix)]))
    .map((groups) => groups.filter((group) => group.length > 0))
    .filter((groups) => groups.length > 0);
  return () => {
    const groups = [...random.pick(topics), ...random.pick(topics)];
    return () => (random() < 0.75 ? random.pick(random.pick(groups)) : random.pick(random() < 0.9 ? codes : ['ZZ9']));
  };
}

function randomCase(random, icd, chop) {
  const maybe = (...values) => random.pick([...values, ...values, undefined]);
  const some = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, (_, index) => make(index));
  const gapAt = Math.floor(random() * 20);
  const rankOf = (index) => index + (index >= gapAt ? 2 : 1);
  const alter = maybe(0, 0, 0, 1, 11, 12, 15, 16, 40, 90);
  const days = ['0223', '0224', '0227', '0228', '0230', '0304', '0305', '0308', '0309'].map((day) => `2026${day}`);
  const surgeon = () => ({ op_gln: maybe('7601'), op_rolle: maybe(1) });
  // biome-ignore format: a block a paragraph
  return {
    Administratives: random() < 0.03 ? [] : [{
      abc_fall: maybe('A', 'A', 'A', 'C', 'B'), geschlecht: maybe(1, 2), tarif: maybe(1, 3),
      alter, alter_U1: alter === 0 ? maybe(0, 27, 28, 29, 300) : undefined,
      eintrittsart: maybe(1, 3, 4), austrittsentscheid: maybe(1, 5),
      aufenthalt_ips: maybe(0, 5), aufenthalt_imc: maybe(0, 5),
      eintrittsdatum: maybe('20260224', '2026022400', '2026022410'),
      austrittsdatum: maybe('20260308', '2026030800', '2026030810'),
    }],
    Neugeborene: some(1, () => ({ vitalstatus: maybe(0, 0, 1), mehrling: maybe(1, 2, 3), missbildungen: maybe(0, 1) })),
    Diagnose: some(4, (index) => ({
      diagnose_id: rankOf(index), diagnose_kode: index === 3 ? maybe(icd()) : icd(), diagnose_zusatz: maybe('W649', icd()),
      diagnose_poa: maybe(0, 1, 2, 3, 4, 9), diagnose_seitigkeit: maybe(0, 1, 2, 3, 4, 9),
    })),
    Behandlung: some(5, (index) => ({
      behandlung_id: rankOf(index), behandlung_chop: index === 4 ? maybe(chop()) : chop(),
      behandlung_beginn: maybe(...days, ...days, '20270101', '19050101')?.concat(random.pick(['', '0030', '0959', '1030', '1100'])),
      behandlung_seitigkeit: maybe(0, 1, 2, 3, 4, 9), behandlung_auswaerts: maybe(0, 1, 2, 3, 4, 9), surgeons: some(1, surgeon),
    })),
    Operierende: random() < 0.05 ? [{ op_gln: '7601', op_rolle: 1 }] : [],
  };
}

/** Every code once, in a stay that lets most rules turn on the code alone. */
function caseForEachCode(icd, chop) {
  const stay = { abc_fall: 'A', geschlecht: 1, alter: 11, austrittsentscheid: 1, aufenthalt_ips: 0, aufenthalt_imc: 0 };
  return Array.from({ length: Math.max(icd.length, chop.length) }, (_, index) => ({
    Administratives: [stay],
    Diagnose: [{ diagnose_id: 1, diagnose_kode: icd[index % icd.length].code }],
    Behandlung: [{ behandlung_id: 1, behandlung_chop: chop[index % chop.length].code }],
  }));
}

t.test("each rule on coding fires in just those cases in which the source's SQL does", withReferenceData, async (t) => {
  const rules = decidable();
  const [icd, chop] = [REAL_FILES.icd, REAL_FILES.chop].map((name) => readCatalogue(referenceFile(name)).entries);
  // The metadata has no daggers, and which codes have one is not what is compared here.
  for (const [index, entry] of icd.entries()) if (!entry.mark && index % 3 === 0) entry.dagger = true;
  const random = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  const pickers = [codePicker(random, icd, rules, 'DIAGNOSE_KODE'), codePicker(random, chop, rules, 'BEHANDLUNG_CHOP')];
  const randomCases = Array.from({ length: RANDOM_CASES }, () => randomCase(random, pickers[0](), pickers[1]()));
  const cases = [...randomCases, ...caseForEachCode(icd, chop)];

  const facts = { icd: createCatalogue({ sample: false }, icd), chop: createCatalogue({ sample: false }, chop) };
  const found = cases.map((blocks) => new Set(checkCase(readCase(caseXml(blocks)), facts).map(({ rule }) => rule)));
  for (const [rule, expected] of runFederalRules(rules, cases, { icd, chop })) {
    const firing = new Set(expected);
    const differing = cases.find((_, position) => found[position].has(rule) !== firing.has(position));
    t.equal(differing && caseXml(differing), undefined, `rule ${rule} agrees`);
    t.ok(firing.size > 0 && firing.size < cases.length, `rule ${rule} fires in ${firing.size} cases`);
  }
});
