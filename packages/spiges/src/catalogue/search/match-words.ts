import type { EverydayWords } from './everyday-words.ts';
import { allOf, anyOf, createHitCollector, discounted, type Hits, hitOf, inPhrase, NO_HITS } from './hits.ts';
import { wordAt, wordsEqual, wordsHolding, wordsResembling, wordsStarting } from './vocabulary.ts';
import type { WordIndex } from './word-index.ts';
import { endsAt, FILLERS, fold, QUALIFIERS, rootOf, stemOf, wordsOf } from './words.ts';

/** One word of a query, or several that are one expression, with the phrases that it matches. */
export interface Demand {
  hits: Hits;
  /** It counts where it matches, and excludes nothing. */
  optional: boolean;
}

const MAX_WORDS = 12;
const MAX_WORD_LENGTH = 48;
const MAX_EXPRESSION = 4;
/** A shorter word must start one: `HWI` is not in `Schwindel`. */
const MIN_INSIDE = 4;
const MIN_MISTYPED = 5;
/** With this many matches as it stands, a word is not taken apart. */
const ENOUGH_HITS = 60;
const QUALITY = { whole: 1, inflected: 0.95, start: 0.72, end: 0.66, sameStem: 0.55, inside: 0.5 } as const;
const DISCOUNT = { everyday: 0.97, compound: 0.85, mistyped: 0.9, abbreviation: 0.6, negated: 0.4 } as const;

/** How well a word of the catalogue that holds the root answers to what was typed; 0 if not at all. */
function qualityOf(word: string, typed: string, stem: string, root: string): number {
  if (word === typed) return QUALITY.whole;
  if (word.startsWith(stem)) {
    if (stem.length >= MIN_INSIDE && endsAt(word, stem.length)) return QUALITY.inflected;
    if (word.startsWith(typed)) return QUALITY.start;
    return stem.length > MIN_INSIDE ? QUALITY.sameStem : 0;
  }
  if (!word.includes(stem)) return word.startsWith(root) ? QUALITY.sameStem : 0;
  const isWhole = word.includes(typed);
  if (!isWhole && stem.length <= MIN_INSIDE) return 0;
  if (endsAt(word, word.lastIndexOf(stem) + stem.length)) return QUALITY.end;
  return isWhole ? QUALITY.inside : 0;
}

/** Turns a query into what it demands of a phrase. */
export function createWordMatcher(
  { vocabulary, postings, phrases }: WordIndex,
  everyday: EverydayWords,
): (query: string) => Demand[] {
  const collector = createHitCollector(phrases.entry.length);

  function candidatesFor(typed: string): number[] {
    // Numbers and single letters are no beginnings: `2` is not `20`.
    if (typed.length === 1 || /^\d+$/.test(typed)) return wordsEqual(vocabulary, typed);
    if (typed.length < MIN_INSIDE) return wordsStarting(vocabulary, typed);
    return wordsHolding(vocabulary, rootOf(stemOf(typed)));
  }

  function hitsOfWords(words: number[], typed: string, negated: boolean): Hits {
    const stem = stemOf(typed);
    const root = rootOf(stem);
    for (const n of words) {
      const word = wordAt(vocabulary, n);
      const isFiller = FILLERS.has(word);
      const quality = isFiller && word !== typed ? 0 : qualityOf(word, typed, stem, root);
      if (quality === 0) continue;
      const letters = isFiller ? 0 : quality >= QUALITY.inflected ? word.length : typed.length;
      const plain = hitOf(0, negated ? quality * DISCOUNT.negated : quality, letters);
      const denied = hitOf(0, negated ? quality : quality * DISCOUNT.negated, 0);
      for (let at = postings.starts[n] ?? 0, end = postings.starts[n + 1] ?? 0; at < end; at++) {
        const posting = postings.values[at] ?? 0;
        collector.add(inPhrase(posting & 1 ? denied : plain, posting >>> 1));
      }
    }
    return collector.take();
  }

  function literally(typed: string, negated: boolean): Hits {
    return hitsOfWords(candidatesFor(typed), typed, negated);
  }

  function wholly(typed: string, negated: boolean): Hits {
    return hitsOfWords(wordsEqual(vocabulary, typed), typed, negated);
  }

  function byMeaning(words: string[], negated: boolean): Hits {
    // The list's short words are abbreviations and numerals, not beginnings.
    const hitsOf = (word: string): Hits => (word.length < MIN_INSIDE ? wholly : literally)(word, negated);
    return discounted(anyOf(everyday.meaningsOf(words).map((meaning) => allOf(meaning, hitsOf))), DISCOUNT.everyday);
  }

  function asWord(typed: string, negated: boolean): Hits {
    const meant = byMeaning([typed], negated);
    if (meant.length === 0 || typed.length > MIN_INSIDE) return anyOf([literally(typed, negated), meant]);
    // A known abbreviation is more likely meant as such than as the start of a word, and never as a part of one.
    const started = hitsOfWords(wordsStarting(vocabulary, typed), typed, negated);
    return anyOf([wholly(typed, negated), discounted(started, DISCOUNT.abbreviation), meant]);
  }

  /** `Lungenentz` is on its way to an everyday word. */
  function asBeginning(typed: string, negated: boolean): Hits {
    if (typed.length < MIN_MISTYPED || everyday.meaningsOf([typed]).length > 0) return NO_HITS;
    const words = wordsStarting(vocabulary, typed).map((n) => wordAt(vocabulary, n));
    const listed = words.filter((word) => everyday.meaningsOf([word]).length > 0).slice(0, 3);
    return discounted(anyOf(listed.map((word) => byMeaning([word], negated))), QUALITY.start);
  }

  /** 2 for a word of the catalogue or the list, 1 for a part of one. */
  function familiarity(part: string): number {
    if (everyday.meaningsOf([part]).length > 0) return 2;
    if (part.length < MIN_INSIDE) return 0;
    const stem = stemOf(part);
    if (['', 'e', 'en', 'a', 's', 'us', 'um'].some((ending) => wordsEqual(vocabulary, stem + ending).length > 0))
      return 2;
    return wordsHolding(vocabulary, part, 1).length > 0 ? 1 : 0;
  }

  /** `Vorderwandinfarkt` is in no title, but its two halves are. */
  function asCompound(typed: string, negated: boolean): Hits {
    const splits: { parts: string[]; rank: number }[] = [];
    for (let cut = 3; cut <= typed.length - 2; cut++) {
      const parts = [typed.slice(0, cut), typed.slice(cut)];
      const rank = parts.reduce((product, part) => product && product * familiarity(part), 1);
      if (rank >= 2) splits.push({ parts, rank: rank * 100 + Math.min(cut, typed.length - cut) });
    }
    const likeliest = splits.sort((a, b) => b.rank - a.rank).slice(0, 2);
    const hits = likeliest.map(({ parts }) => allOf(parts, (part) => asWord(part, negated)));
    return discounted(anyOf(hits), DISCOUNT.compound);
  }

  function asMistyped(typed: string, negated: boolean): Hits {
    if (typed.length < MIN_MISTYPED || /\d/.test(typed)) return NO_HITS;
    const meant: string[] = [];
    const resembling = wordsResembling(vocabulary, typed);
    const whole = resembling.filter((word) => word.length <= typed.length + 2);
    for (const word of whole.length > 0 ? whole : resembling) {
      // A word that starts with one already taken is found with it.
      if (meant.length < 4 && !meant.some((shorter) => word.startsWith(stemOf(shorter)))) meant.push(word);
    }
    return discounted(anyOf(meant.map((word) => asWord(word, negated))), DISCOUNT.mistyped);
  }

  function inAnyWay(typed: string, negated: boolean): Hits {
    const direct = anyOf([asWord(typed, negated), asBeginning(typed, negated)]);
    if (direct.length >= ENOUGH_HITS) return direct;
    const mistyped = direct.length === 0 ? asMistyped(typed, negated) : NO_HITS;
    return anyOf([direct, asCompound(typed, negated), mistyped]);
  }

  return (query) => {
    const words = wordsOf(query)
      .slice(0, MAX_WORDS)
      .map(({ written, negated }) => ({ typed: fold(written).slice(0, MAX_WORD_LENGTH), negated }));
    const texts = words.map(({ typed }) => typed);
    const isSlight = (typed: string): boolean =>
      FILLERS.has(typed) || QUALIFIERS.has(typed) || (typed.length === 1 && !/\d/.test(typed));
    // `der` alone is on its way to `Dermatitis`.
    const hasSubstance = !texts.every(isSlight);
    const demands: Demand[] = [];

    for (let at = 0, length = 1; at < words.length; at += length) {
      const { typed = '', negated = false } = words[at] ?? {};
      length = Math.min(MAX_EXPRESSION, words.length - at);
      while (length > 1 && everyday.meaningsOf(texts.slice(at, at + length)).length === 0) length--;
      if (length > 1) {
        const expression = texts.slice(at, at + length);
        const asSaid = allOf(expression, (word) => (isSlight(word) ? wholly : asWord)(word, negated));
        demands.push({ hits: anyOf([asSaid, byMeaning(expression, negated)]), optional: false });
      } else if (hasSubstance && isSlight(typed)) {
        demands.push({ hits: anyOf([wholly(typed, negated), byMeaning([typed], negated)]), optional: true });
      } else if (texts.indexOf(typed) === at) {
        const hits = inAnyWay(typed, negated);
        // A word that the catalogue knows nothing of must not hide what the others find. A wrong code must.
        const isForeign = hits.length === 0 && !/\d/.test(typed);
        demands.push({
          hits,
          optional: isForeign && texts.some((other) => other !== typed && other.length >= MIN_INSIDE),
        });
      }
    }
    return demands;
  };
}
