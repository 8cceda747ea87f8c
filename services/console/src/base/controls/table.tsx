import { IconButton } from '@casebridge/ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Asked, Loaded } from './layout.tsx';

const PAGE_SIZE = 25;

export interface Column<Row> {
  name: string;
  cell(row: Row): ReactNode;
  kind?: 'number' | 'tight' | 'wide' | 'buttons';
}

interface TableProps<Row> {
  label: string;
  rows: Row[];
  columns: (Column<Row> | false)[];
  keyOf(row: Row): string | number;
}

/** A link with the class `row-link` makes its whole row clickable. */
export function Table<Row>({ label, rows, columns, keyOf }: TableProps<Row>): ReactElement {
  const shown = columns.filter((column) => column !== false);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls in a narrow window, so the keyboard must reach it
    <div className="table" tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {shown.map(({ name, kind }) => (
              <th key={name} scope="col" className={kind}>
                <span className={kind === 'buttons' ? 'unseen' : undefined}>{name}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              {shown.map(({ name, kind, cell }) => (
                <td key={name} className={kind}>
                  {cell(row) ?? <span className="muted">–</span>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface Paging {
  /** The parameters that ask for the page. */
  page: { limit: number; cursor?: string };
  trail: string[];
  go(trail: string[]): void;
}

/** One page at a time, so that a poll costs the same however long the list. A new filter starts at the first. */
export function usePaging(filter?: unknown): Paging {
  const key = JSON.stringify(filter);
  const [state, setState] = useState({ key, trail: [] as string[] });
  const trail = state.key === key ? state.trail : [];
  return { page: { limit: PAGE_SIZE, cursor: trail.at(-1) }, trail, go: (next) => setState({ key, trail: next }) };
}

interface PagedProps<Row> {
  query: Asked<{ items: Row[]; nextCursor: string | null }>;
  paging: Paging;
  empty: ReactNode;
  children(rows: Row[]): ReactNode;
}

export function Paged<Row>({ query, paging: { trail, go }, empty, children }: PagedProps<Row>): ReactElement {
  const next = query.data?.nextCursor;
  return (
    <>
      <Loaded query={query}>{({ items }) => (items.length > 0 ? children(items) : empty)}</Loaded>
      {(next || trail.length > 0) && (
        <div className="pager">
          <span className="muted">Page {trail.length + 1}</span>
          <IconButton
            icon="left"
            label="Previous page"
            disabled={!trail.length}
            onClick={() => go(trail.slice(0, -1))}
          />
          <IconButton icon="right" label="Next page" disabled={!next} onClick={() => next && go([...trail, next])} />
        </div>
      )}
    </>
  );
}
