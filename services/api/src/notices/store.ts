import { type Database, noticeReads, notices, profiles, statement } from '@casebridge/shared/db';
import { CONDITIONS, NOTICE_KINDS, type NoticeKind, refreshNotices, SEVERITIES } from '@casebridge/shared/notices';
import { and, desc, eq, getTableColumns, inArray, isNotNull, isNull, lt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { notFound } from '../plumbing/api-error.ts';
import { counterPaging, type ListPage, pageOf, timestamp, uuid } from '../plumbing/http/schemas.ts';

export const notice = z
  .object({
    id: z.int(),
    kind: z.enum(NOTICE_KINDS),
    severity: z.enum(SEVERITIES),
    profileId: z.uuid().nullable().describe('Null when it concerns no single hospital.'),
    profileName: z.string().nullable(),
    title: z.string(),
    advice: z.string().describe('What to do.'),
    openedAt: timestamp,
    resolvedAt: timestamp.nullable().describe('When its condition ceased to hold.'),
    read: z.boolean().describe('By the caller.'),
  })
  .meta({ id: 'Notice', description: 'A condition that needs an operator, for as long as it holds.' });

export const noticeFilter = z.strictObject({
  status: z.enum(['OPEN', 'RESOLVED']).optional(),
  profileId: uuid.optional(),
  unread: z.enum(['true', 'false']).optional(),
  ...counterPaging,
});

const MAX_AGE_MS = 1000;

/** Brings notices up to date before they are read, since a missing worker is one of the things that they must show. */
export function noticeRefresher(db: Database): () => Promise<void> {
  let latest = { at: -Infinity, done: Promise.resolve() };
  return () => {
    const now = performance.now();
    if (now - latest.at > MAX_AGE_MS) latest = { at: now, done: refreshNotices(db, MAX_AGE_MS) };
    return latest.done;
  };
}

const isKnown = inArray(notices.kind, NOTICE_KINDS);

function isReadBy(operator: string): SQL<boolean> {
  return sql`exists (select from ${noticeReads} where notice_id = notices.id and operator = ${operator})`;
}

export function presentNotice(row: typeof notices.$inferSelect): Omit<z.output<typeof notice>, 'profileName' | 'read'> {
  const kind = row.kind as NoticeKind;
  const { severity, title, advice } = CONDITIONS[kind];
  const times = { openedAt: row.openedAt.toISOString(), resolvedAt: row.resolvedAt?.toISOString() ?? null };
  return { ...row, ...times, kind, severity, title: title(row.facts), advice: advice(row.facts) };
}

export async function listNotices(
  db: Database,
  operator: string,
  { status, profileId, unread, cursor, limit }: z.output<typeof noticeFilter>,
): Promise<ListPage<z.output<typeof notice>>> {
  const rows = await db
    .select({
      ...getTableColumns(notices),
      // No join: without statistics, it would be made for every notice and not for the page.
      profileName: sql<string | null>`(select settings->>'name' from ${profiles} where id = notices.profile_id)`,
      read: isReadBy(operator),
    })
    .from(notices)
    .where(
      and(
        isKnown,
        status && (status === 'OPEN' ? isNull : isNotNull)(notices.resolvedAt),
        profileId ? eq(notices.profileId, profileId) : undefined,
        unread && eq(isReadBy(operator), unread === 'false'),
        cursor === undefined ? undefined : lt(notices.id, cursor),
      ),
    )
    .orderBy(desc(notices.id))
    .limit(limit + 1);

  return pageOf(
    rows,
    limit,
    (row) => row.id,
    (row) => ({ ...row, ...presentNotice(row) }),
  );
}

export function countUnread(db: Database, operator: string): Promise<number> {
  return db.$count(notices, and(isKnown, isNull(notices.resolvedAt), sql`not ${isReadBy(operator)}`));
}

const insertReads = statement<{ operator: string; id?: number }, { found: boolean; marked: number }>(
  'mark-notices-read',
  `with meant as (select id from notices where id = :id or :id is null order by id),
   marked as (
     insert into notice_reads (notice_id, operator) select id, :operator from meant on conflict do nothing returning 1
   ) select exists (select from meant) as found, (select count(*)::int from marked) as marked`,
);

/** Marks one notice, or all. Returns how many were unread. */
export async function markRead(db: Database, operator: string, id?: number): Promise<number> {
  const [row] = await insertReads(db, { operator, id });
  if (id !== undefined && !row?.found) throw notFound('notice');
  return row?.marked ?? 0;
}
