import i18next from 'i18next';
import { ApiError, hasStatus } from '../api/api-error.ts';
import { lookupTask } from '../catalogue/lookup-task.ts';
import { useDrafts } from '../drafts/draft-store.ts';
import { useReports } from '../findings/report-store.ts';
import { takeInFailure } from '../session/failure.ts';
import { isInPhase, useSession } from '../session/session-store.ts';
import { createScheduler } from './scheduler.ts';
import { createDeliveryTask, createStatusTask, openTask, saveTask } from './session-tasks.ts';

const statusTask = createStatusTask();

/** Every request that the coder did not ask for goes through here. */
export const scheduler = createScheduler({
  tasks: [openTask, saveTask, statusTask, lookupTask, createDeliveryTask()],
  isHidden: () => document.hidden,
  onFailure(error, task) {
    // Coding goes on without a catalogue, so a failed lookup says nothing about the session unless access is gone.
    const isAboutSession = task !== lookupTask || hasStatus(error, 401);
    // While a new link is being opened, any other task's answer is to the old one.
    const isOutdated = task !== openTask && isInPhase('opening');
    if (isAboutSession && !isOutdated) takeInFailure(error);
    return error instanceof ApiError && error.body.retryAfter ? error.body.retryAfter * 1000 : undefined;
  },
});

function catchUp(): void {
  statusTask.lookSoon();
  scheduler.retryNow();
}

export function startBackground(): void {
  useDrafts.subscribe(scheduler.wake);
  useReports.subscribe(scheduler.wake);
  i18next.on('languageChanged', scheduler.wake);
  useSession.subscribe((now, before) => {
    const isBackOnline = before.offline && !now.offline;
    if (isBackOnline || now.phase !== before.phase) scheduler.retryNow();
    else scheduler.wake();
  });
  document.addEventListener('visibilitychange', catchUp);
  window.addEventListener('focus', catchUp);
  window.addEventListener('online', catchUp);
  scheduler.wake();
}
