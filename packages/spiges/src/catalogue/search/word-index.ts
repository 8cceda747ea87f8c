import type { Language } from '../../language.ts';
import type { LinkedTerm } from '../link-index.ts';
import type { CatalogueEntry } from '../types.ts';
import { everydayWords } from './everyday-words.ts';
import { standingOf } from './standing.ts';
import { buildVocabulary, type Lists, packLists, type Vocabulary } from './vocabulary.ts';
import { FILLERS, fold, spellingsOf, wordsOf } from './words.ts';

export const SOURCE = { title: 0, note: 1, term: 2 } as const;

/**
 * An inverted index of phrases: each entry's title, its inclusion notes and its terms in the alphabetical index, in
 * the order of the entries. It is plain data in few pieces, so that a thread can build it and hand it over quickly.
 */
export interface WordIndex {
  vocabulary: Vocabulary;
  /** For each word, the phrases that hold it: twice the phrase's number, plus 1 where the word is negated. */
  postings: Lists;
  phrases: {
    /** The position of its entry. */
    entry: Uint32Array;
    source: Uint8Array;
    /** The letters of its telling words. */
    letters: Uint16Array;
    /** The positions of the codes that go with it. */
    companions: Lists;
    /** UTF-8, one after the other; blank for a title. */
    texts: Uint8Array;
    textStarts: Uint32Array;
  };
  entries: {
    /** The position of the nearest heading above, or -1. */
    parent: Int32Array;
    /** The position of the last code below; its own, where there is none. */
    lastBelow: Uint32Array;
    standing: Float32Array;
  };
}

interface Phrase {
  text: string;
  position: number;
  source: number;
  companions?: number[];
}

function phrasesOf({ title, notes = [] }: CatalogueEntry, position: number, terms: LinkedTerm[]): Phrase[] {
  // An exclusion names what the code is not.
  const inclusions = notes.filter(({ kind }) => kind === 'inclusion' || kind === 'description');
  return [
    { text: title, position, source: SOURCE.title },
    ...inclusions.map(({ text }) => ({ text, position, source: SOURCE.note })),
    ...terms.map((term) => ({ ...term, source: SOURCE.term })),
  ];
}

function hierarchyOf(entries: readonly CatalogueEntry[]): { parent: Int32Array; lastBelow: Uint32Array } {
  const lastBelow = new Uint32Array(entries.length);
  const parents = new Int32Array(entries.length);
  for (const [position, { code }] of entries.entries()) {
    let above = position - 1;
    while (above >= 0 && !code.startsWith(entries[above]?.code ?? '')) above = parents[above] ?? -1;
    parents[position] = above;
    for (let at = position; at >= 0; at = parents[at] ?? -1) lastBelow[at] = position;
  }
  return { parent: parents, lastBelow };
}

function packTexts(phrases: Phrase[]): { texts: Uint8Array; textStarts: Uint32Array } {
  const room = new Uint8Array(3 * phrases.reduce((sum, { text }) => sum + text.length, 0));
  const textStarts = new Uint32Array(phrases.length + 1);
  const encoder = new TextEncoder();
  let end = 0;
  for (const [n, { text, source }] of phrases.entries()) {
    if (source !== SOURCE.title) end += encoder.encodeInto(text, room.subarray(end)).written;
    textStarts[n + 1] = end;
  }
  return { texts: room.slice(0, end), textStarts };
}

/** `entries` must be sorted by code. */
export function buildWordIndex(
  entries: readonly CatalogueEntry[],
  language: Language,
  terms: readonly LinkedTerm[] = [],
): WordIndex {
  const termsAt = Map.groupBy(terms, ({ position }) => position);
  const phrases = entries.flatMap((entry, position) => phrasesOf(entry, position, termsAt.get(position) ?? []));

  // The everyday words stand in the vocabulary too, so that their beginnings and misspellings are found.
  const postings = new Map<string, number[]>(everydayWords(language).singleWords.map((word) => [word, []]));
  const seen = new Map<string, { letters: number; lists: number[][] }>();
  function learn(written: string): { letters: number; lists: number[][] } {
    const lists = spellingsOf(written).map((spelling) => {
      const list = postings.get(spelling) ?? [];
      postings.set(spelling, list);
      return list;
    });
    const word = { letters: FILLERS.has(fold(written)) ? 0 : fold(written).length, lists };
    seen.set(written, word);
    return word;
  }

  const letters = new Uint16Array(phrases.length);
  for (const [n, { text }] of phrases.entries()) {
    let count = 0;
    for (const { written, negated } of wordsOf(text)) {
      const word = seen.get(written) ?? learn(written);
      if (!negated) count += word.letters;
      for (const list of word.lists) list.push(2 * n + Number(negated));
    }
    letters[n] = Math.min(count, 1000);
  }

  const words = [...postings.keys()].sort();
  return {
    vocabulary: buildVocabulary(words),
    postings: packLists(words.map((word) => postings.get(word))),
    phrases: {
      entry: Uint32Array.from(phrases, ({ position }) => position),
      source: Uint8Array.from(phrases, ({ source }) => source),
      letters,
      companions: packLists(phrases.map(({ companions }) => companions)),
      ...packTexts(phrases),
    },
    entries: {
      ...hierarchyOf(entries),
      standing: Float32Array.from(entries, (entry, position) => standingOf(entry, termsAt.get(position)?.length ?? 0)),
    },
  };
}
