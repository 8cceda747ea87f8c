import { type Database, statement } from '@casebridge/shared/db';
import { z } from 'zod';

const HOUR_MS = 3_600_000;

export const activity = z.object({
  results: z.array(z.int()).describe('Sessions applied in each hour. The last is the running one.'),
  failures: z.array(z.int()).describe('Failed attempts in each hour.'),
});
type Activity = z.output<typeof activity>;

const selectCounts = statement<
  { profileIds: string[]; since: Date; hours: number },
  { profileId: string; hours: number[]; results: number[]; failures: number[] }
>(
  'select-hourly-counts',
  `select wanted.id as "profileId", counts.* from unnest(:profileIds::uuid[]) as wanted (id), lateral (
     select array_agg((extract(epoch from hour - :since::timestamptz) / 3600)::int) as hours,
            array_agg(results) as results, array_agg(failures) as failures
     from hourly_counts where profile_id = wanted.id and hour >= :since and hour < :since + :hours * interval '1 hour'
     having count(*) > 0
   ) as counts`,
);

/** The last hours of these profiles, and when the first of those hours began. */
export async function readActivity(
  db: Database,
  profileIds: string[],
  hours: number,
): Promise<{ since: Date; of(profileId: string): Activity }> {
  const since = new Date((Math.floor(Date.now() / HOUR_MS) - hours + 1) * HOUR_MS);
  const rows = new Map((await selectCounts(db, { profileIds, since, hours })).map((row) => [row.profileId, row]));

  function series(profileId: string, name: keyof Activity): number[] {
    const row = rows.get(profileId);
    const values = new Array<number>(hours).fill(0);
    for (const [index, hour] of row?.hours.entries() ?? []) values[hour] = row?.[name][index] ?? 0;
    return values;
  }
  return { since, of: (id) => ({ results: series(id, 'results'), failures: series(id, 'failures') }) };
}
