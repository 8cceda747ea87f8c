import { type Database, statement } from '@casebridge/shared/db';

const forget = statement<object>(
  'forget-history',
  `with old as (delete from notices where resolved_at < now() - interval '30 days' returning id),
   reads as (delete from notice_reads where notice_id in (select id from old)),
   messages as (delete from notice_messages where notice_id in (select id from old)),
   refused as (delete from refusals where occurred_at < now() - interval '30 days')
   delete from hourly_counts where hour < now() - interval '31 days'`,
);

/** Drops what only served an operator's look at the last month. */
export async function forgetHistory(db: Database): Promise<void> {
  await forget(db, {});
}
