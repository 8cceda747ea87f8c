import { type KeyboardEvent, type ReactElement, useSyncExternalStore } from 'react';
import { useTranslation } from 'react-i18next';
import { CASE_LIST_ID, CASE_SEARCH_ID, changeAndFocus } from '../../base/focus.ts';
import { useListedCases } from '../../model/case-search.ts';
import { openCase, selectCase } from '../../model/navigate.ts';
import { useSession } from '../../model/session-store.ts';
import { CASE_FILTERS, useView } from '../../model/view-store.ts';
import { CaseRows } from './case-rows.tsx';

/** As in case-list.css: below this width the list takes the whole page, with one line for a case. */
const narrow = matchMedia('(width < 1100px)');

function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener('change', onChange);
  return () => narrow.removeEventListener('change', onChange);
}

export function CaseList(): ReactElement {
  const { t } = useTranslation();
  const { search, filter } = useView();
  const listed = useListedCases();
  const rowHeight = useSyncExternalStore(watchWidth, () => narrow.matches) ? 38 : 70;

  function onSearchKey(event: KeyboardEvent): void {
    const [first] = listed;
    if (first === undefined || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter') openCase(first);
    else if (event.key === 'ArrowDown') changeAndFocus(() => selectCase(first), CASE_LIST_ID);
    else return;
    event.preventDefault();
  }

  return (
    <nav className="case-list" aria-label={t('list.title')}>
      <div className="case-list-head">
        <input
          id={CASE_SEARCH_ID}
          type="search"
          autoComplete="off"
          aria-label={t('list.search')}
          placeholder={t('list.placeholder')}
          disabled={useSession((session) => session.readOnly)}
          value={search}
          onChange={(event) => useView.setState({ search: event.target.value })}
          onKeyDown={onSearchKey}
        />
        <div className="segments">
          {CASE_FILTERS.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === filter}
              onClick={() => useView.setState({ filter: name })}
            >
              {t(`list.${name}`)}
            </button>
          ))}
        </div>
        <span className="muted" role="status">
          {listed.length}
        </span>
      </div>
      {listed.length === 0 ? (
        <p className="case-list-empty">{t('list.none')}</p>
      ) : (
        <CaseRows key={rowHeight} listed={listed} rowHeight={rowHeight} />
      )}
    </nav>
  );
}
