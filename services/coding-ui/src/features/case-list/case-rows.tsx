import { normalizeCode } from '@casebridge/spiges';
import { formatSwissDay } from '@casebridge/spiges/fields';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { FindingCounts } from '../../base/controls/labels.tsx';
import { CASE_LIST_ID } from '../../base/focus.ts';
import { codeOf } from '../../model/case-layout.ts';
import { useDrafts } from '../../model/draft-store.ts';
import { openCase } from '../../model/navigate.ts';
import { useReports } from '../../model/report-store.ts';
import { useView } from '../../model/view-store.ts';
import { onListKey } from './list-keys.ts';

function CaseSummary({ index }: { index: number }): ReactElement {
  const { t } = useTranslation();
  const original = useDrafts((drafts) => drafts.originals[index]);
  const report = useReports(({ reports }) => reports[index]);
  const stay = report?.fall.blocks.Administratives[0]?.attributes;
  const code = codeOf('Diagnose', report?.fall.blocks.Diagnose[0]);
  const days = [stay?.eintrittsdatum, stay?.austrittsdatum].map((date) => (date ? formatSwissDay(date) : '…'));
  return (
    <>
      <span className="case-id">{original?.fallId}</span>{' '}
      <span className="case-marks">
        {report && report.xml !== original?.xml && <span className="tag accent">{t('list.changedMark')}</span>}
        {report && <FindingCounts {...report} />}
      </span>
      <span className="case-diagnosis">
        <span className="code">{code}</span>{' '}
        {code ? report?.facts.icd?.find(normalizeCode(code))?.title : report && t('list.noDiagnosis')}
      </span>{' '}
      <span className="case-days">{stay && days.join('–')}</span>{' '}
      <span className="case-site" title={t('case.site', { burnr: original?.burnr })}>
        {original?.burnr}
      </span>
    </>
  );
}

const optionId = (index: number): string => `case-${index}`;

/** Only the rows in sight exist, however many cases there are. */
export function CaseRows({ listed, rowHeight }: { listed: number[]; rowHeight: number }): ReactElement {
  const { t } = useTranslation();
  const selected = useView((view) => view.selected);
  const listInFront = useView((view) => view.listInFront);
  const position = listed.indexOf(selected);
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: listed.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    // Screen readers follow the selected row, so it must exist even when scrolled away.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(position, 0)])].sort((a, b) => a - b),
  });
  // A list that was hidden has lost its scroll position.
  useEffect(() => {
    if (position >= 0) document.getElementById(optionId(selected))?.scrollIntoView({ block: 'nearest' });
  }, [position, listInFront, rows.scrollRect?.height]);

  return (
    <div
      ref={scroller}
      className="case-rows"
      id={CASE_LIST_ID}
      role="listbox"
      tabIndex={0}
      aria-label={t('list.title')}
      aria-activedescendant={position >= 0 ? optionId(selected) : undefined}
      onKeyDown={(event) => onListKey(event, listed)}
    >
      <div role="presentation" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index: row, start, size }) => {
          const index = listed[row] ?? 0;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list box holds the focus and takes the keys
            <div
              key={index}
              className="case-row"
              id={optionId(index)}
              role="option"
              aria-selected={index === selected}
              aria-posinset={row + 1}
              aria-setsize={listed.length}
              style={{ top: start, height: size }}
              onClick={() => openCase(index)}
            >
              <CaseSummary index={index} />
            </div>
          );
        })}
      </div>
    </div>
  );
}
