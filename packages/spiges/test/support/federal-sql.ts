import { DatabaseSync } from 'node:sqlite';
import { referenceFile } from './reference-data.ts';

// Runs the federal rules' own conditions, which are Oracle SQL, on SQLite.

export const federalRules = () => JSON.parse(referenceFile('rules/rules_diagnose_behandlung.json').toString());

/** Where we depart from the source on purpose, as docs/checks.md lists it: [rules, the source's text, ours]. */
const AMENDMENTS = [
  [[5], "LIKE 'V%'", "LIKE 'V%' OR dia.UV_DIAGNOSE_KODE LIKE 'W%'"],
  [[11], /$/, ' AND dia.UV_DIAGNOSE_KODE IS NOT NULL'],
  [[51], /$/, ' AND beh.UV_BEHANDLUNG_CHOP IS NOT NULL'],
  [[45], 'WHERE neu.', 'WHERE neu.UV_FALL_ID = dia.UV_FALL_ID AND neu.'],
  [[104], /ggh\.JAHR/g, 'SUBSTR(adm.UV_AUSTRITTSDATUM, 1, 4)'],
  [[107, 108], /AND (.*)/, 'AND ($1)'],
];

const TEXT = /_KODE|_ZUSATZ|_CHOP|_BEGINN|DATUM|ABC_FALL|_GLN/;
const ALIASES = { ADMINISTRATIVES: 'adm', NEUGEBORENE: 'neu', DIAGNOSE: 'dia', BEHANDLUNG: 'beh', OPERIERENDE: 'ope' };

function queryOf({ number, object, join, where }) {
  const amended = AMENDMENTS.filter(([rules]) => rules.includes(number)).reduce(
    (text, [, from, to]) => text.replace(from, to),
    where,
  );
  const alias = where.includes('dia1.') ? 'dia1' : ALIASES[object];
  return `SELECT DISTINCT ${alias}.UV_FALL_ID AS id FROM ${object} ${alias} ${join} WHERE ${amended}`
    .replace(/[[\]]/g, '')
    .replaceAll(' UV_ALTER', ' adm.UV_ALTER')
    .replaceAll('.BEHANDLUNG_ID', '.UV_BEHANDLUNG_ID')
    .replace(/'(\d+)'/g, '$1');
}

/** Oracle takes an empty text for null, and digits for a number. */
function addFunctions(db) {
  const oracle = (text) => (/^\d+$/.test(text) ? Number(text) : text || null);
  db.function('SUBSTR', (text, from, length) => oracle(String(text ?? '').slice(from - 1, from - 1 + length)));
  db.function('TO_NUMBER', (value) => value);
  db.function('TO_CHAR', (value) => value);
  db.function('TO_DATE', (digits, _format) => {
    const day = new Date(String(digits).replace(/(....)(..)(..)/, '$1-$2-$3'));
    return day.getUTCDate() === digits % 100 ? day / 86_400_000 : null;
  });
}

function addTable(db, name, columns, rows) {
  db.exec(`CREATE TABLE ${name} (${columns.join()})`);
  const insert = db.prepare(`INSERT INTO ${name} VALUES (${columns.map(() => '?').join()})`);
  for (const row of rows) insert.run(...columns.map((_, index) => row[index] ?? null));
}

function addCases(db, cases, source) {
  const columns = [...new Set(source.match(/UV_\w+/g))];
  const tables = Object.fromEntries(Object.keys(ALIASES).map((name) => [name, []]));
  const add = (table, row) => {
    const values = Object.fromEntries(Object.entries(row).map(([name, value]) => [`UV_${name.toUpperCase()}`, value]));
    tables[table.toUpperCase()].push(columns.map((column) => values[column]));
  };
  for (const [fall_id, blocks] of cases.entries()) {
    for (const [table, rows] of Object.entries(blocks)) {
      for (const { surgeons = [], ...row } of rows) {
        add(table, { fall_id, ...row });
        for (const surgeon of surgeons) add('Operierende', { fall_id, behandlung_id: row.behandlung_id, ...surgeon });
      }
    }
  }
  const typed = columns.map((column) => `${column} ${TEXT.test(column) ? 'TEXT' : 'INTEGER'}`);
  for (const [table, rows] of Object.entries(tables)) {
    addTable(db, table, typed, rows);
    db.exec(`CREATE INDEX ${table}_case ON ${table} (UV_FALL_ID)`);
  }
  db.exec('CREATE INDEX by_rank ON BEHANDLUNG (UV_BEHANDLUNG_ID); ANALYZE');
}

function addCodeLists(db, { icd, chop }) {
  const age = (limit) => (limit ? (limit.unit === 'days' ? 't' : 'j') + String(limit.value).padStart(3, '0') : '9999');
  const annotations = ({ code, codable, mark, sex, minAge, maxAge }) => [
    [code, 'CodeWithoutPunctuation', code],
    [code, 'Usage', mark],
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
  addTable(db, 'CO_UNITS_STAGING', ['JAHR'], [[]]);

  const lists = JSON.parse(referenceFile('spiges/codelists_v1.4.json').toString());
  for (const name of ['diagnose_seitigkeit', 'diagnose_poa', 'behandlung_seitigkeit', 'behandlung_auswaerts']) {
    const values = Object.keys(lists[name]).map((value) => [value]);
    addTable(db, `CL_CL_${name}`, ['VALUE INTEGER'], values);
  }
}

/** For each rule's number, the positions of the cases in which it fires. */
export function runFederalRules(rules, cases, catalogues) {
  using db = new DatabaseSync(':memory:');
  addFunctions(db);
  addCases(db, cases, JSON.stringify(rules));
  addCodeLists(db, catalogues);
  const firing = (rule) => Array.from(db.prepare(queryOf(rule)).iterate(), ({ id }) => id).sort((a, b) => a - b);
  return new Map(rules.map((rule) => [rule.number, firing(rule)]));
}
