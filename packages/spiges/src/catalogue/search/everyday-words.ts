import type { Language } from '../../language.ts';
import { GERMAN_DIAGNOSES } from './everyday/de-diagnoses.ts';
import { GERMAN_GENERAL } from './everyday/de-general.ts';
import { GERMAN_PROCEDURES } from './everyday/de-procedures.ts';
import { FRENCH } from './everyday/fr.ts';
import { ITALIAN } from './everyday/it.ts';
import { fold, stemOf, wordsOf } from './words.ts';

// The lists are model-written, and no coder has reviewed them. A line reads `what people say, or this = the
// catalogue's words | or these`. They name no codes, so they hold for every edition.
const LISTS: Partial<Record<Language, string[]>> = {
  de: [GERMAN_GENERAL, GERMAN_DIAGNOSES, GERMAN_PROCEDURES],
  fr: [FRENCH],
  it: [ITALIAN],
};

export interface EverydayWords {
  /** Takes folded words, with any endings. Each meaning is folded words that must all match. */
  meaningsOf(words: readonly string[]): string[][];
  singleWords: string[];
}

const known = new Map<Language, EverydayWords>();

function foldedWords(text: string): string[] {
  return wordsOf(text).map(({ written }) => fold(written));
}

/** An abbreviation has no ending: `STEMI` is not `stem`. */
function keyOf(words: readonly string[]): string {
  return words.map((word) => (word.length > 5 ? stemOf(word) : word)).join(' ');
}

function readLists(language: Language): EverydayWords {
  const meanings = new Map<string, string[][]>();
  const singleWords: string[] = [];
  for (const line of (LISTS[language] ?? []).join('').split('\n').filter(Boolean)) {
    const [said = '', meant = ''] = line.split(' = ');
    const sayings = said.split(',').map(foldedWords);
    for (const key of new Set(sayings.map(keyOf))) {
      meanings.set(key, [...(meanings.get(key) ?? []), ...meant.split('|').map(foldedWords)]);
    }
    singleWords.push(...sayings.filter((words) => words.length === 1).flat());
  }
  return {
    singleWords,
    meaningsOf: (words) => meanings.get(keyOf(words)) ?? meanings.get(words.map(stemOf).join(' ')) ?? [],
  };
}

/** The abbreviations and everyday words of Swiss hospitals. */
export function everydayWords(language: Language): EverydayWords {
  const words = known.get(language) ?? readLists(language);
  known.set(language, words);
  return words;
}
