export interface UndoHistory {
  past: string[];
  future: string[];
}

interface Step {
  history: UndoHistory;
  xml: string;
}

export const NO_HISTORY: UndoHistory = { past: [], future: [] };
const DEPTH = 200;

export function recorded(history: UndoHistory, before: string): UndoHistory {
  return { past: [...history.past, before].slice(-DEPTH), future: [] };
}

export function stepBack({ past, future }: UndoHistory, current: string): Step | undefined {
  const xml = past.at(-1);
  return xml === undefined ? undefined : { xml, history: { past: past.slice(0, -1), future: [current, ...future] } };
}

export function stepForward({ past, future: [xml, ...future] }: UndoHistory, current: string): Step | undefined {
  return xml === undefined ? undefined : { xml, history: { past: [...past, current], future } };
}
