import { type CaseSpan, replaceCases, scanDocument } from '@casebridge/spiges';
import { create } from 'zustand';
import type { SavedDraft } from '../base/api/session-calls.ts';
import { type CaseDraft, edited, isUnsaved, received, resolved, untouched } from './case-draft.ts';
import { recall, remember } from './tab-memory.ts';
import { NO_HISTORY, recorded, stepBack, stepForward, type UndoHistory } from './undo-history.ts';

export interface OriginalCase extends CaseSpan {
  xml: string;
}

export interface Drafts {
  /** As the hospital sent it. */
  document: string;
  originals: OriginalCase[];
  /** By case index; a case that nobody has touched has no entry. */
  drafts: ReadonlyMap<number, CaseDraft>;
  histories: ReadonlyMap<number, UndoHistory>;
  /** Every save up to this revision has been taken in. */
  seenRevision: number;
  lastEditAt: number;
  /** Cases that another tab changed, until the coder has taken note. */
  updatedElsewhere: number[];
}

export const useDrafts = create<Drafts>(() => ({
  document: '',
  originals: [],
  drafts: new Map(),
  histories: new Map(),
  seenRevision: 0,
  lastEditAt: 0,
  updatedElsewhere: [],
}));

export function xmlOf({ drafts, originals }: Drafts, index: number): string {
  return drafts.get(index)?.xml ?? originals[index]?.xml ?? '';
}

export function draftOf(index: number): CaseDraft {
  const state = useDrafts.getState();
  return state.drafts.get(index) ?? untouched({ xml: xmlOf(state, index), revision: 0 });
}

export function casesWhere({ drafts }: Drafts, test: (draft: CaseDraft, index: number) => unknown): number[] {
  return [...drafts].flatMap(([index, draft]) => (test(draft, index) ? [index] : [])).sort((a, b) => a - b);
}

export function changedCases(state: Drafts): number[] {
  return casesWhere(state, (draft, index) => draft.xml !== state.originals[index]?.xml);
}

/** The whole document as this tab shows it. */
export function resultOf({ document, originals, drafts }: Drafts): string {
  const texts = new Map([...drafts].map(([index, { xml }]) => [index, xml]));
  return replaceCases(document, { entId: '', cases: originals }, texts);
}

export function hasUnsaved({ drafts }: Drafts): boolean {
  return [...drafts.values()].some(isUnsaved);
}

function setDrafts(drafts: ReadonlyMap<number, CaseDraft>): void {
  remember({ unsaved: [...drafts].filter(([, draft]) => isUnsaved(draft)) });
  useDrafts.setState({ drafts });
}

export function updateDraft(index: number, change: (draft: CaseDraft) => CaseDraft): void {
  setDrafts(new Map(useDrafts.getState().drafts).set(index, change(draftOf(index))));
}

function historyOf(index: number): UndoHistory {
  return useDrafts.getState().histories.get(index) ?? NO_HISTORY;
}

function setHistory(index: number, history: UndoHistory): void {
  useDrafts.setState(({ histories }) => ({ histories: new Map(histories).set(index, history) }));
}

function setText(index: number, xml: string, history: UndoHistory): void {
  setHistory(index, history);
  useDrafts.setState({ lastEditAt: Date.now() });
  updateDraft(index, (draft) => edited(draft, xml));
}

/** One step for undo, however much `change` does. */
export function editCase(index: number, change: (xml: string) => string): void {
  const before = draftOf(index).xml;
  const after = change(before);
  if (after !== before) setText(index, after, recorded(historyOf(index), before));
}

/** The same for every case, in one change of the store: a document may have thousands. Undo works case by case. */
export function editEveryCase(change: (xml: string) => string): void {
  const state = useDrafts.getState();
  const [drafts, histories] = [new Map(state.drafts), new Map(state.histories)];
  for (const index of state.originals.keys()) {
    const before = draftOf(index);
    const xml = change(before.xml);
    if (xml === before.xml) continue;
    histories.set(index, recorded(historyOf(index), before.xml));
    drafts.set(index, edited(before, xml));
  }
  useDrafts.setState({ histories, lastEditAt: Date.now() });
  setDrafts(drafts);
}

export function travel(index: number, direction: 'undo' | 'redo'): void {
  const step = (direction === 'undo' ? stepBack : stepForward)(historyOf(index), draftOf(index).xml);
  if (step) setText(index, step.xml, step.history);
}

export function resolveConflict(index: number, keep: 'mine' | 'theirs'): void {
  const { xml, conflict } = draftOf(index);
  if (!conflict) return;
  setHistory(index, recorded(NO_HISTORY, keep === 'mine' ? conflict.xml : xml));
  updateDraft(index, (draft) => resolved(draft, keep));
}

/** Takes in the server's whole draft. Returns the cases whose text changed on screen. */
function takeIn({ revision, cases }: SavedDraft): number[] {
  const { originals, drafts: known } = useDrafts.getState();
  const drafts = new Map(known);
  const saved = new Map(cases.map(({ index, ...version }) => [index, version]));
  const replaced: number[] = [];
  for (const index of new Set([...known.keys(), ...saved.keys()])) {
    const original = originals[index]?.xml ?? '';
    const { past, future } = historyOf(index);
    const before = draftOf(index);
    const after = received(before, saved.get(index) ?? { xml: original, revision: 0 }, [original, ...past, ...future]);
    drafts.set(index, after);
    if (after.xml !== before.xml) replaced.push(index);
  }
  setDrafts(drafts);
  useDrafts.setState({ seenRevision: revision });
  return replaced;
}

export function takeInOtherTabs(draft: SavedDraft): void {
  const replaced = takeIn(draft);
  // Undo would put back a text from before the other tab's work, and so overwrite it unseen.
  for (const index of replaced) setHistory(index, NO_HISTORY);
  useDrafts.setState((state) => ({ updatedElsewhere: [...new Set([...state.updatedElsewhere, ...replaced])] }));
}

/** What this tab had not yet saved before a reload goes on top of the server's draft. */
export function loadDrafts(document: string, saved: SavedDraft): void {
  const originals = scanDocument(document).cases.map((span) => ({
    ...span,
    xml: document.slice(span.start, span.end),
  }));
  useDrafts.setState({ document, originals, drafts: new Map(recall().unsaved) });
  takeIn(saved);
}
