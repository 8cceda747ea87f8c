// When a session ends under the coder's hands: what the hospital did not get, and getting that to safety.
import type { Task } from '@casebridge/ui/scheduler';
import { create } from 'zustand';
import { type EndStatus, hasStatus, isPassing } from '../base/api/api-error.ts';
import { fetchLeftOver, putCase } from '../base/api/session-calls.ts';
import { type HostMessage, tellHost } from '../base/tab.ts';
import { changedCases, draftOf, useDrafts } from './draft-store.ts';
import { useSession } from './session-store.ts';
import { type LeftOverCase, recall, remember } from './tab-memory.ts';

interface LeftOver {
  /** `guessed` while the server cannot be asked. */
  knowledge: 'none' | 'guessed' | 'final';
  /** What became of this tab's own Apply or Discard. */
  ownEnding?: 'done' | 'overtaken' | undefined;
  cases: LeftOverCase[];
  /** Also true of a saved draft that this tab can no longer show. */
  isWorkLeft: boolean;
  /** Set if the server has all of it, to offer it again. */
  keptUntil: string | null;
}

export const NOTHING_KNOWN: LeftOver = {
  knowledge: 'none',
  ownEnding: undefined,
  cases: [],
  isWorkLeft: false,
  keptUntil: null,
};

export const useLeftOver = create<LeftOver>(() => NOTHING_KNOWN);

const HOST_MESSAGES: Record<EndStatus, HostMessage> = {
  COMPLETED: 'applied',
  CANCELLED: 'discarded',
  EXPIRED: 'expired',
};

/** Every change that this tab knows of. After a reload the server shows it no case, so its memory is all there is. */
function knownChanges(): LeftOverCase[] {
  const state = useDrafts.getState();
  const { leftOver = [], unsaved = [] } = recall();
  const changes = [
    ...unsaved.map(([index, { saved, xml }]) => ({ index, before: saved.xml, after: xml })),
    ...leftOver,
    ...changedCases(state).map((index) => ({
      index,
      before: state.originals[index]?.xml ?? '',
      after: draftOf(index).xml,
    })),
  ];
  const latest = new Map(changes.map((change) => [change.index, change]));
  return [...latest.values()].filter(({ before, after }) => before !== after).sort((a, b) => a.index - b.index);
}

/** A result may hold saved cases. `unsent` are those that it lacks. */
function beyondResult(changes: LeftOverCase[], unsent: number[]): LeftOverCase[] {
  const unsaved = new Map(recall().unsaved);
  return changes.flatMap((change) => {
    if (unsent.includes(change.index)) return [change];
    const before = unsaved.get(change.index)?.saved.xml ?? change.after;
    return before === change.after ? [] : [{ ...change, before }];
  });
}

async function saveLate(): Promise<void> {
  for (const [index, { xml, saved }] of recall().unsaved ?? []) {
    try {
      await putCase(index, { xml, baseRevision: saved.revision, late: true });
      remember({ unsaved: recall().unsaved?.filter(([other]) => other !== index) });
    } catch (error) {
      // This one stays on screen alone.
      if (isPassing(error) || !hasStatus(error, 400, 412, 413)) throw error;
    }
  }
}

async function settle(status: EndStatus, changes: LeftOverCase[]): Promise<Partial<LeftOver>> {
  const { cases: unsent, keptUntil } = await fetchLeftOver();
  if (keptUntil && status !== 'COMPLETED') await saveLate();
  const cases = status === 'COMPLETED' ? beyondResult(changes, unsent) : changes;
  const isWorkLeft = cases.length + unsent.length > 0;
  return { cases, isWorkLeft, keptUntil: recall().unsaved?.length ? null : keptUntil };
}

/** The host hears of the end only now, since it may close the frame at once. */
function conclude(status: EndStatus, found: Partial<LeftOver>): void {
  const isNews = useLeftOver.getState().knowledge === 'none';
  useLeftOver.setState({ knowledge: 'final', ...found });
  const { cases, isWorkLeft } = useLeftOver.getState();
  remember({ leftOver: cases, ...(!isWorkLeft && { unsaved: undefined }) });
  if (isNews) tellHost(HOST_MESSAGES[status], isWorkLeft);
}

export const leftOverTask: Task = {
  whileHidden: true,
  dueAt: () =>
    useSession.getState().phase.name === 'ended' && useLeftOver.getState().knowledge !== 'final' ? 0 : undefined,
  async run() {
    const { phase } = useSession.getState();
    if (phase.name !== 'ended') return;
    const { status } = phase;
    if (useLeftOver.getState().ownEnding === 'done') return conclude(status, {});

    const cases = knownChanges();
    remember({ leftOver: cases });
    const guess = { cases, isWorkLeft: cases.length > 0 };
    const hasSeenNoChange = cases.length === 0 && useDrafts.getState().originals.length > 0;
    if (hasSeenNoChange || !recall().access) return conclude(status, guess);
    try {
      conclude(status, await settle(status, cases));
    } catch (error) {
      conclude(status, { ...guess, knowledge: isPassing(error) ? 'guessed' : 'final' });
      if (isPassing(error)) throw error;
    }
  },
};
