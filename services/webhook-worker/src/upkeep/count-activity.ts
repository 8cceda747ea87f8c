import { ALL_PROFILES, type Database, statement, transaction } from '@casebridge/shared/db';

// A row bears the time at which its statement began, so the latest seconds are not complete yet.
const SETTLED = `now() - interval '5 seconds'`;
const SLICE = `interval '6 hours'`;

const takeSlice = statement<object, { since: string; isLast: boolean }>(
  'take-slice-of-activity',
  `insert into task_marks (task, done_until)
   select 'activity', greatest(now() - interval '30 days', least(min(occurred_at), ${SETTLED})) from audit_events
   on conflict (task) do update set task = excluded.task
   returning done_until::text as since, done_until + ${SLICE} >= ${SETTLED} as "isLast"`,
);

// An attempt is stored when it ends, which is at most five minutes after it began.
// The action is hidden from its index, along which every result ever applied would be read.
const countSlice = statement<{ since: string }>(
  'count-activity',
  `with slice as (
     update task_marks set done_until = greatest(done_until, least(done_until + ${SLICE}, ${SETTLED}))
     where task = 'activity' returning done_until as until
   ), happened as (
     select profile_id, occurred_at as at, 1 as results, 0 as failures from audit_events
     where action || '' = 'session.applied' and occurred_at >= :since::timestamptz and occurred_at < (select until from slice)
     union all
     select (select profile_id from deliveries where session_id = attempt.session_id), at, 0, 1
     from delivery_attempts as attempt, lateral (select started_at + duration_ms * interval '1 ms' as at) as ended
     where (cause is not null or http_status >= 300) and at >= :since and at < (select until from slice)
       and started_at >= :since - interval '6 minutes' and started_at < (select until from slice)
   )
   insert into hourly_counts (profile_id, hour, results, failures)
   select coalesce(profile_id, '${ALL_PROFILES}'), date_trunc('hour', at, 'UTC') as hour, sum(results), sum(failures)
   from happened where profile_id is not null group by hour, rollup (profile_id)
   on conflict (profile_id, hour) do update
   set results = hourly_counts.results + excluded.results, failures = hourly_counts.failures + excluded.failures`,
);

/** Adds what has happened since the last time to the hourly counts. Neither Apply nor a delivery pays for the plots. */
export async function countActivity(db: Database): Promise<void> {
  for (let done = false; !done; ) {
    done = await transaction(db, async (tx) => {
      const [slice] = await takeSlice(tx, {});
      if (slice) await countSlice(tx, slice);
      return slice?.isLast ?? true;
    });
  }
}
