import t from 'tap';
import { seededRandom } from '../../../test/support/seeded-random.ts';
import { checkCase } from '../src/checks/check-case.ts';
import { startDocumentCheck } from '../src/checks/index.ts';
import { ELEMENTS } from '../src/fields/elements.ts';
import { allowedValues } from '../src/fields/field.ts';
import { forEachCase, readCase } from '../src/index.ts';
import { caseXml } from './support/cases.ts';
import { element } from './support/documents.ts';
import { otherRules, runFederalRules } from './support/federal-sql.ts';
import { withReferenceData } from './support/reference-data.ts';

const RANDOM_CASES = 12_000;
const RANDOM_DOCUMENTS = 120;
const NO_FACTS = { icd: null, chop: null };
const random = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
const some = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, (_, index) => make(index));

const DAYS =
  '20260227 20260228 20260228 20260301 20260301 20260302 20260319 20260320 20260229 20260431 20240229 20270102 19050101 19060101'.split(
    ' ',
  );
const MOMENTS = DAYS.flatMap((day) => ['', '00', '03', '13'].map((hour) => day + hour));
const GESTATIONS = [39, 150, 159, 160, 217, 218, 350, 386, 387, 392, 400, 449, 450, 1000];

/** Values that the SQL does not name, or that must be frequent for several conditions to meet. */
// biome-ignore format: a topic a line
const CHOSEN = {
  abc_fall: ['A', 'A', 'A', 'A', 'B', 'C'], alter: [0, 0, 0, 0, 0, 0, 0, 0], eintrittsart: [3, 3, 3, 3, 3, 1, 4],
  eintrittsdatum: MOMENTS, austrittsdatum: MOMENTS, episode_beginn: MOMENTS, episode_ende: MOMENTS,
  wohnland: ['CHE', 'CHE', 'CHE', 'DEU', 'XXX'], nationalitaet: ['CHE', 'CH', 'XXX'], wohnkanton: ['XX'], art_score: ['S', 'X'],
  admin_urlaub: [3, 10, 13, 14, 24, 25, 48], chlz: [180, 181, 600, 1440, 1441], aufenthalt_ips: [6, 12], aufenthalt_imc: [7, 12],
  beatmung: [8, 12, 18, 19, 20, 21, 24, 25, 30, 31, 42, 43], geburtszeit: ['0005', '0030', '0310', '1300', '1359', '2359'],
  gestationsalter1: GESTATIONS, gestationsalter2: GESTATIONS, geburtsrang: [2, 3], laenge: [25, 50, 50], aufnahmegewicht: [500, 6000],
  geburtsgewicht: [999, 1000, 3000], vorh_lebendgeburten: [0, 1], vorh_fehlgeburten: [0, 1], vorh_schwanger: [2, 3], vitalstatus: [0, 1],
  episode_art: [2, 2, 4], rech_ext_faktor: [0.5],
};

/** For each attribute: its list, what the SQL compares it with, and the numbers on either side of those. */
function valuePools(rules) {
  const source = rules
    .map(({ where }) => where)
    .join('\n')
    .replaceAll('AUFENHALT', 'AUFENTHALT');
  const poolOf = (field) => {
    const comparison = String.raw`UV_${field.name} *(?:[<>=]+ *('\w+'|[\d.]+)|(?:NOT )?(?:IN \(([^)S][^)]*)\)|BETWEEN (\d+ AND [\d.]+)))`;
    const named = [...source.matchAll(new RegExp(comparison, 'gi'))].flatMap((match) =>
      match
        .slice(1)
        .join()
        .match(/(?!AND)\b[\w.]+/g),
    );
    const values = [...named, ...(allowedValues(field) ?? [])].flatMap((text) => {
      if (Number.isNaN(Number(text))) return text;
      const step = field.kind === 'decimal' || field.kind === 'money' ? 0.01 : 1;
      return [-step, 0, step].map((offset) => Number((Number(text) + offset).toFixed(2)));
    });
    const pool = [...new Set(values), ...(CHOSEN[field.name] ?? [])];
    return pool.length > 0 ? pool : [1];
  };
  return new Map(
    [...ELEMENTS].map(([name, { fields }]) => [name, [...fields.values()].map((field) => [field.name, poolOf(field)])]),
  );
}

function randomCase(pools) {
  const block = (name) =>
    Object.fromEntries(
      pools.get(name).map(([attribute, pool]) => [attribute, random() < 0.12 ? undefined : random.pick(pool)]),
    );
  // Two rules look at all accounts at once.
  const idleUnit = () =>
    Object.fromEntries(
      pools.get('KostentraegerFall').map(([name]) => [name, random() < 0.005 ? random.pick([1, undefined]) : 0]),
    );
  const costUnit = () =>
    random() < 0.7 ? block('KostentraegerFall') : { ...idleUnit(), ktr_le_ambulant: random.pick([0, 1]) };
  const gapAt = Math.floor(random() * 10);
  return {
    Administratives: random() < 0.03 ? [] : [block('Administratives')],
    Neugeborene: some(1, () => block('Neugeborene')),
    Psychiatrie: some(1, () => block('Psychiatrie')),
    KostentraegerFall: some(1, costUnit),
    Behandlung: some(2, (index) => ({
      behandlung_id: index + 1,
      behandlung_chop: random.pick(['99B811', '99B812', '99B711']),
    })),
    Medikament: some(1, () => block('Medikament')),
    Rechnung: some(2, () => block('Rechnung')),
    Patientenbewegung: some(3, (index) => ({
      ...block('Patientenbewegung'),
      episode_id: index + (index >= gapAt ? 2 : 1),
    })),
  };
}

await t.test(
  "each rule on one case fires in just those cases in which the source's SQL does",
  withReferenceData,
  async (t) => {
    const rules = otherRules().filter(({ scope }) => scope === 'case');
    const pools = valuePools(rules);
    const cases = Array.from({ length: RANDOM_CASES }, () => randomCase(pools));
    const check = (blocks) => checkCase(readCase(caseXml(blocks)), NO_FACTS, { fullSubmission: true });
    const found = cases.map((blocks) => new Set(check(blocks).map(({ rule }) => rule)));
    t.equal(rules.length, 329);
    for (const [rule, expected] of runFederalRules(rules, cases)) {
      const firing = new Set(expected);
      const differing = cases.find((_, position) => found[position].has(rule) !== firing.has(position));
      t.equal(differing && caseXml(differing), undefined, `rule ${rule} agrees`);
      t.ok(firing.size > 0 && firing.size < cases.length, `rule ${rule} fires in ${firing.size} cases`);
    }
  },
);

function randomDocument() {
  const description = () => random.pick([...'abcde', undefined]);
  const tarif = random.pick([2, 4, 6]);
  const cases = [0, ...some(24, (index) => index + 1)].map((position) => ({
    fall_id: random() < 0.05 ? 0 : position,
    Administratives: random() < 0.1 ? [] : [{ tarif: random() < 0.9 ? tarif : 1 }],
    KostentraegerFall: [{ ktr_typ: random() < 0.9 ? 1 : 2, ktr_beschr: description() }],
    Kantonsdaten: some(random() < 0.05 ? 2 : 1, () => ({ Kanton_Zusatzdaten: 'LU' })),
  }));
  const types = [1, 299, 300, 370, 371, 373, 374, 376, 377, 379, 380, 382, 383, 402, 403, 499, 500, 799, 800];
  const unit = (ktr_typ = random.pick(types)) => ({
    ktr_typ,
    ktr_beschr: description(),
    ktr_10: random.pick([1, undefined]),
  });
  const crowded = random.pick([599, 799]);
  const KostentraegerStandort = [
    ...some(16, () => unit()),
    ...some(3, () => unit(crowded)),
    ...Array.from({ length: 9 }, () => unit(crowded)),
  ];
  return { cases, units: { KostentraegerStandort, KostentraegerUnternehmen: some(3, () => unit()) } };
}

function rulesFiringIn({ cases, units }) {
  const written = (name) => units[name].map((unit) => element(name, unit)).join('');
  const site =
    cases.map(({ fall_id, ...blocks }) => caseXml(blocks, fall_id)).join('') + written('KostentraegerStandort');
  const xml = element(
    'Unternehmen',
    { ent_id: 1 },
    element('Standort', { burnr: 1 }, site) + written('KostentraegerUnternehmen'),
  );
  const check = startDocumentCheck({});
  const findings = [];
  const frame = forEachCase(xml, (fall) => findings.push(...check.next(fall, NO_FACTS).findings));
  return new Set([...findings, ...check.end(frame).findings].map(({ rule }) => rule));
}

await t.test(
  "each rule across cases fires in just those documents in which the source's SQL does",
  withReferenceData,
  async (t) => {
    const rules = otherRules().filter(({ scope }) => scope === 'document');
    const documents = Array.from({ length: RANDOM_DOCUMENTS }, randomDocument).map((document) => ({
      ours: rulesFiringIn(document),
      theirs: runFederalRules(rules, [...document.cases, document.units]),
      // The SQL joins by `fall_id`, and so mixes up the costs of two cases that share one.
      sharesIds: new Set(document.cases.map(({ fall_id }) => fall_id)).size < document.cases.length,
    }));
    t.equal(rules.length, 16);
    for (const { number, object } of rules) {
      const compared = documents.filter(({ sharesIds }) => !(sharesIds && object === 'KOSTENTRAEGERFALL'));
      const firing = compared.map(({ theirs }) => theirs.get(number).length > 0);
      t.strictSame(
        compared.map(({ ours }) => ours.has(number)),
        firing,
        `rule ${number} agrees`,
      );
      t.ok(
        firing.includes(true) && firing.includes(false),
        `rule ${number} fires in ${firing.filter(Boolean).length} documents`,
      );
    }
  },
);
