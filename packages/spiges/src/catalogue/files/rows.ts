import { CsvError, type Options, parse } from 'csv-parse/sync';
import { badLine } from './decode.ts';

export interface Row {
  fields: string[];
  /** Where the row starts; a quoted field may run over several lines. */
  line: number;
}

function numbered(records: string[][]): { rows: Row[]; nextLine: number } {
  const rows: Row[] = [];
  let line = 1;
  for (const fields of records) {
    if (fields.some((field) => field.trim() !== '')) rows.push({ fields, line });
    for (const field of fields) if (field.includes('\n')) line += field.split('\n').length - 1;
    line++;
  }
  return { rows, nextLine: line };
}

/** A spreadsheet that saves a file again puts quotes around just those fields that hold one. */
function unquoted(field: string): string {
  return field.startsWith('"') && /^"[^"]*(?:""[^"]*)+"$/.test(field)
    ? field.slice(1, -1).replaceAll('""', '"')
    : field;
}

/** The rows that are not blank, of a text whose lines end in `\n`. */
export function readRows(text: string, { delimiter, quoted }: { delimiter: string; quoted: boolean }): Row[] {
  if (!quoted) return numbered(text.split('\n').map((row) => row.split(delimiter).map(unquoted))).rows;
  const options: Options = { delimiter, record_delimiter: '\n', relax_column_count: true };
  try {
    return numbered(parse(text, options)).rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser's own line is where it gave up, which for an open quote is the end of the file.
    const sound = Number(error.records) > 0 ? parse(text, { ...options, to: Number(error.records) }) : [];
    throw badLine(numbered(sound).nextLine, 'a quotation mark is misplaced or never closed');
  }
}
