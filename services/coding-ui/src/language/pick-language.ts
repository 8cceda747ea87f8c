import { LANGUAGES, type Language } from '@casebridge/spiges';

/** The first of the user's locales that we speak. */
export function pickLanguage(locales: readonly (string | undefined)[]): Language {
  const spoken = locales.map((locale) =>
    LANGUAGES.find((language) => locale?.toLowerCase().split('-')[0] === language),
  );
  return spoken.find(Boolean) ?? 'en';
}
