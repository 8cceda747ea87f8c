import { bisect } from './bisect.ts';
import { PLACE_BITS, type WordIndex } from './word-index.ts';
import { fold, wordsOf } from './words.ts';

const MAX_TERMS = 16;
/** A shorter term must start a word: `ab` inside one would match half the catalogue. */
const MIN_INFIX = 3;
const MIN_PART = 4;
const MAX_COMPOUND = 40;
const POINTS = { inside: 1, start: 2, whole: 3 } as const;

/** `vorderwandinfarkt` is in no title, but its two halves are. */
function splitCompound(term: string, vocabulary: string): string[] {
  if (term.length > MAX_COMPOUND || vocabulary.includes(term)) return [term];
  // A head that starts no word cannot be lengthened into one that does.
  const longest = bisect(term.length - MIN_PART + 1, (length) => !vocabulary.includes(` ${term.slice(0, length)}`)) - 1;
  for (let cut = longest; cut >= MIN_PART; cut--) {
    if (vocabulary.includes(term.slice(cut))) return [term.slice(0, cut), term.slice(cut)];
  }
  return [term];
}

function forEachWord(index: WordIndex, term: string, visit: (word: number, points: number) => void): void {
  const { vocabulary, wordStarts } = index;
  const sought = term.length < MIN_INFIX ? ` ${term}` : term;
  for (let at = vocabulary.indexOf(sought); at >= 0; at = vocabulary.indexOf(sought, at + sought.length)) {
    const start = at + sought.length - term.length;
    const word = bisect(wordStarts.length, (n) => (wordStarts[n] ?? 0) > start) - 1;
    if (vocabulary[start - 1] !== ' ') visit(word, POINTS.inside);
    else visit(word, vocabulary[start + term.length] === ' ' ? POINTS.whole : POINTS.start);
  }
}

/** Finds the entries that hold every word of a query, and gives each its points. */
export function createWordMatcher(
  index: WordIndex,
  entryCount: number,
): (query: string, visit: (position: number, points: number) => void) => void {
  // Kept between calls, which never interleave, so that a search allocates next to nothing.
  const termsMet = new Uint8Array(entryCount);
  const total = new Uint16Array(entryCount);
  const best = new Uint8Array(entryCount);

  /** The entries that hold this term and all before it. */
  function narrow(term: string, round: number): number[] {
    const met: number[] = [];
    forEachWord(index, term, (word, wordPoints) => {
      const end = index.postingStarts[word + 1] ?? 0;
      for (let at = index.postingStarts[word] ?? 0; at < end; at++) {
        const posting = index.postings[at] ?? 0;
        const position = posting >>> PLACE_BITS;
        const points = wordPoints + posting - (position << PLACE_BITS);
        if (termsMet[position] === round) {
          termsMet[position] = round + 1;
          best[position] = points;
          met.push(position);
        } else if (points > (best[position] ?? 0)) best[position] = points;
      }
    });
    for (const position of met) total[position] = (round ? (total[position] ?? 0) : 0) + (best[position] ?? 0);
    return met;
  }

  return (query, visit) => {
    termsMet.fill(0);
    let met: number[] = [];
    let round = 0;
    for (const word of [...new Set(wordsOf(query).map(fold))].filter(Boolean).slice(0, MAX_TERMS)) {
      for (const term of splitCompound(word, index.vocabulary)) {
        met = narrow(term, round++);
        if (met.length === 0) return;
      }
    }
    for (const position of met) visit(position, total[position] ?? 0);
  };
}
