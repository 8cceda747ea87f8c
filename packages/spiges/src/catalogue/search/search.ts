import { normalizeCode } from '../../codes.ts';
import type { Language } from '../../language.ts';
import type { CatalogueEntry, CodeMatch, CodeSummary, SearchContext } from '../types.ts';
import { bisect } from './bisect.ts';
import { everydayWords } from './everyday-words.ts';
import { createWordMatcher } from './match-words.ts';
import { createRanker } from './rank.ts';
import { standingIn } from './standing.ts';
import { listAt } from './vocabulary.ts';
import type { WordIndex } from './word-index.ts';

/** The positions, `from` included and `to` not, of the codes that start with `prefix`. */
export function rangeOf(entries: readonly CatalogueEntry[], prefix: string): { from: number; to: number } {
  const codeAt = (position: number): string => entries[position]?.code ?? '';
  return {
    from: bisect(entries.length, (position) => codeAt(position) >= prefix),
    to: bisect(entries.length, (position) => codeAt(position) > prefix && !codeAt(position).startsWith(prefix)),
  };
}

export function summaryOf({ code, title, codable }: CatalogueEntry): CodeSummary {
  return { code, title, codable };
}

/** Outweighs any score. */
const CODABLE = 100;
const decoder = new TextDecoder();

/** The exact code, then codes that start so, then words; within each of these, codable before not codable. */
export function createSearch(
  entries: readonly CatalogueEntry[],
  index: WordIndex,
  language: Language,
): (query: string, limit: number, context?: SearchContext) => CodeMatch[] {
  const matchWords = createWordMatcher(index, everydayWords(language));
  const rank = createRanker(entries, index);

  function byCode(prefix: string, limit: number): CodeMatch[] {
    if (prefix === '') return [];
    const { from, to } = rangeOf(entries, prefix);
    const under = entries.slice(from, to);
    const leads = (entry: CatalogueEntry): boolean => entry.codable || entry.code === prefix;
    return under
      .filter(leads)
      .concat(under.filter((entry) => !leads(entry)))
      .slice(0, limit)
      .map(summaryOf);
  }

  function matchOf(entry: CatalogueEntry, phrase: number): CodeMatch {
    const { texts, textStarts } = index.phrases;
    const match: CodeMatch = summaryOf(entry);
    const term = decoder.decode(texts.subarray(textStarts[phrase], textStarts[phrase + 1]));
    if (term && term !== entry.title) match.term = term;
    const companions = [...listAt(index.phrases.companions, phrase)].flatMap((position) => entries[position] ?? []);
    if (companions.length > 0) {
      match.companions = companions.map((each) => ({ ...summaryOf(each), ...(each.mark && { mark: each.mark }) }));
    }
    return match;
  }

  function byWords(words: string, prefix: string, limit: number, context?: SearchContext): CodeMatch[] {
    const { from, to } = rangeOf(entries, prefix);
    if (from === to) return [];
    const top: { entry: CatalogueEntry; score: number; phrase: number }[] = [];
    rank(matchWords(words), (position, points, phrase) => {
      const entry = entries[position];
      if (!entry || position < from || position >= to) return;
      // The fraction puts equals in the catalogue's order.
      const score = points + (entry.codable ? CODABLE : 0) + standingIn(context, entry.code) - position * 1e-9;
      if (score < (top[limit - 1]?.score ?? Number.NEGATIVE_INFINITY)) return;
      const place = bisect(top.length, (n) => (top[n]?.score ?? 0) < score);
      top.splice(place, 0, { entry, score, phrase });
      if (top.length > limit) top.pop();
    });
    return top.map(({ entry, phrase }) => matchOf(entry, phrase));
  }

  return (query, limit, context) => {
    const found = byCode(normalizeCode(query), limit);
    if (found.length === limit) return found;
    // In `I21 vorderwand` the code narrows the words.
    const [, code, words = ''] = /^\s*(\S*\d\S*)\s+(\S.*)$/.exec(query) ?? [];
    const narrowed = code ? byWords(words, normalizeCode(code), limit, context) : [];
    const distinct = new Map<string, CodeMatch>();
    for (const match of [...found, ...narrowed, ...byWords(query, '', limit, context)]) {
      if (!distinct.has(match.code)) distinct.set(match.code, match);
    }
    return [...distinct.values()].slice(0, limit);
  };
}
