import { LANGUAGES, type Language } from '@casebridge/spiges';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { switchLanguage, useLanguage } from '../language/language.ts';
import { readPreference, writePreference } from '../session/preferences.ts';
import { IconButton } from './icon-button.tsx';

const NAMES: Record<Language, string> = { de: 'Deutsch', fr: 'Français', it: 'Italiano', en: 'English' };

export function restoreTheme(): void {
  document.documentElement.dataset.theme = readPreference('theme') ?? 'system';
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark =
    dataset.theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : dataset.theme === 'dark';
  dataset.theme = isDark ? 'light' : 'dark';
  writePreference('theme', dataset.theme);
}

export function DisplaySwitches(): ReactElement {
  const { t } = useTranslation();
  const current = useLanguage();
  return (
    <>
      <fieldset className="segments" aria-label={t('header.language')}>
        {LANGUAGES.map((language) => (
          <button
            key={language}
            type="button"
            title={NAMES[language]}
            aria-pressed={language === current}
            onClick={() => switchLanguage(language)}
          >
            {language.toUpperCase()}
          </button>
        ))}
      </fieldset>
      <IconButton icon="theme" label={t('header.theme')} onClick={switchTheme} />
    </>
  );
}
