import { type Actor, auditFrom } from '@casebridge/shared/audit';
import { type Database, type Queryable, statement } from '@casebridge/shared/db';
import { GIVE_UP, STOPPED_FOR, standingOf } from '@casebridge/shared/outbox';
import { conflict } from '../plumbing/api-error.ts';
import { getProfile } from '../profiles/store.ts';
import { getDelivery } from './queries.ts';

/** The SQL that gives up the deliveries, and the results without one, that meet these conditions. */
function givingUp(delivery: string, result: string): string {
  return `with given_up as (
     update deliveries set ${GIVE_UP} where status <> 'DELIVERED' and dismissed_at is null and ${delivery}
     returning session_id, profile_id
   ), unwanted as (
     update sessions set uncollected = false where uncollected and ${result} returning id as session_id, profile_id
   ), dismissed as (select * from given_up union all select * from unwanted)
   ${auditFrom('dismissed', "'delivery.dismissed'")} returning session_id`;
}

// It has failed, or waits for something that may never come: a release, an address, or a key that is lost.
const IS_STOPPED = `(next_attempt_at is null or ${STOPPED_FOR} in ('NO_ADDRESS', 'FAULT'))`;

const giveUpOne = statement<Actor & { id: string; stoppedOnly: boolean }, { session_id: string }>(
  'dismiss-delivery',
  givingUp(`session_id = :id and (${IS_STOPPED} or not :stoppedOnly)`, 'id = :id'),
);

const giveUpAll = statement<
  Actor & { profileId: string; before?: Date; supersededOnly: boolean },
  { session_id: string }
>(
  'dismiss-undelivered',
  givingUp(
    `profile_id = :profileId and created_at < coalesce(:before::timestamptz, 'infinity')
     and (not :supersededOnly or next_attempt_at is null and ${standingOf('deliveries.session_id')} = 'SUPERSEDED')`,
    `profile_id = :profileId and ended_at < coalesce(:before::timestamptz, 'infinity')
     and (not :supersededOnly or ${standingOf('sessions.id')} = 'SUPERSEDED')`,
  ),
);

/** Gives a result up in whatever state, so that it no longer alerts, holds back erasure, or blocks a deletion. */
export async function giveUp(db: Queryable, actor: Actor, id: string): Promise<void> {
  await giveUpOne(db, { ...actor, id, stoppedOnly: false });
}

export async function dismiss(db: Database, actor: Actor, id: string): Promise<void> {
  if ((await getDelivery(db, id)).dismissedAt) return;
  const [dismissed] = await giveUpOne(db, { ...actor, id, stoppedOnly: true });
  if (!dismissed)
    throw conflict('Only a failed delivery, or one that waits for RESTORE, NO_ADDRESS or FAULT, can be dismissed.');
}

export async function dismissUndelivered(
  db: Database,
  actor: Actor,
  range: { profileId: string; before?: Date; supersededOnly: boolean },
): Promise<number> {
  await getProfile(db, range.profileId);
  return (await giveUpAll(db, { ...actor, ...range })).length;
}
