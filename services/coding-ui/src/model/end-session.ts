import { ApiError, hasStatus, isPassing } from '../base/api/api-error.ts';
import { cancelSession, completeSession, type Proof, type SessionStatus } from '../base/api/session-calls.ts';
import { scheduler } from '../base/tab.ts';
import { isUnsaved } from './case-draft.ts';
import { casesWhere, changedCases, type Drafts, draftOf, resultOf, useDrafts } from './draft-store.ts';
import { useLeftOver } from './left-over.ts';
import { pullDrafts, saveEverything } from './save-drafts.ts';
import type { Obstacle } from './session-store.ts';
import { isInPhase, takeInFailure, takeInStatus, useSession } from './session-store.ts';
import { openDialog } from './view-store.ts';

const APPLY_TRIES = 3;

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

/** The digest of the result. A page on plain http has no means to make one, and sends the result itself. */
async function proofOf(state: Drafts): Promise<Proof> {
  const data = resultOf(state);
  if (!crypto.subtle) return { data, draftRevision: state.seenRevision };
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(data)));
  return { resultSha256: Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') };
}

function endHere(status: SessionStatus): undefined {
  useLeftOver.setState({ ownEnding: 'done' });
  takeInStatus(status);
}

/** Applies exactly what the review showed when it was confirmed, or nothing. */
export function applySession(): Promise<Obstacle | undefined> {
  const reviewed = useDrafts.getState().drafts;
  return attempt(async () => {
    // If the server's draft is another, it has either lost saves, which are made again, or has some that were not shown.
    for (let tries = 0; tries < APPLY_TRIES; tries++) {
      await saveEverything();
      const state = useDrafts.getState();
      const [stuck] = casesWhere(state, isUnsaved);
      const reason = stuck === undefined ? undefined : draftOf(stuck).refusal;
      if (reason) return { kind: 'refused', reason };
      const unseen = casesWhere(
        state,
        ({ xml }, index) => xml !== (reviewed.get(index) ?? state.originals[index])?.xml,
      );
      if (stuck !== undefined || unseen.length > 0) break;
      try {
        return endHere(await completeSession(await proofOf(state)));
      } catch (error) {
        if (hasStatus(error, 409)) useLeftOver.setState({ ownEnding: 'overtaken' });
        if (!hasStatus(error, 412)) throw error;
        await pullDrafts();
      }
    }
    return { kind: 'stale' };
  });
}

/** Without the coder's confirmation, goes ahead only if no tab has changed anything. */
export function discardSession({ confirmed }: { confirmed: boolean }): Promise<Obstacle | undefined> {
  return attempt(async () => {
    if (!confirmed) {
      await pullDrafts();
      if (changedCases(useDrafts.getState()).length > 0) return { kind: 'stale' };
    }
    return endHere(await cancelSession());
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
