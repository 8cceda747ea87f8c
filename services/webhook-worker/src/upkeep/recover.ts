import { randomUUID } from 'node:crypto';
import { type Actor, auditFrom } from '@casebridge/shared/audit';
import { type Database, statement } from '@casebridge/shared/db';
import { GIVE_UP, inOrder, PROFILE_WAITS_FOR, RECOVERY_START, REQUEUE, standingOf } from '@casebridge/shared/outbox';

const LONGEST_WAIT = `interval '15 minutes'`;

// The receiver has taken another delivery since this one failed. One that fails all the same waits ever longer.
const IS_ANSWERED = `failed_at < last_success
  and (recoveries = 0 or failed_at + least(first_wait * 2 ^ least(recoveries, 20), ${LONGEST_WAIT}) <= now())`;

// A probe waits half as long as the outage has lasted, so the waits grow without being counted. A changed profile may
// be a mended one, and is probed at once.
const OUTAGES = `
  select * from (
    select id as profile_id, updated_at, ${RECOVERY_START} as start,
           (settings->'webhookRetryBaseMs')::int * interval '1 ms' as first_wait,
           (select max(delivered_at) from deliveries where profile_id = profiles.id) as last_success
    from profiles where (settings->'webhookRecoveryHours')::float > 0 and ${PROFILE_WAITS_FOR} is null
  ) as profile, lateral (
    select bool_or(${IS_ANSWERED}) as answered,
           max(failed_at) - min(recovering_since) > 2 * ${LONGEST_WAIT} as lasting,
           bool_and(status = 'FAILED') and (
             max(failed_at) < updated_at or
             max(failed_at) + least(greatest((max(failed_at) - min(recovering_since)) / 2, first_wait), ${LONGEST_WAIT}) <= now()
           ) as probe_due
    from deliveries where profile_id = profile.profile_id and recovering_since > start
  ) as outage
  where (answered or probe_due)`;

const selectDue = statement<object, { profile_id: string }>('select-recoveries', OUTAGES);

// The failures are not counted anew, so each gets one attempt, and holds up later results no longer than that.
const requeue = statement<Actor & { profileId: string }>(
  'recover',
  `with outage as (
     ${OUTAGES} and profile_id = :profileId
   ), failed as (
     select session_id, instance_id, created_at, failed_at, coalesce(${IS_ANSWERED}, false) as answered,
            ${standingOf('deliveries.session_id')} as standing
     from deliveries, outage
     where deliveries.profile_id = :profileId and recovering_since > start and status = 'FAILED'
     for update of deliveries
   ), probe as (
     -- The oldest. In a lasting outage they take turns, in case it is only that one which the receiver cannot take.
     select session_id from (
       select distinct on (instance_id) * from failed where standing = 'CURRENT' order by instance_id, created_at
     ) as first_of_instance, outage
     where probe_due and not coalesce(outage.answered, false)
     order by case when lasting then failed_at else created_at end limit 1
   ), requeued as (
     update deliveries set ${REQUEUE}, recoveries = recoveries + (session_id not in (select * from probe))::int
     where session_id = any(array(select session_id from failed where answered and standing = 'CURRENT' union select * from probe))
   ), left_to_a_person as (
     update deliveries set recovering_since = null
     where session_id = any(array(select session_id from failed where standing = 'PARTLY_SUPERSEDED'))
   ), needless as (
     update deliveries set ${GIVE_UP}
     where session_id = any(array(select session_id from failed where standing = 'SUPERSEDED'))
     returning session_id, profile_id
   ) ${auditFrom('needless', "'delivery.dismissed'")}`,
);

/** For `webhookRecoveryHours`, sends again what failed for a cause that may pass: all once the receiver is back, else one. */
export async function recover(db: Database, wake: (profileId: string) => void): Promise<void> {
  for (const { profile_id: profileId } of await selectDue(db, {})) {
    await inOrder(db, profileId, (tx) => requeue(tx, { actorType: 'SYSTEM', requestId: randomUUID(), profileId }));
    wake(profileId);
  }
}
