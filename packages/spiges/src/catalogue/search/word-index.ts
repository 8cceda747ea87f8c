import type { CatalogueEntry } from '../types.ts';
import { spellingsOf, wordsOf } from './words.ts';

/**
 * An inverted index whose vocabulary is one string, so that a part of a compound word is one `indexOf` away.
 * It is plain data, and can be built on another thread.
 */
export interface WordIndex {
  /** Every word, each between spaces. */
  vocabulary: string;
  /** Where word n starts in the vocabulary; one more than there are words. */
  wordStarts: Uint32Array;
  /** Where word n's postings start; one more than there are words. */
  postingStarts: Uint32Array;
  /** The entry's position, shifted left by PLACE_BITS, plus the word's PLACE in that entry. */
  postings: Uint32Array;
}

export const PLACE_BITS = 3;
/** Doubles as the points that a match earns for standing there. */
const PLACE = { note: 0, title: 3, titleStart: 4 } as const;

export function buildWordIndex(entries: readonly CatalogueEntry[]): WordIndex {
  const written = new Map<string, number[]>();
  const post = (words: string[], position: number, place: number): void => {
    const posting = (position << PLACE_BITS) + place;
    for (const word of words) {
      const list = written.get(word);
      if (!list) written.set(word, [posting]);
      else if (list.at(-1) !== posting) list.push(posting);
    }
  };
  for (const [position, { title, notes = [] }] of entries.entries()) {
    const words = wordsOf(title);
    post(words.slice(0, 1), position, PLACE.titleStart);
    post(words.slice(1), position, PLACE.title);
    // An exclusion names what the code is not.
    for (const { kind, text } of notes)
      if (kind === 'inclusion' || kind === 'description') post(wordsOf(text), position, PLACE.note);
  }

  let vocabulary = ' ';
  const wordStarts = [vocabulary.length];
  const postingStarts = [0];
  const postings: number[] = [];
  for (const [word, list] of written) {
    vocabulary += `${spellingsOf(word).join(' ')} `;
    for (const posting of list) postings.push(posting);
    wordStarts.push(vocabulary.length);
    postingStarts.push(postings.length);
  }
  return {
    vocabulary,
    wordStarts: Uint32Array.from(wordStarts),
    postingStarts: Uint32Array.from(postingStarts),
    postings: Uint32Array.from(postings),
  };
}
