import type { CatalogueEntry, SearchContext } from '../types.ts';

const UNSPECIFIED = /nicht näher bezeichnet$|sans précision$|non specificat[aeio]$/i;
const REMAINDER = /^(sonstige|autres?|altr[aeio])\b|, (sonstige|autres?|altr[aeio]|n\.n\.bez\.)$/i;
/** Whoever names a device or a stoma mostly means making it. */
const FOLLOW_UP = /^(entfern|revision|wechsel|ablation|révision|rimozione)/i;

/** What a code is worth before any word matches, where a perfect match is worth about 1.5. */
export function standingOf({ title, mark, supplementary, rare }: CatalogueEntry, termCount: number): number {
  return (
    // The index has many names for what is common.
    0.015 * Math.log(1 + Math.min(termCount, 50)) +
    (UNSPECIFIED.test(title) ? 0.04 : 0) -
    (REMAINDER.test(title) ? 0.04 : 0) -
    (FOLLOW_UP.test(title) ? 0.12 : 0) -
    (rare ? 0.15 : 0) -
    // These cannot stand alone.
    (mark || supplementary ? 0.08 : 0) -
    Math.min(title.length, 200) / 10_000
  );
}

/** Most diseases have a second code for pregnancy and a third for the newborn. Those lead only in such a case. */
export function standingIn(context: SearchContext | undefined, code: string): number {
  const own = code[0] === 'O' ? 'obstetric' : code[0] === 'P' ? 'neonatal' : undefined;
  if (!own) return 0;
  return own === context ? 0.3 : -0.15;
}
