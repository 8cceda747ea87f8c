import type { Actor } from '@casebridge/shared/audit';
import type { KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import { type Ending, endSession, eventFor, prepareEnding } from '@casebridge/shared/outbox';
import type { Notifier } from '@casebridge/shared/queue';
import type { Metrics } from '../metrics.ts';
import { ApiError, forbidden } from '../plumbing/api-error.ts';
import type { Partner } from '../plumbing/auth/caller.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import type { Text } from '../plumbing/offload/packed-text.ts';
import { isStoredJob, sealResultJob } from './document-jobs.ts';
import { editableSession, reloaded, requireActive, type Session, visibleSession } from './session.ts';
import { loadBase, loadCurrent } from './stored-document.ts';

export interface FinishParts {
  db: Database;
  keys: KeyRing;
  offload: Offload;
  notifier: Notifier;
  metrics: Pick<Metrics, 'sessionChanged'>;
}

/** Apply. */
export async function completeSession(
  parts: FinishParts,
  caller: Partner,
  actor: Actor,
  request: { id: string; data?: Text; draftRevision?: number },
): Promise<Session> {
  const { db, keys, offload } = parts;
  const { data } = request;
  let session = await editableSession(db, caller, request.id);

  // The loop comes round again only if the session ended, or a draft was saved, since it was read.
  while (session.status !== 'COMPLETED') {
    requireActive(session);
    const { summary, draftRevision } = session;
    if (!summary) throw new ApiError('DATA_ERASED');
    if ((request.draftRevision ?? draftRevision) !== draftRevision) throw new ApiError('STALE_DRAFT');

    const result = data ?? (await loadCurrent(db, session));
    const eventType = eventFor(caller.profile, session, 'COMPLETED');
    const size = data?.length ?? session.documentChars;
    const ending = await offload(sealResultJob, { keys, session: { ...session, summary }, eventType, result }, size);
    const ended = await finish(parts, session, { ...ending, draftRevision }, actor);
    if (ended) return ended;
    session = await reloaded(db, session);
  }

  // A 200 says that the caller's result is safe, which is not true of a second, different one.
  const size = session.documentChars + (data?.length ?? 0);
  const isRepeat =
    data === undefined
      ? (request.draftRevision ?? session.draftRevision) === session.draftRevision
      : await offload(isStoredJob, { keys, stored: await loadBase(db, session), xml: data }, size);
  if (isRepeat) return session;
  throw new ApiError('SESSION_CLOSED', { status: 'COMPLETED', message: 'It was completed with another result.' });
}

/** Discard, or Close. */
export async function cancelSession(parts: FinishParts, caller: Partner, actor: Actor, id: string): Promise<Session> {
  let session = await visibleSession(parts.db, caller, id);
  if (session.ownerSubject !== caller.subject && caller.role !== 'coder') {
    throw forbidden("Only a coder may cancel another user's session.");
  }

  while (session.status !== 'CANCELLED') {
    requireActive(session);
    const eventType = eventFor(caller.profile, session, 'CANCELLED');
    const ending = prepareEnding(parts.keys, session, { outcome: 'CANCELLED', eventType });
    session = (await finish(parts, session, ending, actor)) ?? (await reloaded(parts.db, session));
  }
  return session;
}

async function finish(
  parts: FinishParts,
  session: Session,
  ending: Ending,
  actor: Actor,
): Promise<Session | undefined> {
  if (!(await endSession(parts.db, ending, actor))) return undefined;
  if (ending.eventType) parts.notifier.wake(session.profileId);
  parts.metrics.sessionChanged(session.profileId, ending.outcome === 'COMPLETED' ? 'applied' : 'discarded');
  return { ...session, status: ending.outcome, delivery: ending.eventType ? { status: 'PENDING', attempts: 0 } : null };
}
