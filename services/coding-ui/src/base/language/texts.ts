import { LANGUAGES, type Language } from '@casebridge/spiges';
import { readPreference } from '@casebridge/ui/preferences';
import i18next from 'i18next';
import { initReactI18next } from 'react-i18next';
import type page from './en/page.json';
import { pickLanguage } from './language.ts';

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'page';
    resources: { page: typeof page; fields: Record<string, string>; values: Record<string, string> };
  }
}

/** All four are in the bundle, so that a switch needs no connection. */
const files = import.meta.glob<Record<string, unknown>>('./*/*.json', { eager: true, import: 'default' });

function textsIn(language: Language): Record<string, Record<string, unknown>> {
  return Object.fromEntries(
    ['page', 'fields', 'values'].map((name) => [name, files[`./${language}/${name}.json`] ?? {}]),
  );
}

export function startLanguage(): void {
  i18next.on('languageChanged', (language) => {
    document.documentElement.lang = `${language}-CH`;
  });
  void i18next.use(initReactI18next).init({
    lng: pickLanguage([readPreference('language'), ...navigator.languages]),
    resources: Object.fromEntries(LANGUAGES.map((language) => [language, textsIn(language)])),
    defaultNS: 'page',
    initAsync: false,
    // React escapes what it shows.
    interpolation: { escapeValue: false },
  });
}
