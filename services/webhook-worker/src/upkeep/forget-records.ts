import { type Database, recordRetention, statement, TABLES } from '@casebridge/shared/db';

const BATCH_ROWS = 500;
const CUTOFF = `(select now() - days * interval '1 day' from record_retention)`;

/** Found in the schema, so that a new table cannot be left out. The audit trail has its own, guarded way. */
const DELETE_THEIR_ROWS = TABLES.filter(({ name }) => name !== 'audit_events')
  .filter(({ columns }) => columns.some(({ name }) => name === 'session_id'))
  .map(({ name }) => `${name}_gone as (delete from ${name} where session_id = any(array(select id from forgotten)))`);

// Without this session, an earlier result that can still be replayed would pass for the latest, and overwrite it.
const OUTDATES_ANOTHER = `coalesce(
  (select true from session_stays as own, session_stays as earlier
   where own.session_id = sessions.id and earlier.stay = own.stay and earlier.ended_at < own.ended_at
     and (select erased_at is null from sessions as other where other.id = earlier.session_id) limit 1),
  (select true from sessions as other
   where other.profile_id = sessions.profile_id and other.stays_as_of is distinct from other.status
     and other.ended_at < sessions.ended_at limit 1),
  false)`;

// Only erased sessions go, and none is erased while its result is undelivered.
const forgetSessions = statement<object, { count: number }>(
  'forget-sessions',
  `with forgotten as (
     delete from sessions where id = any(array(
       select id from sessions
       where created_at < ${CUTOFF} and ended_at < ${CUTOFF} and erased_at is not null and not ${OUTDATES_ANOTHER}
       order by created_at limit ${BATCH_ROWS} for update skip locked
     )) returning id
   ), ${DELETE_THEIR_ROWS.join(', ')}
   select count(*)::int as count from forgotten`,
);

const forgetEvents = statement<object, { count: number }>(
  'forget-audit-events',
  `select forget_audit_events(${BATCH_ROWS}) as count`,
);

const forgetAuthors = statement<object, { count: number }>(
  'forget-authors',
  `with forgotten as (
     update profile_versions set actor_subject = null, actor_email = null where (profile_id, version) in (
       select profile_id, version from profile_versions
       where created_at < ${CUTOFF} and coalesce(actor_subject, actor_email) is not null
       limit ${BATCH_ROWS} for update skip locked
     ) returning version
   ) select count(*)::int as count from forgotten`,
);

/** Deletes who did what, once it is older than the retention that `casebridge migrate --keep-records` has set. */
export async function forgetRecords(db: Database): Promise<void> {
  if ((await db.$count(recordRetention)) === 0) return;
  for (const forget of [forgetSessions, forgetEvents, forgetAuthors]) {
    let found: number | undefined;
    do found = (await forget(db, {}))[0]?.count;
    while (found === BATCH_ROWS);
  }
}
