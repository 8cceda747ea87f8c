import { ApiError, hasStatus, isPassing } from '../base/api/api-error.ts';
import { cancelSession, completeSession } from '../base/api/session-calls.ts';
import { scheduler } from '../base/tab.ts';
import { isUnsaved } from './case-draft.ts';
import { casesWhere, changedCases, draftOf, useDrafts } from './draft-store.ts';
import { pullDrafts, saveEverything } from './save-drafts.ts';
import type { Obstacle } from './session-store.ts';
import { isInPhase, takeInFailure, takeInStatus, useSession } from './session-store.ts';
import { openDialog } from './view-store.ts';

async function attempt(action: () => Promise<Obstacle | undefined>): Promise<Obstacle | undefined> {
  try {
    return await scheduler.inTurn(action);
  } catch (error) {
    takeInFailure(error);
    return error instanceof ApiError && !isPassing(error)
      ? { kind: 'refused', reason: error.message }
      : { kind: 'offline' };
  }
}

/** Applies exactly what the review showed when it was confirmed, or nothing. */
export function applySession(): Promise<Obstacle | undefined> {
  const reviewed = useDrafts.getState().drafts;
  return attempt(async () => {
    await saveEverything();
    const state = useDrafts.getState();
    const [stuck] = casesWhere(state, isUnsaved);
    const reason = stuck === undefined ? undefined : draftOf(stuck).refusal;
    if (reason) return { kind: 'refused', reason };
    const unseen = casesWhere(state, ({ xml }, index) => xml !== (reviewed.get(index) ?? state.originals[index])?.xml);
    if (stuck !== undefined || unseen.length > 0) return { kind: 'stale' };
    try {
      takeInStatus(await completeSession(state.seenRevision));
      return undefined;
    } catch (error) {
      if (!hasStatus(error, 412)) throw error;
      await pullDrafts();
      return { kind: 'stale' };
    }
  });
}

/** Without the coder's confirmation, goes ahead only if no tab has changed anything. */
export function discardSession({ confirmed }: { confirmed: boolean }): Promise<Obstacle | undefined> {
  return attempt(async () => {
    if (!confirmed) {
      await pullDrafts();
      if (changedCases(useDrafts.getState()).length > 0) return { kind: 'stale' };
    }
    const status = await cancelSession();
    // They were given up on purpose, so the last page need not list them as left over.
    useDrafts.setState({ drafts: new Map() });
    takeInStatus(status);
    return undefined;
  });
}

let isUnderWay = false;

/** Discard and Close. Asks first if there is anything to lose. */
export async function requestDiscard(): Promise<void> {
  const { readOnly } = useSession.getState();
  if (!readOnly && changedCases(useDrafts.getState()).length > 0) return openDialog({ name: 'discard' });
  if (isUnderWay) return;
  isUnderWay = true;
  const obstacle = await discardSession({ confirmed: readOnly });
  isUnderWay = false;
  if (obstacle && isInPhase('working')) openDialog({ name: 'discard', obstacle });
}
