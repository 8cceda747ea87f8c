import { type Database, statement } from '@casebridge/shared/db';
import { IS_BEHIND, PROFILE_WAITS_FOR } from '@casebridge/shared/outbox';
import { LOOK_PAST } from '../delivery/claim.ts';

const DUE = `deliveries where profile_id = profiles.id and status = 'PENDING' and next_attempt_at <= now()
  and session_id not in (select session_id from delivery_leases)`;

// Those that can go are found first and locked afterwards, since finding them may take long.
const putFirst = statement<object, { profile_id: string }>(
  'move-up',
  `with blocked as materialized (
     select id, front from profiles, lateral (
       select count(*) as waiting, min(next_attempt_at) as front
       from (select * from ${DUE} order by next_attempt_at limit ${LOOK_PAST}) as deliveries where ${IS_BEHIND}
     ) as head
     where ${PROFILE_WAITS_FOR} is null and waiting > ${LOOK_PAST} / 2
   ), moved as (
     update deliveries
     set next_attempt_at = next_attempt_at - (now() - (select front from blocked where id = profile_id)) - interval '1 us'
     where session_id = any(array(
       select session_id from deliveries where session_id = any(array(
         select ready.session_id from blocked as profiles, lateral (
           select session_id from ${DUE} and next_attempt_at >= front and not ${IS_BEHIND}
         ) as ready
       )) and next_attempt_at <= now()
       for update skip locked))
     returning profile_id
   )
   select distinct profile_id from moved`,
);

/** Where deliveries that wait for earlier ones fill the front of a profile's queue, moves the others ahead of them. */
export async function moveUp(db: Database, wake: (profileId: string) => void): Promise<void> {
  for (const { profile_id } of await putFirst(db, {})) wake(profile_id);
}
