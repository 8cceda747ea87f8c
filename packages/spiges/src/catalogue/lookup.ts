import { normalizeCode } from '../codes.ts';
import type { Catalogue } from './catalogue.ts';
import type { EditionLookup } from './types.ts';

/** One catalogue's half of a LookupResponse: the codes, once for each edition that one of the dates picks. */
export async function lookUpCodes(
  codes: readonly string[],
  dates: readonly (string | null)[],
  catalogueOn: (date: string | null) => Catalogue | Promise<Catalogue>,
): Promise<EditionLookup[]> {
  const distinct = [...new Set(codes.map(normalizeCode))];
  const lookups = new Map<Catalogue, EditionLookup>();
  for (const date of new Set(dates)) {
    const catalogue = await catalogueOn(date);
    const lookup = lookups.get(catalogue) ?? {
      ...catalogue.edition,
      dates: [],
      codes: distinct.flatMap((code) => catalogue.find(code) ?? []).map(({ notes: _notes, ...facts }) => facts),
    };
    lookup.dates.push(date);
    lookups.set(catalogue, lookup);
  }
  return [...lookups.values()];
}
