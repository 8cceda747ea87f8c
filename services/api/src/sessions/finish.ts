import type { Actor } from '@casebridge/shared/audit';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, statement } from '@casebridge/shared/db';
import { type Ending, endSession, eventFor, prepareEnding } from '@casebridge/shared/outbox';
import type { Profile } from '@casebridge/shared/profiles';
import type { Notifier } from '@casebridge/shared/queue';
import type { Metrics } from '../metrics.ts';
import { ApiError, forbidden } from '../plumbing/api-error.ts';
import type { Partner } from '../plumbing/auth/caller.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import type { Text } from '../plumbing/offload/packed-text.ts';
import { digestJob, type StoredDocument, sealResultJob } from './document-jobs.ts';
import { editableSession, reloaded, requireActive, type Session, visibleSession } from './session.ts';
import { loadBase, loadCurrent, loadDrafted } from './stored-document.ts';

export interface FinishParts {
  db: Database;
  keys: KeyRing;
  offload: Offload;
  notifier: Notifier;
  metrics: Pick<Metrics, 'sessionChanged'>;
}

interface Wanted {
  id: string;
  data?: Text;
  draftRevision?: number;
  resultSha256?: string;
}

/** Apply. */
export async function completeSession(
  parts: FinishParts,
  caller: Partner,
  actor: Actor,
  request: Wanted,
): Promise<Session> {
  const { db, keys, offload } = parts;
  const { data, resultSha256: sha256 } = request;
  let session = await editableSession(db, caller, request.id);

  // The loop comes round again only if the session ended, or a draft was saved, since it was read.
  while (session.status !== 'COMPLETED') {
    requireActive(session);
    const { summary, draftRevision } = session;
    if (!summary) throw new ApiError('DATA_ERASED');
    if ((request.draftRevision ?? draftRevision) !== draftRevision) throw new ApiError('STALE_DRAFT');

    const result = data ?? (await loadCurrent(db, session));
    const event = eventFor(caller.profile, session, 'COMPLETED');
    const size = data?.length ?? session.documentChars;
    const ending = await offload(
      sealResultJob,
      { keys, session: { ...session, summary }, event, result, sha256 },
      size,
    );
    const ended = await finish(parts, session, { ...ending, draftRevision }, actor);
    if (ended) return ended;
    session = await reloaded(db, session);
  }

  // A 200 says that the caller's result is safe, which is not true of a second, different one.
  if (await isRepeat(parts, session, request)) return session;
  throw new ApiError('SESSION_CLOSED', { status: 'COMPLETED', message: 'It was completed with another result.' });
}

/** Whether a completed session's result is what this request would have sent. */
async function isRepeat({ db, keys, offload }: FinishParts, session: Session, request: Wanted): Promise<boolean> {
  const { data, resultSha256, draftRevision = session.draftRevision } = request;
  const size = session.documentChars + (data?.length ?? 0);
  const digestOf = (document: Text | StoredDocument): Promise<string> => offload(digestJob, { keys, document }, size);

  let wanted = data === undefined ? resultSha256 : await digestOf(data);
  if (wanted === undefined) {
    if (draftRevision !== session.draftRevision) return false;
    // It brings no work of its own and no draft is left behind, so nothing can be missing from the result.
    if (draftRevision === 0 && request.draftRevision === undefined) return true;
    wanted = await digestOf(await loadDrafted(db, session));
  }
  return wanted === (await digestOf(await loadBase(db, session)));
}

const giveUpDraft = statement<{ id: string }>(
  'give-up-draft',
  'update draft_cases set given_up = true where session_id = :id',
);

/** Discard, or Close. */
export async function cancelSession(parts: FinishParts, caller: Partner, actor: Actor, id: string): Promise<Session> {
  const session = await visibleSession(parts.db, caller, id);
  const isOwner = session.ownerSubject === caller.subject;
  if (!isOwner && caller.role !== 'coder') throw forbidden("Only a coder may cancel another user's session.");

  const cancelled = await cancel(parts, caller.profile, actor, session);
  if (isOwner && session.status === 'ACTIVE' && session.draftRevision > 0) await giveUpDraft(parts.db, { id });
  return cancelled;
}

/** Cancels whoever's session. Its draft is offered to its owner again. */
export async function cancel(parts: FinishParts, profile: Profile, actor: Actor, found: Session): Promise<Session> {
  let session = found;
  while (session.status !== 'CANCELLED') {
    requireActive(session);
    const event = eventFor(profile, session, 'CANCELLED');
    const ending = prepareEnding(parts.keys, session, { outcome: 'CANCELLED', event });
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
  if (!(await endSession(parts.db, ending, actor, session.profileId))) return undefined;
  if (ending.eventType) parts.notifier.wake(session.profileId);
  parts.metrics.sessionChanged(session.profileId, ending.outcome === 'COMPLETED' ? 'applied' : 'discarded');
  return { ...session, status: ending.outcome, delivery: ending.eventType ? { status: 'PENDING', attempts: 0 } : null };
}
