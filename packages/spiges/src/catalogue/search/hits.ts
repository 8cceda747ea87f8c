/**
 * The phrases that match, in their order and each once. A hit is one number, so that sorting and merging are quick:
 * the phrase, then how well it matches, then how many of its letters the match explains.
 */
export type Hits = Uint32Array;

export const NO_HITS: Hits = new Uint32Array(0);

const MAX_GRADE = 31;
const MAX_LETTERS = 63;

/** `quality` is from 0 to 1. */
export function hitOf(phrase: number, quality: number, letters: number): number {
  return ((phrase << 11) | (Math.round(quality * MAX_GRADE) << 6) | Math.min(letters, MAX_LETTERS)) >>> 0;
}

export const phraseOf = (hit: number): number => hit >>> 11;
export const qualityOf = (hit: number): number => ((hit >>> 6) & MAX_GRADE) / MAX_GRADE;
export const lettersOf = (hit: number): number => hit & MAX_LETTERS;

/** Puts hits in order, in place, and keeps the best of each phrase. */
export function tidy(hits: Uint32Array): Hits {
  hits.sort();
  let kept = 0;
  for (let at = 0; at < hits.length; at++) {
    const hit = hits[at] ?? 0;
    if (at + 1 === hits.length || phraseOf(hits[at + 1] ?? 0) !== phraseOf(hit)) hits[kept++] = hit;
  }
  return hits.subarray(0, kept);
}

function either(a: Hits, b: Hits): Hits {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const merged = new Uint32Array(a.length + b.length);
  let count = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const hit = (j === b.length || (i < a.length && (a[i] ?? 0) < (b[j] ?? 0)) ? a[i++] : b[j++]) ?? 0;
    const last = merged[count - 1];
    if (last === undefined || phraseOf(last) !== phraseOf(hit)) merged[count++] = hit;
    else merged[count - 1] = hitOf(phraseOf(hit), qualityOf(hit), Math.max(lettersOf(hit), lettersOf(last)));
  }
  return merged.subarray(0, count);
}

function both(a: Hits, b: Hits, shareOfB: number): Hits {
  const common = new Uint32Array(Math.min(a.length, b.length));
  let count = 0;
  let j = 0;
  for (const hit of a) {
    const phrase = phraseOf(hit);
    while (j < b.length && phraseOf(b[j] ?? 0) < phrase) j++;
    const other = b[j];
    if (other === undefined || phraseOf(other) !== phrase) continue;
    const quality = qualityOf(hit) * (1 - shareOfB) + qualityOf(other) * shareOfB;
    common[count++] = hitOf(phrase, quality, lettersOf(hit) + lettersOf(other));
  }
  return common.subarray(0, count);
}

/** Each phrase at its best. */
export function anyOf(alternatives: Hits[]): Hits {
  return alternatives.reduce(either, NO_HITS);
}

/** The phrases that match all parts, at their mean quality. It stops at the first part that leaves none. */
export function allOf<Part>(parts: readonly Part[], hitsOf: (part: Part) => Hits): Hits {
  let hits = NO_HITS;
  for (const [n, part] of parts.entries()) {
    hits = n === 0 ? hitsOf(part) : both(hits, hitsOf(part), 1 / (n + 1));
    if (hits.length === 0) break;
  }
  return hits;
}

export function discounted(hits: Hits, factor: number): Hits {
  return hits.map((hit) => hitOf(phraseOf(hit), qualityOf(hit) * factor, lettersOf(hit)));
}
