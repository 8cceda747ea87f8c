import type { CatalogueKind } from '../codes.ts';
import { LANGUAGES, type Language } from '../language.ts';

/** Days as YYYY-MM-DD, both included. */
export interface Validity {
  validFrom: string;
  validTo: string | null;
}

export interface Edition extends Validity {
  edition: string;
  language: Language;
}

/** When an edition applies in Switzerland; undefined where the operator has to say. */
export function defaultValidity(kind: CatalogueKind, edition: string): Validity | undefined {
  if (kind === 'chop') {
    return /^20\d\d$/.test(edition) ? { validFrom: `${edition}-01-01`, validTo: `${edition}-12-31` } : undefined;
  }
  if (edition === '2024') return { validFrom: '2025-01-01', validTo: '2026-12-31' };
  if (edition === '2026') return { validFrom: '2027-01-01', validTo: null };
  return undefined;
}

/**
 * Of the editions that cover the day, the one that began last; in the language asked for, else in the first of
 * de, fr, it, en that is loaded. Without a day it is today's edition, else the latest.
 */
export function pickEdition<T extends Edition>(
  editions: readonly T[],
  wanted: { date: string | null; today: string; language: Language },
): T | undefined {
  const day = wanted.date ?? wanted.today;
  const covering = editions.filter(({ validFrom, validTo }) => validFrom <= day && day <= (validTo ?? day));
  const candidates = covering.length === 0 && wanted.date === null ? editions : covering;
  const [latest] = candidates.toSorted(
    (a, b) => b.validFrom.localeCompare(a.validFrom) || b.edition.localeCompare(a.edition),
  );
  const translations = candidates.filter(({ edition }) => edition === latest?.edition);
  return [wanted.language, ...LANGUAGES]
    .map((language) => translations.find((translation) => translation.language === language))
    .find(Boolean);
}

/** The edition that an index of that year serves: the nearest, and of two the later. Without a year, the latest. */
export function nearestEdition<T extends { edition: string }>(
  editions: readonly T[],
  year: string | undefined,
): T | undefined {
  const distance = ({ edition }: T): number => Math.min(Math.abs((Number(edition) || 0) - Number(year ?? 9999)), 9999);
  return editions.toSorted((a, b) => distance(a) - distance(b) || b.edition.localeCompare(a.edition))[0];
}
