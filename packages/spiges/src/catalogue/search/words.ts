const SPELT_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', œ: 'oe', æ: 'ae' };

/** The words of a text in lower case. */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** One spelling for `Hüfte` and `Huefte`. Going the other way, ue to u, would hide `embolie` in `Mikroembolie`. */
export function fold(word: string): string {
  return withoutAccents(word.replace(/[äöüßœæ]/g, (letter) => SPELT_OUT[letter] ?? letter));
}

/** The spellings under which a catalogue's word is found: also `hufte`, from a keyboard without umlauts. */
export function spellingsOf(word: string): string[] {
  return /[äöü]/.test(word) ? [fold(word), fold(withoutAccents(word))] : [fold(word)];
}

function withoutAccents(word: string): string {
  return word.normalize('NFD').replace(/\p{M}/gu, '');
}
