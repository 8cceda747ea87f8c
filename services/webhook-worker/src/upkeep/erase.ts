import { randomUUID } from 'node:crypto';
import { type Actor, auditFrom } from '@casebridge/shared/audit';
import { type Database, type Queryable, statement, transaction } from '@casebridge/shared/db';

const BATCH_ROWS = 200;

const STILL_NEEDED = `uncollected or coalesce(keep_until > now(), false) or stays_as_of is distinct from status or exists (
  select from deliveries where session_id = sessions.id and status <> 'DELIVERED' and dismissed_at is null)`;

const lockRetired = statement<object, { id: string }>(
  'lock-retired',
  `select retired.id from profiles, lateral (
     select id from sessions
     where profile_id = profiles.id and ended_at is not null and erased_at is null
       and ended_at < now() - (settings->'retentionDays')::int * interval '1 day' and not (${STILL_NEEDED})
     limit ${BATCH_ROWS} for update skip locked
   ) as retired limit ${BATCH_ROWS}`,
);

// It looks again, with the rows locked: a replay may have been committed since the first look began.
const erase = statement<Actor & { ids: string[] }>(
  'erase-sessions',
  `with erased as (
     update sessions set erased_at = now(), summary = null where id = any(:ids) and not (${STILL_NEEDED})
     returning id as session_id, profile_id
   ), documents as (
     delete from documents where session_id = any(array(select session_id from erased))
   ), drafts as (
     delete from draft_cases where session_id = any(array(select session_id from erased))
   ), replies as (
     update delivery_attempts set reply = null
     where session_id = any(array(select session_id from erased)) and reply is not null
   ) ${auditFrom('erased', "'session.erased'")}`,
);

/** Erases case data `retentionDays` after its session ended, but never while its result is undelivered. */
export async function eraseRetired(db: Database): Promise<void> {
  const actor: Actor = { actorType: 'SYSTEM', requestId: randomUUID() };
  async function eraseBatch(tx: Queryable): Promise<number> {
    const ids = (await lockRetired(tx, {})).map(({ id }) => id);
    if (ids.length > 0) await erase(tx, { ...actor, ids });
    return ids.length;
  }

  let found: number;
  do found = await transaction(db, eraseBatch);
  while (found === BATCH_ROWS);
}
