import { changedCases, useDrafts } from '../drafts/draft-store.ts';
import { discardSession } from '../session/end-session.ts';
import { isInPhase, useSession } from '../session/session-store.ts';
import { openDialog } from '../workbench/view-store.ts';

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
