import { IconButton } from '@casebridge/ui';
import { memo, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isFocusInSight, SECTION_ID } from '../base/focus.ts';
import { KEYS } from '../base/keys.ts';
import { SectionContent, SectionTabs, tabId } from '../features/editor/sections.tsx';
import { FindingsPanel } from '../features/findings/findings-panel.tsx';
import { ChangeList } from '../features/review/change-list.tsx';
import { StaySummary } from '../features/stay/stay-summary.tsx';
import { useListedCases } from '../model/case-search.ts';
import { useDrafts } from '../model/draft-store.ts';
import { neighbourCase, openCase, openCaseList } from '../model/navigate.ts';
import { type CaseReport, useOpenReport } from '../model/report-store.ts';
import { useView } from '../model/view-store.ts';

function Pager({ selected, total }: { selected: number; total: number }): ReactElement {
  const { t } = useTranslation();
  const listed = useListedCases();
  return (
    <div className="pager">
      <span>{t('case.position', { position: selected + 1, total })}</span>
      <IconButton
        icon="left"
        label={t('case.previous')}
        hint={KEYS.previousCase}
        disabled={(listed[0] ?? selected) >= selected}
        onClick={() => openCase(neighbourCase(-1))}
      />
      <IconButton
        icon="right"
        label={t('case.next')}
        hint={KEYS.nextCase}
        disabled={(listed.at(-1) ?? selected) <= selected}
        onClick={() => openCase(neighbourCase(1))}
      />
    </div>
  );
}

const StableChangeList = memo(ChangeList);

/** Comparing a long case takes as long as showing the edit itself, and React would often do it before that is painted. */
const LOG_DELAY_MS = 60;

function ChangeLog({ before, after }: { before: string; after: string }): ReactElement | null {
  const { t } = useTranslation();
  const [shown, setShown] = useState(after);
  useEffect(() => {
    const timer = setTimeout(setShown, LOG_DELAY_MS, after);
    return () => clearTimeout(timer);
  }, [after]);
  if (shown === before) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <aside className="case-log" aria-labelledby="case-log-title" tabIndex={0}>
      <h2 id="case-log-title">{t('case.changes')}</h2>
      <StableChangeList before={before} after={shown} />
    </aside>
  );
}

/** New rows, titles and findings push things about, and must not push the focused field out of sight. */
function useFocusKeptInSight(report: CaseReport | undefined): void {
  const shownXml = useRef<string>(undefined);
  // Asked while rendering, which is before anything has moved.
  const follows = useMemo(() => report && (report.xml !== shownXml.current || isFocusInSight()), [report]);
  useEffect(() => {
    shownXml.current = report?.xml;
    if (!follows) return;
    document.querySelector(`#${SECTION_ID} :is(input, select):focus`)?.scrollIntoView({ block: 'nearest' });
  }, [report, follows]);
}

export function CaseView(): ReactElement | null {
  const { t } = useTranslation();
  const selected = useView((view) => view.selected);
  const section = useView((view) => view.section);
  const originals = useDrafts((drafts) => drafts.originals);
  const report = useOpenReport((whole) => whole);
  useFocusKeptInSight(report);
  const original = originals[selected];
  if (!report || !original) return null;
  const hasOthers = originals.length > 1;
  return (
    <div className="case">
      <div className="case-work">
        <div className="case-head">
          <div className="case-title">
            {hasOthers && (
              <IconButton icon="list" label={t('shortcuts.caseList')} hint={KEYS.caseList} onClick={openCaseList} />
            )}
            <h2>{t('case.name', { fallId: original.fallId })}</h2>
            <span className="muted">{t('case.site', { burnr: original.burnr })}</span>
            {report.xml !== original.xml && <span className="tag accent">{t('list.changedMark')}</span>}
            {hasOthers && <Pager selected={selected} total={originals.length} />}
          </div>
          <StaySummary fall={report.fall} />
          <SectionTabs report={report} />
        </div>
        <div
          key={`${selected}-${section}`}
          className="section"
          id={SECTION_ID}
          data-home
          role="tabpanel"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else that takes the focus
          tabIndex={0}
          aria-labelledby={tabId(section)}
        >
          <SectionContent section={section} report={report} />
        </div>
      </div>
      <div className="case-side">
        <FindingsPanel report={report} />
        <ChangeLog key={selected} before={original.xml} after={report.xml} />
      </div>
    </div>
  );
}
