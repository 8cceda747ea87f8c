import type { KeyboardEvent } from 'react';
import { useDrafts } from '../../model/draft-store.ts';
import { openCase, selectCase } from '../../model/navigate.ts';
import { useView } from '../../model/view-store.ts';

const PAGE = 10;
const TYPE_AHEAD_MS = 1000;

let typedAhead = { text: '', at: 0 };

/** Typing the start of a case's id goes to it. This works in read-only mode too, where the search is disabled. */
function positionByTyping(key: string, listed: number[]): number | undefined {
  if (key.length !== 1 || key === ' ') return undefined;
  const text = (Date.now() - typedAhead.at < TYPE_AHEAD_MS ? typedAhead.text : '') + key.toUpperCase();
  typedAhead = { text, at: Date.now() };
  const { originals } = useDrafts.getState();
  const position = listed.findIndex((index) => originals[index]?.fallId.toUpperCase().startsWith(text));
  return position < 0 ? undefined : position;
}

export function onListKey(event: KeyboardEvent, listed: number[]): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const current = listed.indexOf(useView.getState().selected);
  const moves: Record<string, number> = {
    ArrowDown: current + 1,
    ArrowUp: current - 1,
    PageDown: current + PAGE,
    PageUp: current - PAGE,
    Home: 0,
    End: listed.length - 1,
    Enter: current,
  };
  const position = moves[event.key] ?? positionByTyping(event.key, listed);
  const index = position === undefined ? undefined : listed[Math.max(0, Math.min(position, listed.length - 1))];
  if (index === undefined) return;
  event.preventDefault();
  if (event.key === 'Enter') openCase(index);
  else selectCase(index);
}
