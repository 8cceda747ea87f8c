import { randomUUID } from 'node:crypto';
import { type Actor, auditFrom } from '../audit/index.ts';
import { type Database, statement } from '../db/index.ts';

export interface Restored {
  profileId: string;
  name: string;
  /** Sessions that were open, and how many of them have a draft. */
  expired: number;
  drafts: number;
  held: number;
}

const DRAFTS_KEPT_DAYS = 7;

const secure = statement<Actor, Restored>(
  'secure-restored',
  `with expired as (
     -- With no webhook: the hospital may hold this session's result, and must not hear that it ran out.
     update sessions
     set status = 'EXPIRED', expires_at = least(expires_at, now()), ended_at = least(expires_at, now()),
         keep_until = case when draft_revision > 0 then now() + interval '${DRAFTS_KEPT_DAYS} days' end
     where ended_at is null
     returning id as session_id, profile_id, draft_revision > 0 as drafted
   ), held as (
     update deliveries set held_for = 'RESTORE', held_because = null, next_attempt_at = null, recovering_since = null
     where status = 'PENDING' or status = 'FAILED' and dismissed_at is null
     returning profile_id
   ), freed as (
     delete from delivery_leases
   ), audited as (${auditFrom('expired', "'session.expired'")})
   select profile_id as "profileId", (select settings->>'name' from profiles where id = profile_id) as name,
          count(drafted)::int as expired, count(*) filter (where drafted)::int as drafts,
          count(*) filter (where drafted is null)::int as held
   from (select profile_id, drafted from expired union all select profile_id, null from held) as changed
   group by profile_id order by name`,
);

// Only connections older than this process, since one that it has just closed may linger.
const selectOthers = statement<{ uptime: number }, { pid: number }>(
  'select-connected-services',
  `select pid from pg_stat_activity
   where datname = current_database() and application_name = 'casebridge' and backend_start < now() - :uptime * interval '1 s'`,
);

export async function isInUse(db: Database): Promise<boolean> {
  return (await selectOthers(db, { uptime: process.uptime() })).length > 0;
}

/**
 * Makes a database that has gone back in time safe to use. It cannot know what the hospitals got meanwhile, so no open
 * session may be applied a second time under its idempotency key, and nothing undelivered may go out unasked.
 */
export function secureRestored(db: Database): Promise<Restored[]> {
  return secure(db, { actorType: 'SYSTEM', actorSubject: 'restore', requestId: randomUUID() });
}
