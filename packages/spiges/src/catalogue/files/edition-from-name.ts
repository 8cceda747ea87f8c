import { LANGUAGES, type Language } from '../../language.ts';

/** The files say neither their year nor their language, but the publishers' names for them do. */
export function editionFromName(fileName: string): { edition: string | undefined; language: Language } {
  // The year of the edition comes before the day of publication: CHOP2026_…_DE_CSV_2025_07_16.csv.
  const edition = (/(?:chop|gm)\D?(20\d\d)(?!\d)/i.exec(fileName) ?? /(?<!\d)(20\d\d)(?!\d)/.exec(fileName))?.[1];
  const words = fileName.toLowerCase().split(/[^a-z]+/);
  // From the end, since `de` and `en` are French words too.
  return { edition, language: words.findLast(isLanguage) ?? (words.includes('cim') ? 'fr' : 'de') };
}

function isLanguage(word: string): word is Language {
  return LANGUAGES.some((language) => language === word);
}
