import { normalizeCode } from '../../codes.ts';
import type { CatalogueEntry } from '../types.ts';
import { bisect } from './bisect.ts';
import { createWordMatcher } from './match-words.ts';
import type { WordIndex } from './word-index.ts';

/** The positions, `from` included and `to` not, of the codes that start with `prefix`. */
export function rangeOf(entries: readonly CatalogueEntry[], prefix: string): { from: number; to: number } {
  const codeAt = (position: number): string => entries[position]?.code ?? '';
  return {
    from: bisect(entries.length, (position) => codeAt(position) >= prefix),
    to: bisect(entries.length, (position) => codeAt(position) > prefix && !codeAt(position).startsWith(prefix)),
  };
}

const POINT = 1000;

/**
 * What an entry is worth before its words earn points. Codable outweighs any points. Then the general code leads:
 * its title is short up to the first comma or colon, and it is no star or ! code, which cannot stand alone.
 */
function standingOf({ codable, mark, title }: CatalogueEntry): number {
  const head = title.search(/[,:]|$/);
  return (codable ? 1000 * POINT : 0) - (mark ? POINT : 0) - Math.min(head * 10 + title.length, POINT - 1);
}

/** The exact code, then codes that start so, then titles; within each of these, codable before not codable. */
export function createSearch(
  entries: readonly CatalogueEntry[],
  index: WordIndex,
): (query: string, limit: number) => CatalogueEntry[] {
  const matchWords = createWordMatcher(index, entries.length);
  const standing = Int32Array.from(entries, standingOf);

  function byCode(prefix: string, limit: number): CatalogueEntry[] {
    if (prefix === '') return [];
    const { from, to } = rangeOf(entries, prefix);
    const under = entries.slice(from, to);
    const leads = (entry: CatalogueEntry): boolean => entry.codable || entry.code === prefix;
    return under
      .filter(leads)
      .concat(under.filter((entry) => !leads(entry)))
      .slice(0, limit);
  }

  function byWords(words: string, prefix: string, limit: number): CatalogueEntry[] {
    const { from, to } = rangeOf(entries, prefix);
    const top: { position: number; score: number }[] = [];
    matchWords(words, (position, points) => {
      // The fraction puts equals in the catalogue's order.
      const score = (standing[position] ?? 0) + points * POINT - position / entries.length;
      if (position < from || position >= to || score < (top[limit - 1]?.score ?? Number.NEGATIVE_INFINITY)) return;
      const place = bisect(top.length, (n) => (top[n]?.score ?? 0) < score);
      top.splice(place, 0, { position, score });
      if (top.length > limit) top.pop();
    });
    return top.flatMap(({ position }) => entries[position] ?? []);
  }

  return (query, limit) => {
    const found = byCode(normalizeCode(query), limit);
    if (found.length === limit) return found;
    // In `I21 vorderwand` the code narrows the words.
    const [, code, words = ''] = /^\s*(\S*\d\S*)\s+(\S.*)$/.exec(query) ?? [];
    const narrowed = code ? byWords(words, normalizeCode(code), limit) : [];
    return [...new Set([...found, ...narrowed, ...byWords(query, '', limit)])].slice(0, limit);
  };
}
