import { LANGUAGES, type Language } from '@casebridge/spiges';
import { readPreference, writePreference } from '@casebridge/ui/preferences';
import i18next from 'i18next';
import { useTranslation } from 'react-i18next';

/** The first of the user's locales that we speak. */
export function pickLanguage(locales: readonly (string | undefined)[]): Language {
  const spoken = locales.map((locale) =>
    LANGUAGES.find((language) => locale?.toLowerCase().split('-')[0] === language),
  );
  return spoken.find(Boolean) ?? 'en';
}

export function switchLanguage(language: Language): void {
  writePreference('language', language);
  void i18next.changeLanguage(language);
}

/** The hospital knows its user's language better than the browser does, but the coder's own choice stands. */
export async function adoptLanguage(language: Language | null): Promise<void> {
  if (language && !readPreference('language')) await i18next.changeLanguage(language);
}

export function currentLanguage(): Language {
  return pickLanguage([i18next.language]);
}

export function useLanguage(): Language {
  return pickLanguage([useTranslation().i18n.language]);
}
