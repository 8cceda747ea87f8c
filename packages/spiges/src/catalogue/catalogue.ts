import { normalizeCode } from '../codes.ts';
import { createSearch, rangeOf, summaryOf } from './search/search.ts';
import { buildWordIndex, type WordIndex } from './search/word-index.ts';
import type {
  CatalogueEntry,
  CatalogueFacts,
  CodeDetail,
  CodeMatch,
  CodeSummary,
  EditionInfo,
  SearchContext,
} from './types.ts';

/** One edition in one language, in memory. */
export interface Catalogue extends CatalogueFacts {
  find(code: string): CatalogueEntry | null;
  /** Best match first. A blank query lists the top level. */
  search(query: string, limit: number, context?: SearchContext): CodeMatch[];
  /** The code may be given with or without dots, in any letter case. */
  detail(code: string): CodeDetail | undefined;
}

/** `entries` must be sorted by code. */
export function createCatalogue(
  edition: EditionInfo,
  entries: readonly CatalogueEntry[],
  index: WordIndex = buildWordIndex(entries, edition.language),
): Catalogue {
  const byCode = new Map(entries.map((entry) => [entry.code, entry]));
  const search = createSearch(entries, index, edition.language);
  const topLevel = childrenOf('');

  // Levels may be skipped (00.66.10 has no 00.66.1), so a child is whatever no nearer heading covers.
  function childrenOf(code: string): CodeSummary[] {
    const { from, to } = rangeOf(entries, code);
    const children: CodeSummary[] = [];
    for (const entry of entries.slice(from, to)) {
      const previous = children.at(-1);
      if (entry.code !== code && !(previous && entry.code.startsWith(previous.code))) children.push(summaryOf(entry));
    }
    return children;
  }

  return {
    edition,
    search: (query, limit, context) => (query.trim() === '' ? topLevel.slice(0, limit) : search(query, limit, context)),
    find: (code) => byCode.get(code) ?? null,
    detail(code) {
      const entry = byCode.get(normalizeCode(code));
      if (!entry) return undefined;
      const parents = [...entry.code]
        .flatMap((_, length) => byCode.get(entry.code.slice(0, length)) ?? [])
        .map((parent) => ({ ...summaryOf(parent), notes: parent.notes ?? [] }));
      return { ...entry, notes: entry.notes ?? [], parents, children: childrenOf(entry.code), edition };
    },
  };
}
