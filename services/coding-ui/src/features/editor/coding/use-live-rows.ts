import { type RefObject, startTransition, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { useFocusTarget } from '../../../base/focus.ts';

/** A list of up to this many rows has all its fields on the page. */
export const SHORT_LIST = 30;
const SPARE_ROWS = 1;
const LONGEST_RUN = 20;

/** One row with its fields, or several that are out of sight and stand as plain text. */
export interface Run {
  from: number;
  count: number;
  isLive: boolean;
}

/** The first row and the one past the last; both 0 for none. */
type Range = readonly [number, number];

function rowsInSight(table: HTMLTableElement): Range {
  const seen: number[] = [];
  let from = 0;
  for (const body of table.tBodies) {
    const count = Number(body.dataset.rows ?? 1);
    const { top, height } = body.getBoundingClientRect();
    const rowAt = (y: number): number =>
      from + Math.max(0, Math.min(count - 1, Math.floor(((y - top) / height) * count)));
    if (top < innerHeight && top + height > 0) seen.push(rowAt(0), rowAt(innerHeight));
    from += count;
  }
  return [seen[0] ?? 0, (seen.at(-1) ?? -1) + 1];
}

/**
 * Every field costs time at each edit, so a long list has fields only where the coder can get next: in sight, beside
 * the focus, and at both ends.
 */
export function useLiveRows(table: RefObject<HTMLTableElement | null>, block: string, length: number): Run[] {
  const isLong = length > SHORT_LIST;
  const [[from, to], setRange] = useState<Range>([0, 0]);
  const focused = useFocusTarget((id) =>
    isLong && id.startsWith(`${block}-`) ? Number(id.split('-')[1]) : Number.NaN,
  );

  const follow = useEffectEvent(() => {
    if (!isLong || !table.current) return;
    const [first, end] = rowsInSight(table.current);
    if (end === 0 && to > 0) setRange([0, 0]);
    else if (end > 0 && (first < from || end > to)) setRange([first - SPARE_ROWS, end + SPARE_ROWS]);
  });
  useLayoutEffect(() => follow(), [isLong]);
  useEffect(() => {
    if (!isLong) return;
    // The spare rows are there already, so the next ones need not hold up the frame.
    const listener = (): void => startTransition(follow);
    // The section's parts also move when one of them, this list's among them, grows or shrinks.
    const observer = new ResizeObserver(listener);
    for (const part of table.current?.closest('.section')?.children ?? []) observer.observe(part);
    addEventListener('scroll', listener, { capture: true, passive: true });
    addEventListener('resize', listener);
    return () => {
      observer.disconnect();
      removeEventListener('scroll', listener, { capture: true });
      removeEventListener('resize', listener);
    };
  }, [isLong, table]);

  const runs: Run[] = [];
  for (let row = 0; row < length; row++) {
    const isLive =
      !isLong || row === 0 || row === length - 1 || (row >= from && row < to) || Math.abs(row - focused) <= 1;
    const last = runs.at(-1);
    if (!isLive && last && !last.isLive && row % LONGEST_RUN !== 0) last.count++;
    else runs.push({ from: row, count: 1, isLive });
  }
  return runs;
}
