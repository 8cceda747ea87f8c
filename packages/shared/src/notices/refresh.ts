import { type Database, statement, transaction } from '../db/index.ts';
import { CONDITIONS, NOTICE_KINDS } from './conditions.ts';

// Whoever comes meanwhile waits for this row's lock, and then finds the work done.
const takeTurn = statement<{ maxAgeMs: number }, { task: string }>(
  'take-turn-at-notices',
  `insert into task_marks (task, done_until) values ('notices', now())
   on conflict (task) do update set done_until = now()
   where task_marks.done_until not between now() - :maxAgeMs * interval '1 ms' and clock_timestamp()
   returning task`,
);

const ALL_CONDITIONS = NOTICE_KINDS.map((kind) => `select '${kind}', * from (${CONDITIONS[kind].holdsFor}) as found`);

// Kinds that this release does not know are left to the one that does. With no parameter, it is planned only once.
const reconcile = statement<object>(
  'reconcile-notices',
  `with holding as (
     select * from (${ALL_CONDITIONS.join(' union all ')}) as found (kind, subject, profile_id, facts)
     where profile_id is null or (select deleted_at is null from profiles where id = profile_id)
   ), compared as (
     select open.id, open.facts as known, holding.*
     from holding full join (select * from notices where resolved_at is null and kind = any('{${NOTICE_KINDS}}')) as open
       on open.kind = holding.kind and open.subject = holding.subject
   ), opened as (
     insert into notices (kind, subject, profile_id, facts)
     select kind, subject, profile_id, facts from compared where id is null
   )
   update notices
   set facts = coalesce(compared.facts, known), resolved_at = case when compared.kind is null then now() end
   from compared where notices.id = compared.id and compared.facts is distinct from known`,
);

/** Opens a notice for each condition that has begun to hold and resolves the others, unless a process just has. */
export function refreshNotices(db: Database, maxAgeMs: number): Promise<void> {
  return transaction(db, async (tx) => {
    const [turn] = await takeTurn(tx, { maxAgeMs });
    if (turn) await reconcile(tx, {});
  });
}
