import type { KeyboardEvent, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CaseReport } from '../findings/case-report.ts';
import { SECTION_ID } from '../workbench/focus.ts';
import { openSection } from '../workbench/navigate.ts';
import { useView } from '../workbench/view-store.ts';
import { SECTION_BLOCKS, SECTIONS, type Section } from './sections.ts';

export const tabId = (section: Section): string => `tab-${section}`;

function onKeyDown(event: KeyboardEvent): void {
  const current = SECTIONS.indexOf(useView.getState().section);
  const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
  const section = target === undefined || event.altKey ? undefined : SECTIONS.at(target % SECTIONS.length);
  if (!section) return;
  event.preventDefault();
  openSection(section, tabId(section));
}

export function SectionTabs({ report }: { report: CaseReport }): ReactElement {
  const { t } = useTranslation();
  const current = useView((view) => view.section);
  return (
    <div className="tabs" role="tablist" aria-label={t('sections.title')}>
      {SECTIONS.map((section, position) => (
        <button
          key={section}
          type="button"
          role="tab"
          id={tabId(section)}
          title={`Alt+${position + 1}`}
          aria-selected={section === current}
          aria-controls={SECTION_ID}
          tabIndex={section === current ? 0 : -1}
          data-filled={SECTION_BLOCKS[section].some((name) => report.fall.blocks[name].length > 0)}
          onClick={() => openSection(section, tabId(section))}
          onKeyDown={onKeyDown}
        >
          {t(`sections.${section}`)}
        </button>
      ))}
    </div>
  );
}
