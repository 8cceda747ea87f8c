import { bisect } from './bisect.ts';

/** The folded words of a catalogue, found by their start, by any part, or in spite of a typing error. Plain data. */
export interface Vocabulary {
  /** Every word in alphabetical order, each between spaces. */
  text: string;
  /** Where word n starts in the text; one more than there are words. */
  starts: Uint32Array;
  /** For each run of three letters, the words that hold it. */
  trigrams: Lists;
}

/** Many lists of numbers in two arrays, which pass between threads far faster than an array of arrays. */
export interface Lists {
  starts: Uint32Array;
  values: Uint32Array;
}

export function packLists(lists: readonly (readonly number[] | undefined)[]): Lists {
  const starts = new Uint32Array(lists.length + 1);
  for (const [n, list] of lists.entries()) starts[n + 1] = (starts[n] ?? 0) + (list?.length ?? 0);
  const values = new Uint32Array(starts[lists.length] ?? 0);
  for (const [n, list] of lists.entries()) if (list) values.set(list, starts[n]);
  return { starts, values };
}

export function listAt({ starts, values }: Lists, n: number): Uint32Array {
  return values.subarray(starts[n] ?? 0, starts[n + 1] ?? 0);
}

const TRIGRAM_COUNT = 2 ** 15;
const MAX_CANDIDATES = 300;

/** Five bits tell the letters apart. Digits and other scripts share numbers with them, which only adds candidates. */
function trigramsOf(word: string): Set<number> {
  const trigrams = new Set<number>();
  let last = 0;
  for (let at = 0; at < word.length; at++) {
    last = ((last << 5) | (word.charCodeAt(at) & 31)) % TRIGRAM_COUNT;
    if (at >= 2) trigrams.add(last);
  }
  return trigrams;
}

/** `words` must be sorted. */
export function buildVocabulary(words: readonly string[]): Vocabulary {
  const starts = new Uint32Array(words.length + 1).fill(1);
  const holders = new Array<number[] | undefined>(TRIGRAM_COUNT);
  for (const [n, word] of words.entries()) {
    starts[n + 1] = (starts[n] ?? 0) + word.length + 1;
    for (const trigram of trigramsOf(` ${word} `)) {
      holders[trigram] ??= [];
      holders[trigram].push(n);
    }
  }
  return { text: ` ${words.join(' ')} `, starts, trigrams: packLists(holders) };
}

export function wordAt({ text, starts }: Vocabulary, n: number): string {
  return text.slice(starts[n], (starts[n + 1] ?? 0) - 1);
}

function firstFrom(vocabulary: Vocabulary, word: string): number {
  return bisect(vocabulary.starts.length - 1, (n) => wordAt(vocabulary, n) >= word);
}

/** The one word, or none. */
export function wordsEqual(vocabulary: Vocabulary, word: string): number[] {
  const n = firstFrom(vocabulary, word);
  return vocabulary.text.startsWith(`${word} `, vocabulary.starts[n]) ? [n] : [];
}

export function wordsStarting(vocabulary: Vocabulary, start: string): number[] {
  const { text, starts } = vocabulary;
  const found: number[] = [];
  for (let n = firstFrom(vocabulary, start); n < starts.length - 1 && text.startsWith(start, starts[n]); n++)
    found.push(n);
  return found;
}

/** `part` has three letters or more. */
export function wordsHolding(vocabulary: Vocabulary, part: string, limit = Number.POSITIVE_INFINITY): number[] {
  const lists = [...trigramsOf(part)].map((trigram) => listAt(vocabulary.trigrams, trigram));
  const shortest = lists.reduce((a, b) => (b.length < a.length ? b : a));
  const found: number[] = [];
  for (const n of shortest) if (wordAt(vocabulary, n).includes(part) && found.push(n) === limit) break;
  return found;
}

/** Letters to add, drop, change or swap until `typed` is the start of `word`. */
function errorsBetween(typed: string, word: string, allowed: number): number {
  const width = Math.min(word.length, typed.length + allowed) + 1;
  let [twoAbove, above, row] = [new Uint8Array(width), new Uint8Array(width), new Uint8Array(width)];
  for (let j = 0; j < width; j++) row[j] = j;
  let least = 0;
  for (let i = 1; i <= typed.length && least <= allowed; i++) {
    [twoAbove, above, row] = [above, row, twoAbove];
    row[0] = least = i;
    for (let j = 1; j < width; j++) {
      const changed = (above[j - 1] ?? 0) + (typed[i - 1] === word[j - 1] ? 0 : 1);
      const swapped = typed[i - 1] === word[j - 2] && typed[i - 2] === word[j - 1] ? (twoAbove[j - 2] ?? 0) + 1 : i + j;
      const errors = Math.min(changed, swapped, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1);
      row[j] = errors;
      if (errors < least) least = errors;
    }
  }
  return least;
}

/** The words that start nearest to what was typed, shortest first: one error is forgiven, and two in a long word. */
export function wordsResembling(vocabulary: Vocabulary, typed: string): string[] {
  const shared = new Uint8Array(vocabulary.starts.length);
  const byShared: number[][] = [];
  const trigrams = trigramsOf(` ${typed} `);
  let allowed = typed.length < 9 ? 1 : 2;
  // One error spoils four runs of three letters at most.
  const needed = Math.max(1, trigrams.size - 4 * allowed - 1);
  const candidates: number[] = [];
  for (const trigram of trigrams) {
    for (const n of listAt(vocabulary.trigrams, trigram)) {
      shared[n] = (shared[n] ?? 0) + 1;
      if (shared[n] === needed) candidates.push(n);
    }
  }
  for (const n of candidates) {
    const lacking = trigrams.size - (shared[n] ?? 0);
    byShared[lacking] ??= [];
    byShared[lacking].push(n);
  }

  let nearest: string[] = [];
  for (const n of byShared.flat().slice(0, MAX_CANDIDATES)) {
    const word = wordAt(vocabulary, n);
    const errors = errorsBetween(typed, word, allowed);
    if (errors < allowed) [allowed, nearest] = [errors, []];
    if (errors === allowed) nearest.push(word);
  }
  return nearest.sort((a, b) => a.length - b.length);
}
