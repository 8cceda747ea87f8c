import type { AgeLimit, CatalogueEntry } from '../types.ts';
import { badLine } from './decode.ts';
import { type Row, readRows } from './rows.ts';

/** Columns count from 0 here; the publishers' descriptions count from 1. */
interface Layout {
  columns: number;
  usage?: number;
  sex: number;
  minAge: number;
  maxAge: number;
  rare: number;
}

const COLUMN = { terminal: 1, marked: 5, code: 7, title: 8 } as const;
const GERMAN: Layout = { columns: 28, usage: 13, sex: 19, minAge: 21, maxAge: 22, rare: 24 };
/** The BFS's French and Italian files. */
const TRANSLATED: Layout = { columns: 20, sex: 13, minAge: 15, maxAge: 16, rare: 18 };
const CODE = /^[A-Z]\d{2,4}$/;
const ROW_START = /^ *("?)[3-5]\1 *([;,\t]) *"?[TN]"? *\2/;

export function looksLikeIcd(line: string): boolean {
  return ROW_START.test(line);
}

function ageLimit(field: string, line: number): AgeLimit | undefined {
  if (field === '9999') return undefined;
  if (!/^[tj]\d{3}$/.test(field)) throw badLine(line, 'an age limit must be 9999, or t or j and three digits');
  return { unit: field.startsWith('t') ? 'days' : 'years', value: Number(field.slice(1)) };
}

function readRow({ fields, line }: Row, layout: Layout): CatalogueEntry {
  const { columns } = layout;
  if (fields.length < columns || fields.slice(columns).some((extra) => extra.trim() !== '')) {
    throw badLine(line, `expected ${columns} columns, found ${fields.length}`);
  }
  const at = (column: number): string => fields[column]?.trim() ?? '';
  const [code, title, terminal, sex] = [at(COLUMN.code), at(COLUMN.title), at(COLUMN.terminal), at(layout.sex)];
  const usage = layout.usage === undefined ? 'P' : at(layout.usage);
  if (!CODE.test(code)) throw badLine(line, 'column 8 holds no ICD-10 code');
  if (!/^[TN]$/.test(terminal)) throw badLine(line, 'column 2 must be T or N');
  if (!/^[POZV]$/.test(usage)) throw badLine(line, 'column 14 must be P, O, Z or V');
  if (!/^[MW9]$/.test(sex)) throw badLine(line, `column ${layout.sex + 1} must be M, W or 9`);
  if (title === '') throw badLine(line, 'column 9 holds no title');

  const entry: CatalogueEntry = { code, title, codable: terminal === 'T' };
  // A heading's usage is always V, and the translations have none, so there the mark shows only in the written code.
  if (usage === 'O' || at(COLUMN.marked).endsWith('*')) entry.mark = '*';
  if (usage === 'Z' || at(COLUMN.marked).endsWith('!')) entry.mark = '!';
  if (sex !== '9') entry.sex = sex === 'M' ? 'male' : 'female';
  if (at(layout.rare) === 'J') entry.rare = true;
  for (const name of ['minAge', 'maxAge'] as const) {
    const limit = ageLimit(at(layout[name]), line);
    if (limit) entry[name] = limit;
  }
  return entry;
}

/** Reads a metadata file. It has no quoting, unless a spreadsheet has saved it again in another form. */
export function readIcd(text: string, firstRow: string): CatalogueEntry[] {
  const [, quote, delimiter = ';'] = ROW_START.exec(firstRow) ?? [];
  const rows = readRows(text, { delimiter, quoted: quote === '"' || delimiter !== ';' });
  const width = (rows[0]?.fields.findLastIndex((field) => field.trim() !== '') ?? 0) + 1;
  const layout = width > TRANSLATED.columns ? GERMAN : TRANSLATED;
  const entries = new Map<string, CatalogueEntry>();
  for (const row of rows) {
    const entry = readRow(row, layout);
    if (entries.has(entry.code)) throw badLine(row.line, 'this code stands on an earlier line too');
    entries.set(entry.code, entry);
  }
  return [...entries.values()];
}
