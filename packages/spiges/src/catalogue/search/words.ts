/** A word of a title, a term or a query. */
export interface Word {
  /** In lower case. */
  written: string;
  /** It follows "without": a title that says `ohne Perforation` is a poor match for `Perforation`. */
  negated: boolean;
}

const LIGATURES: Record<string, string> = { ß: 'ss', œ: 'oe', æ: 'ae' };
/** `Typ2` is two words, but `B12` and `I21` are one. */
const WORD_OR_STOP = /\p{L}{3,}|[\p{L}\p{N}]+|[,:;()[\]]/gu;
const NEGATIONS = new Set(['ohne', 'nicht', 'sans', 'non', 'senza', 'without']);
const NEGATION_ENDS = new Set([...',:;()[]', 'mit', 'bei', 'avec', 'con', 'with']);
/** Of German, French and Italian nouns and adjectives. */
const ENDING = /(?:e[mnrs]?|[aios])$/;
const MIN_STEM = 4;
/** As folded: -isch, -ique, -iert, -ation, -ung, -al, -är. */
const DERIVATION = /(?:iskh|iqu|iert|ation|ung|al|ar)$/;
const MIN_ROOT = 6;

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let negated = false;
  for (const written of text.normalize('NFKC').toLowerCase().match(WORD_OR_STOP) ?? []) {
    if (NEGATION_ENDS.has(written)) negated = false;
    if (NEGATIONS.has(written)) negated = true;
    if (!',:;()[]'.includes(written)) words.push({ written, negated });
  }
  return words;
}

/** Without accents and ligatures, and with a Latin c as German spells it: `Ulcus` as `Ulkus`, `Ulcera` as `Ulzera`. */
function plain(written: string): string {
  return written
    .replace(/[ßœæ]/g, (letter) => LIGATURES[letter] ?? letter)
    .replace(/c(?=[äö]|[ao]e)/g, 'z')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('y', 'i')
    .replace(/c(?=[ei])/g, 'z')
    .replaceAll('c', 'k');
}

/** The one spelling in which words are compared: `Hüfte`, `Huefte` and `Hufte` have the same, as have ph and f. */
export function fold(written: string): string {
  return plain(written)
    .replace(/([aou])e/g, '$1')
    .replaceAll('ph', 'f')
    .replaceAll('th', 't');
}

/** Folding can swallow the first letter of a compound's second half, as in `Mikro-embolie`, so that is kept too. */
export function spellingsOf(written: string): string[] {
  return [...new Set([fold(written), plain(written)])];
}

/** A folded word without its ending, so that `akutes` meets `akuter`. */
export function stemOf(word: string): string {
  const stem = word.replace(ENDING, '');
  return stem.length < MIN_STEM ? word : stem;
}

/** What an adjective has in common with its noun: `diabetisch` and `Diabetes`, `perforiert` and `Perforation`. */
export function rootOf(stem: string): string {
  const root = stem.replace(DERIVATION, '');
  return root.length < MIN_ROOT ? stem : root;
}

/** Whether nothing but an ending follows that position. */
export function endsAt(word: string, position: number): boolean {
  return word.length - position <= 2 && word.slice(position).replace(ENDING, '') === '';
}

function foldedSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/).map(fold));
}

/** They say nothing by themselves: no match needs them, and they make no title longer. */
export const FILLERS = foldedSet(`der die das des dem den ein eine einer eines einem und oder mit ohne bei beim durch
  von vom am an im in auf aus nach zur zum für als nicht näher bezeichnet bezeichnete bezeichneter bez anderenorts
  klassifiziert klass de du la le les un une et ou avec sans au aux en par pour sur dans précision di del della dei
  delle con senza per da il of the and with`);

/** Coders copy them from the report, and most titles lack them. They count where they match. */
export const QUALIFIERS = foldedSet(`links rechts linke rechte linker rechter li re beidseits beidseitig bds gauche
  droite droit bilatéral sinistra sinistro destra destro`);
