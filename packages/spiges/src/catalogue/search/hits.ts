/**
 * The phrases that match, in their order and each once. A hit is one number, so that merging is quick:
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

export const inPhrase = (hit: number, phrase: number): number => (hit | (phrase << 11)) >>> 0;
export const phraseOf = (hit: number): number => hit >>> 11;
export const qualityOf = (hit: number): number => ((hit >>> 6) & MAX_GRADE) / MAX_GRADE;
export const lettersOf = (hit: number): number => hit & MAX_LETTERS;

/** Gathers hits in any order, and gives the best of each phrase. It is quicker than sorting them. */
export function createHitCollector(phraseCount: number): { add(hit: number): void; take(): Hits } {
  const best = new Uint32Array(phraseCount);
  // A bit for each phrase, so that the way through them skips 32 at a time.
  const present = new Int32Array(Math.ceil(phraseCount / 32));
  let count = 0;
  return {
    add(hit) {
      const phrase = phraseOf(hit);
      const bit = 1 << (phrase & 31);
      const bits = present[phrase >>> 5] ?? 0;
      if (bits & bit && hit <= (best[phrase] ?? 0)) return;
      if (!(bits & bit)) count++;
      present[phrase >>> 5] = bits | bit;
      best[phrase] = hit;
    },
    take() {
      const hits = new Uint32Array(count);
      for (let group = 0, taken = 0; taken < count; group++) {
        for (let bits = present[group] ?? 0; bits; bits &= bits - 1) {
          hits[taken++] = best[group * 32 + 31 - Math.clz32(bits & -bits)] ?? 0;
        }
        present[group] = 0;
      }
      count = 0;
      return hits;
    },
  };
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
