import { badLine } from './decode.ts';
import { readRows } from './rows.ts';

/** A line of the alphabetical index. */
export interface IndexTerm {
  text: string;
  /** As the XML spells them, but with `+` after a dagger code. The primary code is first, where there is one. */
  codes: string[];
}

/** The alphabetical index starts a row with kind, number and print flag; Alpha-ID with a validity flag and its id. */
const ROW_START = /^ *("?)\d\1 *([|;,\t]) *"?(?:(I\d+)|\d+"? *\2 *"?[01])"? *\2/;
const CODE = /^([A-Z]\d\d)\.?(\d{0,2})-?(?:([+†])|[*!])?$/;
const ORPHA_NUMBER = /^\d+$/;
/** The publisher's has about 90,000. */
const MAX_TERMS = 500_000;

export function looksLikeIndex(line: string): boolean {
  return ROW_START.test(line);
}

function codesIn(fields: string[], firstColumn: number, line: number): string[] {
  return fields.flatMap((field, place) => {
    if (field === '') return [];
    const [, category, rest, dagger] = CODE.exec(field) ?? [];
    if (!category) throw badLine(line, `column ${firstColumn + place + 1} holds no ICD-10 code`);
    return `${category}${rest}${dagger ? '+' : ''}`;
  });
}

/**
 * Reads the BfArM's alphabetical index or its Alpha-ID. Both have gained code columns over the years, and always end
 * with the text. Cross-references, which have no code, and the terms that Alpha-ID has withdrawn are left out.
 */
export function readIndexRows(text: string, firstRow: string): IndexTerm[] {
  const [, quote, delimiter = '|', alphaId] = ROW_START.exec(firstRow) ?? [];
  const rows = readRows(text, { delimiter, quoted: quote === '"' || /[,\t]/.test(delimiter) });
  const firstCode = alphaId ? 2 : 3;
  const textColumn = Math.max(firstCode + 3, rows[0]?.fields.findLastIndex((field) => field.trim() !== '') ?? 0);
  const terms: IndexTerm[] = [];

  for (const { fields, line } of rows) {
    const values = fields.map((field) => field.trim());
    const found = values.findLastIndex(Boolean);
    const term = values[textColumn];
    if (!term || found !== textColumn) throw badLine(line, `expected the term in column ${textColumn + 1}, the last`);
    if (!/^\d$/.test(values[0] ?? '')) throw badLine(line, 'column 1 must be one digit');
    const written = values.slice(firstCode, textColumn);
    if (alphaId && ORPHA_NUMBER.test(written.at(-1) ?? '')) written.pop();
    const codes = codesIn(written, firstCode, line);
    if (codes.length === 0 || (alphaId && values[0] === '0')) continue;
    if (terms.push({ text: term, codes }) > MAX_TERMS) throw badLine(line, `an index holds ${MAX_TERMS} terms at most`);
  }
  return terms;
}
