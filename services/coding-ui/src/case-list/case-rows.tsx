import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { CASE_LIST_ID } from '../workbench/focus.ts';
import { openCase } from '../workbench/navigate.ts';
import { useView } from '../workbench/view-store.ts';
import { CaseSummary } from './case-summary.tsx';
import { onListKey } from './list-keys.ts';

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
