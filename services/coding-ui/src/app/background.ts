import type { Task } from '@casebridge/ui/scheduler';
import i18next from 'i18next';
import { ApiError, hasStatus } from '../base/api/api-error.ts';
import { scheduler } from '../base/tab.ts';
import { useDrafts } from '../model/draft-store.ts';
import { earlierDraftTask, useEarlierDraft } from '../model/earlier-draft.ts';
import { leftOverTask } from '../model/left-over.ts';
import { lookupTask } from '../model/lookup-task.ts';
import { useReports } from '../model/report-store.ts';
import { isInPhase, takeInFailure, useSession } from '../model/session-store.ts';
import { createDeliveryTask, createStatusTask, openTask, saveTask } from '../model/session-tasks.ts';

const statusTask = createStatusTask();

function onFailure(error: unknown, task: Task): number | undefined {
  // Coding goes on without a catalogue, so a failed lookup says nothing about the session unless access is gone.
  const isAboutSession = task !== lookupTask || hasStatus(error, 401);
  // While a new link is being opened, any other task's answer is to the old one.
  const isOutdated = task !== openTask && isInPhase('opening');
  if (isAboutSession && !isOutdated) takeInFailure(error);
  return error instanceof ApiError && error.body.retryAfter ? error.body.retryAfter * 1000 : undefined;
}

function catchUp(): void {
  statusTask.lookSoon();
  scheduler.retryNow();
}

export function startBackground(): void {
  useDrafts.subscribe(scheduler.wake);
  useReports.subscribe(scheduler.wake);
  useEarlierDraft.subscribe(scheduler.wake);
  i18next.on('languageChanged', scheduler.wake);
  useSession.subscribe((now, before) => {
    const isBackOnline = before.offline && !now.offline;
    if (isBackOnline || now.phase !== before.phase) scheduler.retryNow();
    else scheduler.wake();
  });
  document.addEventListener('visibilitychange', catchUp);
  window.addEventListener('focus', catchUp);
  window.addEventListener('online', catchUp);
  scheduler.start({
    tasks: [openTask, saveTask, statusTask, earlierDraftTask, lookupTask, leftOverTask, createDeliveryTask()],
    onFailure,
  });
}
