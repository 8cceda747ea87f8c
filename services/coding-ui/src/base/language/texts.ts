import type { Language } from '@casebridge/spiges';
import de from '@casebridge/spiges/wording/de.json?url';
import en from '@casebridge/spiges/wording/en.json?url';
import fr from '@casebridge/spiges/wording/fr.json?url';
import it from '@casebridge/spiges/wording/it.json?url';
import { readPreference } from '@casebridge/ui/preferences';
import i18next, { type BackendModule } from 'i18next';
import { initReactI18next } from 'react-i18next';
import type page from './en/page.json';
import { pickLanguage } from './language.ts';

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'page';
    resources: { page: typeof page; wording: Record<string, string> };
  }
}

const RETRY_MS = 2000;
const TIMEOUT_MS = 30_000;

// A language is fetched when it is first shown. Its files are data, since a browser never retries a failed module.
const PAGE_TEXTS = import.meta.glob<string>('./*/page.json', { eager: true, query: '?url', import: 'default' });
const WORDINGS: Record<Language, string> = { de, fr, it, en };

/** Without a connection the page stays in the language that it has, and switches once the files come. */
async function fetchUntilItComes(address: string): Promise<Record<string, unknown>> {
  for (;;) {
    try {
      const response = await fetch(address, { signal: AbortSignal.timeout(TIMEOUT_MS) });
      if (response.ok) return await response.json();
    } catch {}
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

const files: BackendModule = {
  type: 'backend',
  init() {},
  read(language, namespace, done) {
    const address = namespace === 'page' ? PAGE_TEXTS[`./${language}/page.json`] : WORDINGS[pickLanguage([language])];
    void fetchUntilItComes(address ?? '').then((texts) => done(null, texts));
  },
};

/** Settles when the first language is here. */
export async function startLanguage(): Promise<void> {
  i18next.on('languageChanged', (language) => {
    document.documentElement.lang = `${language}-CH`;
  });
  await i18next
    .use(files)
    .use(initReactI18next)
    .init({
      lng: pickLanguage([readPreference('language'), ...navigator.languages]),
      fallbackLng: false,
      ns: ['page', 'wording'],
      defaultNS: 'page',
      initAsync: false,
      // React escapes what it shows.
      interpolation: { escapeValue: false },
      react: { useSuspense: false },
    });
}
