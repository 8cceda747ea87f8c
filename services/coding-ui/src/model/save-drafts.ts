import { hasStatus, isPassing } from '../base/api/api-error.ts';
import { fetchDraft, putCase } from '../base/api/session-calls.ts';
import { isReadyToSend, received, refused, sent } from './case-draft.ts';
import { casesWhere, draftOf, takeInOtherTabs, updateDraft, useDrafts } from './draft-store.ts';
import { useSession } from './session-store.ts';

export function casesToSend(): number[] {
  return casesWhere(useDrafts.getState(), isReadyToSend);
}

/** All of it each time: after a failover, the revisions that this tab has seen may stand for other saves. */
export async function pullDrafts(): Promise<void> {
  takeInOtherTabs(await fetchDraft());
}

/** Sends one case. A refusal of its text is an outcome kept on the case; any other failure rejects. */
export async function saveCase(index: number): Promise<void> {
  const { xml, saved } = draftOf(index);
  updateDraft(index, sent);
  try {
    const { revision, expiresAt } = await putCase(index, { xml, baseRevision: saved.revision });
    updateDraft(index, (draft) => received(draft, { xml, revision }));
    // Any other step means that another tab saved, or that saves were lost. The next look at the status then pulls.
    useDrafts.setState(({ seenRevision }) => ({ seenRevision: revision === seenRevision + 1 ? revision : 0 }));
    useSession.setState({ expiresAt: Date.parse(expiresAt) });
  } catch (error) {
    if (hasStatus(error, 412)) {
      await pullDrafts();
      const { conflict, saved: savedNow } = draftOf(index);
      if (conflict || savedNow.revision !== saved.revision) return;
    } else if (hasStatus(error, 400, 413) && !isPassing(error)) {
      return updateDraft(index, (draft) => refused(draft, xml, error.message));
    }
    throw error;
  }
}

export async function saveEverything(): Promise<void> {
  for (let [index] = casesToSend(); index !== undefined; [index] = casesToSend()) await saveCase(index);
}
