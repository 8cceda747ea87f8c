import { type Database, notices, statement } from '@casebridge/shared/db';
import { CONDITIONS, NOTICE_KINDS, SEVERITIES } from '@casebridge/shared/notices';
import { DESTINATION, storableText } from '@casebridge/shared/profiles';
import { and, inArray, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { notice, presentNotice } from '../notices/store.ts';
import { type ListPage, limit, pageOf, pageSchema, timestamp, uuid } from '../plumbing/http/schemas.ts';
import { activity, readActivity } from './activity.ts';

const HOURS = 24;
const WORST_FIRST = SEVERITIES.flatMap((severity) =>
  NOTICE_KINDS.filter((kind) => CONDITIONS[kind].severity === severity),
);

export const overviewFilter = z
  .object({
    order: z.enum(['id', 'trouble']).default('id').describe('`trouble` goes by the worst open notice, then by name.'),
    name: storableText(200).optional().describe('A part of the name, in any letter case.'),
    profileId: uuid.optional(),
    limit,
    cursor: z.string().optional().describe('The `nextCursor` of the page before.'),
  })
  .refine(({ order, cursor }) => cursor === undefined || (order === 'id' ? z.regexes.guid : /^\d{1,9}$/).test(cursor), {
    path: ['cursor'],
    error: 'must be the nextCursor of the page before',
  });

const standing = z.object({
  profileId: z.uuid(),
  name: z.string(),
  enabled: z.boolean(),
  paused: z.boolean(),
  polls: z.boolean().describe('It has neither a `webhookUrl` nor a connector.'),
  usesConnector: z.boolean(),
  openSessions: z.int(),
  pending: z.int(),
  held: z.int().describe('Of the pending ones, those that are held back on our side.'),
  failed: z.int().describe('Without those dismissed.'),
  uncollected: z.int().describe('Results without a webhook that the HIS has not fetched.'),
  oldestPendingSeconds: z.int().nullable(),
});

const hospital = standing
  .extend({
    lastSuccessAt: timestamp.nullable(),
    connectorSeenAt: timestamp.nullable().describe('When a connector last called, if one ever did.'),
    trouble: z.enum(SEVERITIES).nullable().describe('The severity of its worst open notice.'),
    notices: z.array(notice.pick({ id: true, kind: true, severity: true, title: true })).describe('The open ones.'),
    activity: activity.describe(`The last ${HOURS} hours.`),
  })
  .meta({ id: 'HospitalOverview' });

export const overviewPage = pageSchema(hospital)
  .extend({
    total: z.int().describe('The hospitals on all pages.'),
    troubled: z.int().describe('Those of them that have an open notice.'),
  })
  .describe('One page.');

type Standing = z.output<typeof standing> & { lastSuccessAt: Date | null; connectorSeenAt: Date | null };

const selectStandings = statement<{ ids: string[] }, Standing>(
  'select-standings',
  `select id as "profileId", settings->>'name' as name, (settings->'enabled')::boolean as enabled,
          (settings->'webhookPaused')::boolean as paused, ${DESTINATION} is null as polls, waiting.*,
          (${DESTINATION} = 'CONNECTOR') is true as "usesConnector",
          (select count(*)::int from sessions
           where profile_id = profiles.id and status = 'ACTIVE' and view_of is null and expires_at > now()) as "openSessions",
          (select count(*)::int from deliveries
           where profile_id = profiles.id and status = 'FAILED' and dismissed_at is null) as failed,
          (select count(*)::int from sessions where profile_id = profiles.id and uncollected) as uncollected,
          (select max(delivered_at) from deliveries where profile_id = profiles.id) as "lastSuccessAt",
          (select last_seen_at from connectors where profile_id = profiles.id) as "connectorSeenAt"
   from unnest(:ids::uuid[]) with ordinality as page (id, place) join profiles using (id),
   lateral (select count(*)::int as pending, count(held_for)::int as held,
                   extract(epoch from now() - min(created_at))::int as "oldestPendingSeconds"
            from deliveries where profile_id = profiles.id and status = 'PENDING') as waiting
   order by place`,
);

// The order needs only names and notices, so nothing is counted for a hospital that is not on the page.
const selectPage = statement<
  { profileId?: string; name?: string; byTrouble: boolean; afterId?: string; skipped: number; count: number },
  { total: number; troubled: number; ids: string[] }
>(
  'select-overview-page',
  `with matching as (
     -- Grouped, not joined: a plan that expects few profiles would compare each with every notice.
     select id, min(name) as name, min(rank) as rank from (
       select id, lower(settings->>'name') as name, null as rank from profiles
       where deleted_at is null and (id = :profileId or :profileId is null)
         and (strpos(lower(settings->>'name'), lower(:name)) > 0 or :name is null)
       union all
       select profile_id, null, array_position('{${WORST_FIRST}}', kind) from notices where resolved_at is null
     ) as parts group by id having min(name) is not null
   )
   select count(*)::int as total, count(rank)::int as troubled,
          array(select id from matching where id > :afterId or :afterId is null
                order by case when :byTrouble then rank end, case when :byTrouble then name end, id
                offset :skipped limit :count) as ids
   from matching`,
);

async function choosePage(
  db: Database,
  { order, name, profileId, cursor, limit }: z.output<typeof overviewFilter>,
): Promise<ListPage<string> & { total: number; troubled: number }> {
  const byTrouble = order === 'trouble';
  const skipped = byTrouble ? Number(cursor ?? 0) : 0;
  const place = { byTrouble, skipped, afterId: byTrouble ? undefined : cursor, count: limit + 1 };
  const [{ ids, ...totals } = { ids: [], total: 0, troubled: 0 }] = await selectPage(db, { profileId, name, ...place });
  const cursorOf = (id: string): string | number => (byTrouble ? skipped + limit : id);
  return { ...totals, ...pageOf(ids, limit, cursorOf, (id) => id) };
}

export async function readOverview(
  db: Database,
  filter: z.output<typeof overviewFilter>,
): Promise<z.output<typeof overviewPage>> {
  const { items: ids, ...page } = await choosePage(db, filter);
  const [standings, open, hours] = await Promise.all([
    selectStandings(db, { ids }),
    db
      .select()
      .from(notices)
      .where(and(isNull(notices.resolvedAt), inArray(notices.kind, NOTICE_KINDS), inArray(notices.profileId, ids))),
    readActivity(db, ids, HOURS),
  ]);
  const worstFirst = open.map(presentNotice).sort((a, b) => WORST_FIRST.indexOf(a.kind) - WORST_FIRST.indexOf(b.kind));
  const noticesOf = Map.groupBy(worstFirst, ({ profileId }) => profileId);

  const items = standings.map((row) => {
    const own = noticesOf.get(row.profileId) ?? [];
    return {
      ...row,
      lastSuccessAt: row.lastSuccessAt?.toISOString() ?? null,
      connectorSeenAt: row.connectorSeenAt?.toISOString() ?? null,
      trouble: own[0]?.severity ?? null,
      notices: own,
      activity: hours.of(row.profileId),
    };
  });
  return { ...page, items };
}
