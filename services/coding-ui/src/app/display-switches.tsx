import { LANGUAGES, type Language } from '@casebridge/spiges';
import { IconButton } from '@casebridge/ui';
import { switchTheme } from '@casebridge/ui/preferences';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { switchLanguage, useLanguage } from '../base/language/language.ts';

const NAMES: Record<Language, string> = { de: 'Deutsch', fr: 'Français', it: 'Italiano', en: 'English' };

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
