import type { Task } from '@casebridge/ui/scheduler';
import { isPassing } from '../base/api/api-error.ts';
import { serverNow } from '../base/api/request.ts';
import { fetchStatus } from '../base/api/session-calls.ts';
import { isHidden } from '../base/tab.ts';
import { useDrafts } from './draft-store.ts';
import { NOTHING_KNOWN, useLeftOver } from './left-over.ts';
import { openSession } from './open-session.ts';
import { casesToSend, pullDrafts, saveCase } from './save-drafts.ts';
import { isInPhase, takeInStatus, useSession } from './session-store.ts';
import { recall } from './tab-memory.ts';
import { closeDialog } from './view-store.ts';

const SAVE_AFTER_MS = 400;
const STATUS_EVERY_MS = 15_000;
const SHORTEST_GAP_MS = 1000;

function hasCasesToSend(): boolean {
  return !useSession.getState().readOnly && casesToSend().length > 0;
}

export const openTask: Task = {
  whileHidden: true,
  dueAt: () => (isInPhase('opening') ? 0 : undefined),
  run: openSession,
};

export const saveTask: Task = {
  whileHidden: true,
  dueAt() {
    if (!isInPhase('working') || !hasCasesToSend()) return undefined;
    return isHidden() ? 0 : useDrafts.getState().lastEditAt + SAVE_AFTER_MS;
  },
  async run() {
    const [index] = casesToSend();
    if (index !== undefined) await saveCase(index);
    useSession.setState({ offline: false });
  },
};

/** Notices other tabs' saves, and an end that came from elsewhere. */
export function createStatusTask(): Task & { lookSoon(): void } {
  let lastAt = Date.now();
  let gapMs = STATUS_EVERY_MS;
  return {
    lookSoon() {
      gapMs = SHORTEST_GAP_MS;
    },
    dueAt() {
      if (!isInPhase('working')) return undefined;
      const { expiresAt, offline } = useSession.getState();
      // While there is something to save, the saves themselves find out when the connection is back.
      if (offline) return hasCasesToSend() ? undefined : lastAt + SHORTEST_GAP_MS;
      const expiry = expiresAt - serverNow() + Date.now();
      return Math.max(lastAt + SHORTEST_GAP_MS, Math.min(lastAt + gapMs, expiry));
    },
    async run() {
      const status = await fetchStatus();
      takeInStatus(status);
      if (status.status === 'ACTIVE' && status.draftRevision !== useDrafts.getState().seenRevision) await pullDrafts();
      useSession.setState({ offline: false });
      lastAt = Date.now();
      gapMs = STATUS_EVERY_MS;
    },
  };
}

/** A failover has lost an Apply that was answered. This tab still has the work, so it opens the session again. */
function takeBackApply(): void {
  useLeftOver.setState(NOTHING_KNOWN);
  closeDialog();
  useSession.setState({ phase: { name: 'opening' }, delivery: undefined, isApplyLost: true });
}

/** The last requests after the end: they stop once the HIS has the result, or never will. */
export function createDeliveryTask(): Task {
  let nextAt = 0;
  let gapMs = 250;
  return {
    dueAt() {
      const { phase, delivery } = useSession.getState();
      const isApplied = phase.name === 'ended' && phase.status === 'COMPLETED';
      const isOpen = delivery === undefined || delivery?.status === 'PENDING';
      return isApplied && isOpen && recall().access && nextAt < Infinity ? nextAt : undefined;
    },
    async run() {
      try {
        const status = await fetchStatus();
        if (status.status !== 'COMPLETED') return takeBackApply();
        takeInStatus(status);
        gapMs = Math.min(gapMs * 2, STATUS_EVERY_MS);
        nextAt = Date.now() + gapMs;
      } catch (error) {
        if (isPassing(error)) throw error;
        nextAt = Infinity;
      }
    },
  };
}
