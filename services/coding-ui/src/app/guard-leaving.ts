import { OUTLIVE_PAGE_BYTES } from '../base/api/request.ts';
import { commitTyping } from '../base/focus.ts';
import { isReadyToSend, isUnsaved } from '../model/case-draft.ts';
import { useDrafts } from '../model/draft-store.ts';
import { casesToSend, saveCase } from '../model/save-drafts.ts';
import { isInPhase, useSession } from '../model/session-store.ts';
import { recall, remember } from '../model/tab-memory.ts';
import { useView } from '../model/view-store.ts';

/** Whether one last request, sent as the page goes, can be trusted with all that is unsaved. */
function isSafeToLeave(): boolean {
  if (isInPhase('ended')) return !recall().unsaved?.length;
  const unsaved = [...useDrafts.getState().drafts.values()].filter(isUnsaved);
  if (unsaved.length === 0) return true;
  const isSmall = unsaved.reduce((sum, { xml }) => sum + xml.length, 0) < OUTLIVE_PAGE_BYTES / 2;
  const isPlain = unsaved.every((draft) => isReadyToSend(draft) && draft.unanswered.length === 0);
  return isInPhase('working') && !useSession.getState().offline && isSmall && isPlain;
}

export function guardLeaving(): void {
  window.addEventListener('beforeunload', (event) => {
    commitTyping();
    const { selected, listInFront } = useView.getState();
    if (isInPhase('working')) remember({ openCase: listInFront && selected === 0 ? undefined : selected });
    if (!isSafeToLeave()) event.preventDefault();
  });
  // The scheduler's timers do not fire any more. If this fails, the tab's memory still has the edits after a reload.
  window.addEventListener('pagehide', () => {
    commitTyping();
    if (isInPhase('working')) for (const index of casesToSend()) saveCase(index).catch(() => undefined);
  });
}
