// The order of results. A stay's sessions stand in the order of session_stays.ended_at, and an instanceId's deliveries
// in that of created_at. Both are the same value, so two deliveries can never wait for each other.
//
// The lookups are scalar subqueries, not EXISTS: PostgreSQL then probes an index for each row, and never joins whole tables.
import { type Database, type Queryable, statement, transaction } from '../db/index.ts';

/** Whether later results have been applied for none of a session's stays, for all of them, or for some. */
export type Standing = 'CURRENT' | 'SUPERSEDED' | 'PARTLY_SUPERSEDED';

// A lock for each stay would let one large document fill PostgreSQL's table of locks, so stays share this many.
const LANES = 64;

function lockLanes(profileId: string, lanes: string): string {
  return `select count(pg_advisory_xact_lock(hashtext(${profileId}::text), lane)) from (${lanes} order by lane) as lanes`;
}

/** The SQL that locks the order of a profile's stays until the commit. `stays` is a table with a column `stay`. */
export function lockStays(profileId: string, stays: string): string {
  return lockLanes(profileId, `select distinct get_byte(stay, 15) % ${LANES} as lane from ${stays}`);
}

const lockProfile = statement<{ profileId: string }>(
  'lock-order',
  lockLanes(':profileId::uuid', `select generate_series(0, ${LANES - 1}) as lane`),
);

/**
 * A transaction in which none of the profile's sessions ends. Deliveries go back into the queue only in one, so a new
 * result is either seen to supersede them, or finds them ahead of it.
 */
export function inOrder<Result>(
  db: Database,
  profileId: string,
  work: (tx: Queryable) => Promise<Result>,
): Promise<Result> {
  return transaction(db, async (tx) => {
    await lockProfile(tx, { profileId });
    return work(tx);
  });
}

const LATER_RESULTS = `select true from session_stays as later
  where later.stay = own.stay and later.ended_at > own.ended_at and later.coded`;

/** About `own`, a row of session_stays: the stay has a later result, whatever became of that. */
export const IS_RECODED = `coalesce((${LATER_RESULTS} limit 1), false)`;

/** The SQL for a session's Standing. An event without a result overwrites nothing, so it is never partly superseded. */
export function standingOf(sessionId: `${string}.${string}`): string {
  return `(select case count(*) filter (where ${IS_RECODED})
                    when 0 then 'CURRENT' when count(*) then 'SUPERSEDED'
                    else case when bool_or(own.coded) then 'PARTLY_SUPERSEDED' else 'CURRENT' end
                  end
           from session_stays as own where own.session_id = ${sessionId})`;
}

// What follows is about a row of `deliveries`.

function isQueued(delivery: string): string {
  return `(${delivery}.status = 'PENDING' and ${delivery}.next_attempt_at is not null)`;
}

/** It will be attempted without anyone asking again. Only such a delivery holds up later ones. */
export const IS_QUEUED = isQueued('deliveries');

// Compared as a range, which fits one index only. In a young table, that of the profile alone can look as good.
const INSTANCE = '(deliveries.instance_id, deliveries.profile_id)';

/** An earlier delivery with its instanceId, or with one of its stays, is queued or being sent. */
export const IS_BEHIND = `(
  coalesce((select bool_or(${isQueued('same')} and same.created_at < deliveries.created_at) from deliveries as same
            where (same.instance_id, same.profile_id) between ${INSTANCE} and ${INSTANCE}), false)
  or coalesce((
    select true from session_stays as own
    where own.session_id = deliveries.session_id and (
      select true from session_stays as earlier
      where earlier.stay = own.stay and earlier.ended_at < own.ended_at
        and ((select ${isQueued('other')} from deliveries as other where other.session_id = earlier.session_id)
             or earlier.session_id in (select session_id from delivery_leases))
      order by earlier.ended_at desc limit 1)
    limit 1), false))`;

/** The hospital may hold a later result for one of its stays: one that has not simply been waiting behind it. */
export const IS_OVERTAKEN = `coalesce((
  select ${standingOf('deliveries.session_id')} <> 'CURRENT' from session_stays as own
  where own.session_id = deliveries.session_id and (
    ${LATER_RESULTS} and later.ended_at > coalesce(deliveries.forced_at, '-infinity')
      and ((select ${isQueued('other')} and other.attempts = 0 from deliveries as other
            where other.session_id = later.session_id) is not true
           or (select collected_at is not null from sessions where id = later.session_id))
    limit 1)
  limit 1), false)`;

/** The SQL for the time up to which a profile has ended sessions whose stays are not recorded yet. */
export function unplacedUntil(profileId: string): string {
  return `(select coalesce(max(ended_at), '-infinity') from sessions
           where sessions.profile_id = ${profileId} and stays_as_of is distinct from sessions.status)`;
}

/** Its own stays, or those of a later session, are not recorded yet. */
export const IS_UNPLACED = `deliveries.created_at <= ${unplacedUntil('deliveries.profile_id')}`;
