import { DatabaseSync } from 'node:sqlite';
import { COUNTRIES } from '../../src/fields/countries.ts';
import { ELEMENTS } from '../../src/fields/elements.ts';
import { referenceFile } from './reference-data.ts';

// Runs the federal rules' own conditions, which are Oracle SQL, on SQLite.

const json = (name) => JSON.parse(referenceFile(name).toString());

export const codingRules = () => json('rules/rules_diagnose_behandlung.json');
export const otherRules = () => json('rules/rules_one_document.json');

/** Where we depart from the source on purpose, as docs/checks.md lists it: [rules, the source's text, ours]. */
const AMENDMENTS = [
  [[5], "LIKE 'V%'", "LIKE 'V%' OR dia.UV_DIAGNOSE_KODE LIKE 'W%'"],
  [[11], /$/, ' AND dia.UV_DIAGNOSE_KODE IS NOT NULL'],
  [[51], /$/, ' AND beh.UV_BEHANDLUNG_CHOP IS NOT NULL'],
  [[45], 'WHERE neu.', 'WHERE neu.UV_FALL_ID = dia.UV_FALL_ID AND neu.'],
  [
    [104, 146, 1631, 1632],
    /ggh\.JAHR/g,
    '(SELECT SUBSTR(UV_AUSTRITTSDATUM, 1, 4) FROM ADMINISTRATIVES WHERE UV_FALL_ID = @alias.UV_FALL_ID)',
  ],
  [[837], /ggh\.JAHR/g, 'SUBSTR(adm.UV_EINTRITTSDATUM, 1, 4)'],
  [[759], 'EINTRITTSDATUM, 10, 1', 'EINTRITTSDATUM, 9, 2'],
  [[1009, 1445], /AUFENHALT/g, 'AUFENTHALT'],
  [[107, 108], /AND (.*)/, 'AND ($1)'],
];

const TEXT = /_KODE|_ZUSATZ|_CHOP|_BEGINN|_ENDE|DATUM|ABC_FALL|_GLN|WOHNLAND|NATIONALITAET/;
const ALIASES = { ADMINISTRATIVES: 'adm', NEUGEBORENE: 'neu', DIAGNOSE: 'dia', BEHANDLUNG: 'beh', OPERIERENDE: 'ope' };

const tableOf = (element) => (element === 'Kantonsdaten' ? 'KANTONSDATENFALL' : element.toUpperCase());

function queryOf({ number, object, join, where, alias = where.includes('dia1.') ? 'dia1' : ALIASES[object] }) {
  const amended = AMENDMENTS.filter(([rules]) => rules.includes(number)).reduce(
    (text, [, from, to]) => text.replace(from, to),
    where,
  );
  return (
    `SELECT DISTINCT ${alias}.UV_FALL_ID AS id FROM ${object} ${alias} ${join} WHERE ${amended}`
      .replace(/[[\]]/g, '')
      .replaceAll('@alias', alias)
      .replaceAll(' UV_ALTER', ' adm.UV_ALTER')
      .replaceAll('.BEHANDLUNG_ID', '.UV_BEHANDLUNG_ID')
      .replace(/'(\d+)'/g, '$1')
      // Oracle computes in decimals. Here a date with an hour counts whole hours, and a division keeps its fraction.
      .replace(/('YYYYMMDDHH24'\)\))\s*\*\s*24/g, '$1')
      .replaceAll(' / ', ' * 1.0 / ')
  );
}

/** Oracle takes an empty text for null, and digits for a number. */
function addFunctions(db) {
  const oracle = (text) => (/^\d+$/.test(text) ? Number(text) : text || null);
  db.function('SUBSTR', (text, from, length) => oracle(String(text ?? '').slice(from - 1, from - 1 + length)));
  db.function('TO_NUMBER', (value) => value);
  db.function('TO_CHAR', (value) => value);
  db.function('MOD', (value, divisor) => (value === null ? null : value % divisor));
  db.function('TO_DATE', (digits, format) => {
    const [, year, month, day, hour = 0] = /^(....)(..)(..)(..)?/.exec(digits) ?? [];
    const date = new Date(`${year}-${month}-${day}`);
    if (date.getUTCDate() !== Number(day)) return null;
    return format.endsWith('HH24') ? date / 3_600_000 + Number(hour) : date / 86_400_000;
  });
}

function addTable(db, name, columns, rows) {
  db.exec(`CREATE TABLE ${name} (${columns.join()})`);
  const insert = db.prepare(`INSERT INTO ${name} VALUES (${columns.map(() => '?').join()})`);
  for (const row of rows) insert.run(...columns.map((_, index) => row[index] ?? null));
}

function addCases(db, cases) {
  const rows = new Map([...ELEMENTS.keys()].map((element) => [element, []]));
  for (const [position, { fall_id = position, ...blocks }] of cases.entries()) {
    for (const [element, ofElement] of Object.entries(blocks)) {
      for (const { surgeons = [], ...row } of ofElement) {
        rows.get(element).push({ fall_id, ...row });
        rows
          .get('Operierende')
          .push(...surgeons.map((surgeon) => ({ fall_id, behandlung_id: row.behandlung_id, ...surgeon })));
      }
    }
  }
  for (const [element, { fields }] of ELEMENTS) {
    const names = [...new Set(['fall_id', ...fields.keys(), ...(element === 'Operierende' ? ['behandlung_id'] : [])])];
    const columns = names
      .map((name) => name.toUpperCase())
      .map((name) => `UV_${name} ${TEXT.test(name) ? 'TEXT' : 'INTEGER'}`);
    const table = tableOf(element);
    addTable(
      db,
      table,
      columns,
      rows.get(element).map((row) => names.map((name) => row[name]?.toString())),
    );
    db.exec(`CREATE INDEX ${table}_case ON ${table} (UV_FALL_ID)`);
  }
  db.exec('CREATE INDEX by_rank ON BEHANDLUNG (UV_BEHANDLUNG_ID); ANALYZE');
}

function addCodeLists(db, { icd, chop }) {
  const age = (limit) => (limit ? (limit.unit === 'days' ? 't' : 'j') + String(limit.value).padStart(3, '0') : '9999');
  const annotations = ({ code, codable, mark, dagger, sex, minAge, maxAge }) => [
    [code, 'CodeWithoutPunctuation', code],
    [code, 'Usage', dagger ? '†' : mark],
    [code, 'CODABLE', codable ? 'Yes' : 'No'],
    [code, '', 'SexCode', { male: 'M', female: 'W' }[sex]],
    [code, '', 'AgeLow', age(minAge)],
    [code, '', 'AgeHigh', age(maxAge)],
  ];
  for (const [table, entries] of Object.entries({ CL_DV_ICD10_Annotation: icd, CL_DV_CHOP_Annotation: chop })) {
    addTable(db, table, ['CODE_LIST_ENTRY_KEY', 'TYPE', 'TITLE TEXT', 'TEXT_EN TEXT'], entries.flatMap(annotations));
    db.exec(`CREATE INDEX ${table}_key ON ${table} (CODE_LIST_ENTRY_KEY)`);
    db.exec(`CREATE INDEX ${table}_title ON ${table} (TITLE) WHERE TYPE = 'CodeWithoutPunctuation'; ANALYZE`);
  }
  const tree = icd.map(({ code }) => [code, code, code.slice(0, -1)]);
  addTable(db, 'CL_DV_ICD10', ['KEY PRIMARY KEY', 'VALUE', 'PARENT_CODE'], tree);
  addTable(db, 'CO_UNITS_STAGING', ['JAHR', 'ID', 'UV_FALL_ID'], [[null, 1, 0]]);
  // We do not hold the federal list of states, so only the rules' use of it is compared.
  const states = [...COUNTRIES].filter((code) => /^(?!NON)[A-Z]/.test(code)).map((code) => ['SG_ISO3', code]);
  addTable(db, 'CL_CL_ST_2021_1_Annotation', ['TYPE', 'TEXT_EN'], states);

  for (const [name, list] of Object.entries(json('spiges/codelists_v1.4.json'))) {
    addTable(
      db,
      `CL_CL_${name}`,
      ['VALUE INTEGER'],
      Object.keys(list).map((value) => [value]),
    );
  }
}

/** For each rule's number, the positions of the cases in which it fires. */
export function runFederalRules(rules, cases, catalogues = { icd: [], chop: [] }) {
  using db = new DatabaseSync(':memory:');
  addFunctions(db);
  addCases(db, cases);
  addCodeLists(db, catalogues);
  const firing = (rule) => Array.from(db.prepare(queryOf(rule)).iterate(), ({ id }) => id).sort((a, b) => a - b);
  return new Map(rules.map((rule) => [rule.number, firing(rule)]));
}
