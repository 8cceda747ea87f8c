import { type CatalogueKind, normalizeCode } from '@casebridge/spiges';

const SHAPES: Record<CatalogueKind, RegExp> = {
  icd: /^[A-Z]\d{2,4}$/,
  chop: /^(\d[0-9A-Z]{2,5}|[A-Z]{2}(?=.*\d)[0-9A-Z]{1,4})$/,
};

function codesInLine(kind: CatalogueKind, line: string, mayHaveTitle: boolean): string[] | undefined {
  const words = line
    .split(/[\s,;|/]+/)
    .map(normalizeCode)
    .filter(Boolean);
  const codes = words.filter((word) => SHAPES[kind].test(word));
  const isCodeAndTitle = mayHaveTitle && codes.length === 1 && codes[0] === words[0];
  return codes.length === words.length || isCodeAndTitle ? codes : undefined;
}

/**
 * The codes in a typed or pasted text, as the XML spells them; undefined if it is anything else, such as search words.
 * Rows copied from a table may each have a title after the code.
 */
export function parseCodes(kind: CatalogueKind, text: string): string[] | undefined {
  const lines = text.trim().split(/[\r\n]+/);
  const found = lines.map((line) => codesInLine(kind, line, lines.length > 1));
  const codes = found.flatMap((inLine) => inLine ?? []);
  return codes.length > 0 && !found.includes(undefined) ? codes : undefined;
}
