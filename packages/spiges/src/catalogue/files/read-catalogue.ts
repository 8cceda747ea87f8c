import type { CatalogueKind } from '../../codes.ts';
import { SpigesError } from '../../error.ts';
import type { CatalogueEntry } from '../types.ts';
import { badLine, decodeCatalogue, lineAt } from './decode.ts';
import { looksLikeChop, readChop } from './read-chop.ts';
import { looksLikeIcd, readIcd } from './read-icd.ts';

interface CatalogueFile {
  kind: CatalogueKind;
  /** Sorted by code, so that a heading stands right before what is under it. */
  entries: CatalogueEntry[];
}

function kindOf(text: string): CatalogueKind {
  const start = text.search(/[^\s;,]/);
  if (start < 0) throw new SpigesError('INVALID_CATALOGUE', 'The file is empty');
  const [firstLine = ''] = text.slice(start, start + 1000).split('\n');
  if (looksLikeChop(firstLine)) return 'chop';
  if (looksLikeIcd(firstLine)) return 'icd';
  throw badLine(
    lineAt(text, start),
    'this is neither the header of the CHOP systematic index (CSV) nor a row of the ICD-10-GM metadata (…syst_kodes.txt)',
  );
}

/** Recognises and reads a publisher's file: all of it, or a SpigesError that names the first bad line. */
export function readCatalogue(bytes: Uint8Array): CatalogueFile {
  // Excel's hint at the delimiter is no row.
  const text = decodeCatalogue(bytes).replace(/^sep=.(?=\n)/i, '');
  const kind = kindOf(text);
  const entries = kind === 'icd' ? readIcd(text) : readChop(text);
  if (entries.length === 0) throw new SpigesError('INVALID_CATALOGUE', 'The file holds no codes');
  return { kind, entries: entries.sort(byCode) };
}

export function byCode(a: CatalogueEntry, b: CatalogueEntry): number {
  return a.code < b.code ? -1 : 1;
}
