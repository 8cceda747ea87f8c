import { type Database, statement } from '@casebridge/shared/db';

// The recursion steps through the index from one profile's earliest pending delivery to the next
// profile's, so its cost grows with neither the backlog nor the history.
export const findDueProfiles = statement<object, { profileId: string }>(
  'sweep',
  `with recursive lapsed as (
     delete from delivery_leases
     where (profile_id, slot) in (select profile_id, slot from delivery_leases where expires_at < now() for update skip locked)
   ), earliest as (
     (select profile_id, next_attempt_at from deliveries where status = 'PENDING' order by profile_id, next_attempt_at limit 1)
     union all
     select following.* from earliest, lateral (
       select profile_id, next_attempt_at from deliveries
       where status = 'PENDING' and profile_id > earliest.profile_id order by profile_id, next_attempt_at limit 1
     ) as following
   )
   select profile_id as "profileId" from earliest where next_attempt_at <= now()`,
);

/** Frees what dead workers held, and finds what the queue has lost or never heard of. */
export async function sweep(db: Database, wake: (profileId: string) => void): Promise<void> {
  for (const { profileId } of await findDueProfiles(db, {})) wake(profileId);
}
