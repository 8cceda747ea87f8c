import type { CatalogueEntry } from '../types.ts';
import { lettersOf, phraseOf, qualityOf } from './hits.ts';
import type { Demand } from './match-words.ts';
import { SOURCE, type WordIndex } from './word-index.ts';

/** Takes an entry that matches, its score, and the phrase that it matches by. */
export type Visit = (position: number, score: number, phrase: number) => void;

/** What it is worth that the query explains all of a phrase, beside 1 for matching every word well. */
const COVERAGE = 0.6;
/** What a word counts that the phrase lacks, but the entry's title or a heading above it has. */
const NEARBY = 0.6;
const OPTIONAL_WEIGHT = 0.3;
/** By source. On a tie the title wins, and a term that brings no further code. */
const PENALTY = { sources: [0, 0.08, 0.01], companions: 0.03, missingWord: 0.35 } as const;
/** A heading's score passes to the codes below it, less for each further one, so that one family fills no list. */
const INHERITED = { first: 0.06, further: 0.03, most: 0.4, unrelated: 0.35 } as const;
/** Of two words, one may be missed only if it is this much commoner, as `Sonde` is in `PEG Sonde`. */
const COMMONER = 3;

/** Where no code has every word, one of these may be lacking. The most telling word never may. */
function dispensable(required: Demand[]): number {
  const fewest = Math.min(...required.map(({ hits }) => hits.length));
  const needed = fewest * (required.length > 2 ? 1 : COMMONER);
  return required.reduce((mask, { hits }, n) => (fewest > 0 && hits.length > needed ? mask | (1 << n) : mask), 0);
}

/** Scores the entries that meet a query's demands. */
export function createRanker(
  entries: readonly CatalogueEntry[],
  { phrases, entries: { parent, lastBelow, standing } }: WordIndex,
): (demands: Demand[], visit: Visit) => void {
  const codable = Uint8Array.from(entries, (entry) => Number(entry.codable));
  // Kept between calls, which never interleave, so that a search allocates next to nothing. A bit stands for a demand.
  const met = new Uint16Array(phrases.entry.length);
  const points = new Float32Array(phrases.entry.length);
  const explained = new Uint16Array(phrases.entry.length);
  const metByEntry = new Uint16Array(entries.length);
  const scores = new Float32Array(entries.length);
  const bestPhrase = new Uint32Array(entries.length);

  /** The phrases that meet any demand that is not optional. */
  function tally(demands: Demand[]): number[] {
    met.fill(0);
    metByEntry.fill(0);
    const touched: number[] = [];
    for (const [n, { hits, optional }] of demands.entries()) {
      for (let at = 0; at < hits.length; at++) {
        const hit = hits[at] ?? 0;
        const phrase = phraseOf(hit);
        if (met[phrase] === 0) {
          if (optional) continue;
          touched.push(phrase);
          points[phrase] = explained[phrase] = 0;
        }
        met[phrase] = (met[phrase] ?? 0) | (1 << n);
        points[phrase] = (points[phrase] ?? 0) + qualityOf(hit) * (optional ? OPTIONAL_WEIGHT : 1);
        explained[phrase] = (explained[phrase] ?? 0) + lettersOf(hit);
        const position = phrases.entry[phrase] ?? 0;
        // Two terms of one code are often two diseases, so their words do not add up.
        if (phrases.source[phrase] !== SOURCE.term || !codable[position]) {
          metByEntry[position] = (metByEntry[position] ?? 0) | (1 << n);
        }
      }
    }
    return touched;
  }

  /** The entries with a phrase that meets the first `required` demands, but for one of those in `mayMiss`. */
  function scoreEntries(touched: number[], required: number, mayMiss: number): number[] {
    scores.fill(0);
    const all = (1 << required) - 1;
    const found: number[] = [];
    for (const phrase of touched) {
      const position = phrases.entry[phrase] ?? 0;
      const lacking = all & ~(met[phrase] ?? 0);
      let missing = lacking;
      for (let at = position; missing && at >= 0; at = parent[at] ?? -1) missing &= ~(metByEntry[at] ?? 0);
      if (missing && (missing & ~mayMiss || bitsIn(missing) > 1)) continue;
      const quality = ((points[phrase] ?? 0) + NEARBY * bitsIn(lacking & ~missing)) / required;
      const coverage = Math.min(1, (explained[phrase] ?? 0) / (phrases.letters[phrase] || 1));
      const penalty =
        (PENALTY.sources[phrases.source[phrase] ?? 0] ?? 0) +
        (phrases.companions.starts[phrase] === phrases.companions.starts[phrase + 1] ? 0 : PENALTY.companions) +
        (missing ? PENALTY.missingWord : 0);
      // The 1 keeps every score above 0, which stands for no match.
      const score = 1 + quality + COVERAGE * coverage - penalty;
      if (scores[position] === 0) found.push(position);
      if (score <= (scores[position] ?? 0)) continue;
      scores[position] = score;
      bestPhrase[position] = phrase;
    }
    return found;
  }

  const worthOf = (position: number): number => (scores[position] ?? 0) + (standing[position] ?? 0);

  /** Only a code can be chosen, so a heading that matches leads to those below it. */
  function inherit(heading: number, found: number[]): void {
    const phrase = bestPhrase[heading] ?? 0;
    const below: number[] = [];
    let someMatch = false;
    for (let position = heading + 1; position <= (lastBelow[heading] ?? 0); position++) {
      if (!codable[position]) continue;
      someMatch ||= scores[position] !== 0;
      if ((scores[position] ?? 0) < (scores[heading] ?? 0) - INHERITED.first) below.push(position);
    }
    below.sort((a, b) => worthOf(b) - worthOf(a));
    // A title may name several things, of which each code below is one. Where some match, the rest are the others.
    const namesSeveral = phrases.source[phrase] === SOURCE.title && someMatch;
    for (const [n, position] of below.entries()) {
      const isNew = scores[position] === 0;
      const loss = INHERITED.first + Math.min(n * INHERITED.further, INHERITED.most);
      const score = (scores[heading] ?? 0) - loss - (isNew && namesSeveral ? INHERITED.unrelated : 0);
      if (score <= (scores[position] ?? 0)) continue;
      if (isNew) found.push(position);
      if (isNew || phrases.source[phrase] !== SOURCE.title) bestPhrase[position] = phrase;
      scores[position] = score;
    }
  }

  return (given, visit) => {
    const demands = given.toSorted((a, b) => Number(a.optional) - Number(b.optional));
    const required = demands.filter(({ optional }) => !optional).length;
    const touched = tally(demands);
    let found = scoreEntries(touched, required, 0);
    if (found.length === 0) found = scoreEntries(touched, required, dispensable(demands.slice(0, required)));
    // From the bottom up, so that no heading has inherited anything yet.
    const headings = found.filter((position) => !codable[position]).sort((a, b) => b - a);
    for (const heading of headings) inherit(heading, found);
    for (const position of found) {
      visit(position, worthOf(position), bestPhrase[position] ?? 0);
    }
  };
}

function bitsIn(mask: number): number {
  let count = 0;
  for (let rest = mask; rest; rest &= rest - 1) count++;
  return count;
}
