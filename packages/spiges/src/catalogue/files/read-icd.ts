import type { AgeLimit, CatalogueEntry } from '../types.ts';
import { badLine } from './decode.ts';
import { readRows } from './rows.ts';

const COLUMNS = 28;
// Counted from 0; the publisher's description counts from 1.
const COLUMN = { terminal: 1, marked: 5, code: 7, title: 8, usage: 13, sex: 19, minAge: 21, maxAge: 22 } as const;
const CODE = /^[A-Z]\d{2,4}$/;
const ROW_START = /("?)[3-5]\1 *([;,\t]) *"?[TN]"? *\2/;

export function looksLikeIcd(firstLine: string): boolean {
  return firstLine.search(ROW_START) === 0;
}

function ageLimit(field: string, line: number): AgeLimit | undefined {
  if (field === '9999') return undefined;
  if (!/^[tj]\d{3}$/.test(field)) throw badLine(line, 'an age limit must be 9999, or t or j and three digits');
  return { unit: field.startsWith('t') ? 'days' : 'years', value: Number(field.slice(1)) };
}

function readRow(fields: string[], line: number): CatalogueEntry {
  if (fields.length < COLUMNS || fields.slice(COLUMNS).some((extra) => extra.trim() !== '')) {
    throw badLine(line, `expected ${COLUMNS} columns, found ${fields.length}`);
  }
  const field = (name: keyof typeof COLUMN): string => fields[COLUMN[name]]?.trim() ?? '';
  if (!CODE.test(field('code'))) throw badLine(line, 'column 8 holds no ICD-10 code');
  if (!/^[TN]$/.test(field('terminal'))) throw badLine(line, 'column 2 must be T or N');
  if (!/^[POZV]$/.test(field('usage'))) throw badLine(line, 'column 14 must be P, O, Z or V');
  if (!/^[MW9]$/.test(field('sex'))) throw badLine(line, 'column 20 must be M, W or 9');
  if (field('title') === '') throw badLine(line, 'column 9 holds no title');

  const entry: CatalogueEntry = { code: field('code'), title: field('title'), codable: field('terminal') === 'T' };
  // A heading's usage is always V, so its mark shows only in its written code.
  if (field('usage') === 'O' || field('marked').endsWith('*')) entry.mark = '*';
  if (field('usage') === 'Z' || field('marked').endsWith('!')) entry.mark = '!';
  if (field('sex') !== '9') entry.sex = field('sex') === 'M' ? 'male' : 'female';
  for (const name of ['minAge', 'maxAge'] as const) {
    const limit = ageLimit(field(name), line);
    if (limit) entry[name] = limit;
  }
  return entry;
}

/** Reads the BfArM's metadata file. It has no quoting, unless a spreadsheet has saved it again in another form. */
export function readIcd(text: string): CatalogueEntry[] {
  const entries = new Map<string, CatalogueEntry>();
  const [, quote, delimiter = ';'] = ROW_START.exec(text) ?? [];
  for (const { fields, line } of readRows(text, { delimiter, quoted: quote === '"' || delimiter !== ';' })) {
    const entry = readRow(fields, line);
    if (entries.has(entry.code)) throw badLine(line, 'this code stands on an earlier line too');
    entries.set(entry.code, entry);
  }
  return [...entries.values()];
}
