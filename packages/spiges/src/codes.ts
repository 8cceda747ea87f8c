export type CatalogueKind = 'icd' | 'chop';

/** A code as the XML spells it: `i21.0` gives `I210`, `B95.0!` gives `B950`. */
export function normalizeCode(text: string): string {
  return text.replace(/[\s.†+*!-]/g, '').toUpperCase();
}

/** A code as people write it: `I210` gives `I21.0`, `815111` gives `81.51.11`. What is no such code stays as it is. */
export function formatCode(kind: CatalogueKind, code: string): string {
  if (kind === 'icd') return code.replace(/^([A-Z]\d\d)(\d\d?)$/, '$1.$2');
  return /^[0-9A-Z]{3,6}$/.test(code) ? code.replace(/(..)(?=.)/g, '$1.') : code;
}
