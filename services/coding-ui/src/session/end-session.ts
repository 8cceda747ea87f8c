import { ApiError, hasStatus, isPassing } from '../api/api-error.ts';
import { cancelSession, completeSession } from '../api/session-calls.ts';
import { scheduler } from '../background/background.ts';
import { isUnsaved } from '../drafts/case-draft.ts';
import { casesWhere, changedCases, draftOf, useDrafts } from '../drafts/draft-store.ts';
import { pullDrafts, saveEverything } from '../drafts/save-drafts.ts';
import { takeInFailure } from './failure.ts';
import { takeInStatus } from './session-store.ts';

/** Why the session did not end. */
export type Obstacle = { kind: 'stale' | 'offline' } | { kind: 'refused'; reason: string };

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
