import { type Actor, auditFrom } from '@casebridge/shared/audit';
import { type Database, statement } from '@casebridge/shared/db';
import type { Notifier } from '@casebridge/shared/queue';
import { ApiError, conflict } from '../plumbing/api-error.ts';
import { getProfile } from '../profiles/store.ts';
import { getDelivery, SUPERSEDED } from './queries.ts';

export interface MendParts {
  db: Database;
  notifier: Notifier;
}

const START_AFRESH = `status = 'PENDING', failures = 0, next_attempt_at = now(), failed_at = null, dismissed_at = null`;

// The session's row is locked, so that retention cannot erase the body between this check and the commit.
const replayOne = statement<Actor & { id: string; force: boolean }, { session_id: string }>(
  'replay-one',
  `with kept as (select id from sessions where id = :id and erased_at is null for share),
   replayed as (
     update deliveries set ${START_AFRESH}
     where session_id = (select id from kept) and (:force or status = 'PENDING' or not ${SUPERSEDED})
     returning session_id, profile_id
   ) ${auditFrom('replayed', "'delivery.replayed'")} returning session_id`,
);

const replayAll = statement<Actor & { profileId: string; since?: Date }, { replayed: number; superseded: number }>(
  'replay-failed',
  `with failed as (
     select session_id, ${SUPERSEDED} as superseded from deliveries
     where profile_id = :profileId and status = 'FAILED' and dismissed_at is null
       and failed_at >= coalesce(:since::timestamptz, '-infinity')
     for update
   ), replayed as (
     update deliveries set ${START_AFRESH} where session_id in (select session_id from failed where not superseded)
     returning session_id, profile_id
   ), audited as (${auditFrom('replayed', "'delivery.replayed'")})
   select count(*) filter (where not superseded)::int as replayed, count(*) filter (where superseded)::int as superseded
   from failed`,
);

const dismissOne = statement<Actor & { id: string }, { session_id: string }>(
  'dismiss-delivery',
  `with dismissed as (
     update deliveries set dismissed_at = coalesce(dismissed_at, now()) where session_id = :id and status = 'FAILED'
     returning session_id, profile_id
   ) ${auditFrom('dismissed', "'delivery.dismissed'")} returning session_id`,
);

const dismissAll = statement<Actor & { profileId: string; before: Date }, { session_id: string }>(
  'dismiss-undelivered',
  `with given_up as (
     update deliveries
     set status = 'FAILED', failed_at = coalesce(failed_at, now()), next_attempt_at = null, dismissed_at = now()
     where profile_id = :profileId and status <> 'DELIVERED' and dismissed_at is null and created_at < :before
     returning session_id, profile_id
   ), unwanted as (
     update sessions set uncollected = false where profile_id = :profileId and uncollected and ended_at < :before
     returning id as session_id, profile_id
   ), dismissed as (select * from given_up union all select * from unwanted)
   ${auditFrom('dismissed', "'delivery.dismissed'")} returning session_id`,
);

/** Sends a delivery again, with the same key and body and a fresh set of retries. */
export async function replay({ db, notifier }: MendParts, actor: Actor, id: string, force: boolean): Promise<void> {
  const { profileId } = await getDelivery(db, id);
  await getProfile(db, profileId);
  const [replayed] = await replayOne(db, { ...actor, id, force });
  if (replayed) return notifier.wake(profileId);
  if (force || !(await getDelivery(db, id)).superseded) throw new ApiError('DATA_ERASED');
  throw conflict('A later result for this instanceId supersedes it. Send force: true to overwrite that result.');
}

export async function replayFailed(
  { db, notifier }: MendParts,
  actor: Actor,
  range: { profileId: string; since?: Date },
): Promise<{ replayed: number; superseded: number }> {
  await getProfile(db, range.profileId);
  const [counts = { replayed: 0, superseded: 0 }] = await replayAll(db, { ...actor, ...range });
  notifier.wake(range.profileId);
  return counts;
}

/** Gives a failed delivery up, so that it no longer alerts, holds case data back from erasure, or blocks a deletion. */
export async function dismiss(db: Database, actor: Actor, id: string): Promise<void> {
  await getDelivery(db, id);
  const [dismissed] = await dismissOne(db, { ...actor, id });
  if (!dismissed) throw conflict('Only a failed delivery can be dismissed.');
}

export async function dismissUndelivered(
  db: Database,
  actor: Actor,
  range: { profileId: string; before: Date },
): Promise<number> {
  await getProfile(db, range.profileId);
  return (await dismissAll(db, { ...actor, ...range })).length;
}
