import type { CatalogueEntry, CodeNote } from '../types.ts';
import { badLine } from './decode.ts';
import { type Row, readRows } from './rows.ts';

const HEADERS = { code: 'zcode', type: 'itemtype', text: 'text', codable: 'codable', side: 'lateralite' } as const;
const CODE = /^Z[0-9A-Z]{2}(\.?[0-9A-Z]){0,4}$/;
const CHAPTER = /^C\d+$/;
const NOTE_KINDS = new Map<string, CodeNote['kind']>([
  ['I', 'inclusion'],
  ['X', 'exclusion'],
  ['S', 'codeAlso'],
  ['N', 'note'],
  ['B', 'description'],
]);

type Field = (name: keyof typeof HEADERS) => string;

export function looksLikeChop(firstLine: string): boolean {
  return /\bzcode\b/i.test(firstLine);
}

function lettersOf(label: string): string {
  return label
    .normalize('NFD')
    .replace(/[^a-z]/gi, '')
    .toLowerCase();
}

function columnsOf({ fields, line }: Row): string[] {
  const names = fields.map(lettersOf);
  const missing = Object.values(HEADERS).find((name) => !names.includes(name));
  if (missing) throw badLine(line, `the header has no column "${missing}"`);
  return names;
}

function readTitle(code: string, field: Field, line: number): CatalogueEntry {
  const codable = lettersOf(field('codable'));
  if (!/^(oui|non|complement)$/.test(codable)) throw badLine(line, 'codable must be oui, non or complement');
  if (!/^(lat[eé]ral)?$/i.test(field('side'))) throw badLine(line, 'lateralite must be Lateral or empty');
  if (field('text') === '') throw badLine(line, 'the title is empty');
  const entry: CatalogueEntry = { code, title: field('text'), codable: codable !== 'non' };
  if (codable === 'complement') entry.supplementary = true;
  if (field('side') !== '') entry.lateral = true;
  return entry;
}

/** Reads the BFS's systematic index. Chapters are left out: they are no codes, and their numbers clash with some. */
export function readChop(text: string): CatalogueEntry[] {
  const delimiter = /zcode"? *([;,\t])/i.exec(text)?.[1] ?? ';';
  const [header, ...rows] = readRows(text, { delimiter, quoted: true });
  if (!header) return [];
  const columns = columnsOf(header);
  const entries = new Map<string, CatalogueEntry>();
  const notes: { code: string; note: CodeNote; line: number }[] = [];

  for (const { fields, line } of rows) {
    if (fields.length !== columns.length)
      throw badLine(line, `expected ${columns.length} columns, found ${fields.length}`);
    const field: Field = (name) => fields[columns.indexOf(HEADERS[name])]?.trim() ?? '';
    if (CHAPTER.test(field('code'))) continue;
    if (!CODE.test(field('code'))) throw badLine(line, 'zcode holds no CHOP code');
    const code = field('code').slice(1).replaceAll('.', '');
    const kind = NOTE_KINDS.get(field('type'));
    if (kind) notes.push({ code, note: { kind, text: field('text') }, line });
    else if (field('type') !== 'T') throw badLine(line, 'item type must be T, I, X, S, N or B');
    else if (entries.has(code)) throw badLine(line, 'this code has a title on an earlier line too');
    else entries.set(code, readTitle(code, field, line));
  }

  for (const { code, note, line } of notes) {
    const entry = entries.get(code);
    if (!entry) throw badLine(line, 'this note belongs to a code that has no title');
    entry.notes ??= [];
    entry.notes.push(note);
  }
  return [...entries.values()];
}
