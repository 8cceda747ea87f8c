import type { KeyboardEvent, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SECTION_ID } from '../../base/focus.ts';
import { LISTS, SECTION_BLOCKS, SECTIONS, type Section } from '../../model/case-layout.ts';
import { openSection } from '../../model/navigate.ts';
import type { CaseReport } from '../../model/report-store.ts';
import { useView } from '../../model/view-store.ts';
import { EditableBlocks, ShownBlocks } from './block-forms.tsx';
import { CodeTable } from './coding/code-table.tsx';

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

export function SectionContent({ section, report }: { section: Section; report: CaseReport }): ReactElement {
  const { t } = useTranslation();
  const { fall } = report;
  switch (section) {
    case 'coding':
      return (
        <>
          <CodeTable list={LISTS.icd} report={report} />
          <CodeTable list={LISTS.chop} report={report} />
        </>
      );
    case 'stay':
      return (
        <>
          <EditableBlocks name="Administratives" fall={fall} />
          <ShownBlocks name="Kantonsdaten" fall={fall} />
        </>
      );
    case 'newborn':
      return <EditableBlocks name="Neugeborene" fall={fall} />;
    case 'psychiatry':
      return <EditableBlocks name="Psychiatrie" fall={fall} />;
    case 'medication':
      return <EditableBlocks name="Medikament" fall={fall} repeats />;
    case 'movements':
      return <EditableBlocks name="Patientenbewegung" fall={fall} repeats />;
    case 'costs':
      return (
        <>
          <p className="muted">
            {t(SECTION_BLOCKS.costs.some((name) => fall.blocks[name].length > 0) ? 'form.costsNote' : 'form.empty')}
          </p>
          <ShownBlocks name="Rechnung" fall={fall} />
          <ShownBlocks name="KostentraegerFall" fall={fall} />
        </>
      );
  }
}
