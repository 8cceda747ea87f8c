import type { CatalogueKind } from '../../codes.ts';
import { SpigesError } from '../../error.ts';
import type { CatalogueEntry } from '../types.ts';
import { badLine, decodeCatalogue, lineAt } from './decode.ts';
import { looksLikeChop, readChop } from './read-chop.ts';
import { looksLikeIcd, readIcd } from './read-icd.ts';
import { type IndexTerm, looksLikeIndex, readIndexRows } from './read-index.ts';

/** The codes of either catalogue, or the alphabetical index of ICD-10-GM. */
export type FileContent = CatalogueKind | 'index';

interface CatalogueFile {
  kind: CatalogueKind;
  /** Sorted by code, so that a heading stands right before what is under it. */
  entries: CatalogueEntry[];
}

interface Start {
  content: FileContent;
  firstRow: string;
  offset: number;
}

const MAX_LINES_ABOVE = 3;
const HOLDS_A_CODE = /\b[A-Z]\d\d/;
/** Rounded down from ICD-10-GM 2024, CHOP 2026, and the index of 2010. */
const USUAL_COUNT: Record<FileContent, number> = { icd: 16_000, chop: 17_000, index: 75_000 };

/** The first row that tells what the text is. A header or a title may stand above it, but no damaged row. */
export function findStart(text: string): Start | undefined {
  let above = 0;
  for (const { 0: line, index: offset } of text.matchAll(/^.+/gm)) {
    if (!/[^\s;,|"]/.test(line)) continue;
    const firstRow = line.slice(0, 1000);
    if (looksLikeChop(firstRow)) return { content: 'chop', firstRow, offset };
    if (looksLikeIcd(firstRow)) return { content: 'icd', firstRow, offset };
    if (looksLikeIndex(firstRow)) return { content: 'index', firstRow, offset };
    if (++above > MAX_LINES_ABOVE || HOLDS_A_CODE.test(firstRow)) break;
  }
  return undefined;
}

/** The text is blank above its first row, so that every row keeps its line number. */
function open(bytes: Uint8Array): Start & { text: string } {
  const text = decodeCatalogue(bytes);
  const start = findStart(text);
  if (start) return { ...start, text: '\n'.repeat(lineAt(text, start.offset) - 1) + text.slice(start.offset) };
  const first = text.search(/[^\s;,]/);
  if (first < 0) throw new SpigesError('INVALID_CATALOGUE', 'The file is empty');
  throw badLine(
    lineAt(text, first),
    'this is neither the header of the CHOP systematic index (CSV), nor a row of the ICD-10-GM metadata ' +
      '(…syst_kodes.txt) or of its alphabetical index (…edvtxt….txt)',
  );
}

/** Recognises and reads a publisher's file of codes: all of it, or a SpigesError that names the first bad line. */
export function readCatalogue(bytes: Uint8Array): CatalogueFile {
  const { content: kind, text, firstRow } = open(bytes);
  if (kind === 'index') throw new SpigesError('INVALID_CATALOGUE', 'This is an alphabetical index; load it as one');
  const entries = kind === 'icd' ? readIcd(text, firstRow) : readChop(text);
  if (entries.length === 0) throw new SpigesError('INVALID_CATALOGUE', 'The file holds no codes');
  return { kind, entries: entries.sort(byCode) };
}

/** The same for an alphabetical index or Alpha-ID. */
export function readIndex(bytes: Uint8Array): IndexTerm[] {
  const { content, text, firstRow } = open(bytes);
  if (content !== 'index') throw new SpigesError('INVALID_CATALOGUE', "This is an edition's codes, not an index");
  const terms = readIndexRows(text, firstRow);
  if (terms.length === 0) throw new SpigesError('INVALID_CATALOGUE', 'The file holds no terms with a code');
  return terms;
}

/** A file that was cut off between two rows shows only in its count. */
export function warningsOnCount(content: FileContent, count: number): string[] {
  const usual = USUAL_COUNT[content];
  if (count >= usual * 0.8) return [];
  const counted = content === 'index' ? 'terms, and a whole index' : 'codes, and a whole edition';
  return [`The file has ${count} ${counted} has over ${usual}. It may be cut off.`];
}

export function byCode(a: CatalogueEntry, b: CatalogueEntry): number {
  return a.code < b.code ? -1 : 1;
}
