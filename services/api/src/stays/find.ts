import { auditEvents, type Database, deliveries, profiles, type SessionStatus, sessions } from '@casebridge/shared/db';
import { RECOVERING, type Standing, standingOf } from '@casebridge/shared/outbox';
import { and, desc, eq, getTableColumns, gte, lt, type SQL, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { isAmong, isOfStay, isUser } from '../audit/filters.ts';
import type { AuditParts } from '../audit/search.ts';
import { type ListPage, pageOf } from '../plumbing/http/schemas.ts';
import { explain } from './explain.ts';
import type { SessionSummary, sessionFilter } from './schemas.ts';

const { id, status, expiresAt, endedAt, createdAt } = sessions;
const { summary: _summary, launchHash: _launchHash, ...PLAIN_COLUMNS } = getTableColumns(sessions);

// A session is expired from the moment that its time is up, whether or not a worker has noticed.
const IS_OVERDUE = sql`(${endedAt} is null and ${expiresAt} <= now())`;
const HAS_STATUS: Record<SessionStatus, SQL> = {
  ACTIVE: sql`${endedAt} is null and ${expiresAt} > now()`,
  EXPIRED: sql`(${status} = 'EXPIRED' or ${IS_OVERDUE})`,
  COMPLETED: eq(status, 'COMPLETED'),
  CANCELLED: eq(status, 'CANCELLED'),
};

export function isTouchedBy(requestId: string): SQL {
  return isAmong(id, sql`select session_id from ${auditEvents} where request_id = ${requestId}`);
}

export async function findSessions(
  parts: AuditParts,
  filter: z.output<typeof sessionFilter>,
): Promise<ListPage<SessionSummary>> {
  const { profileId, user, requestId, since, until, cursor } = filter;
  const condition = and(
    await isOfStay(parts, filter),
    profileId ? eq(sessions.profileId, profileId) : undefined,
    user ? isUser(user, sessions.ownerSubject, sessions.ownerEmail) : undefined,
    requestId ? isTouchedBy(requestId) : undefined,
    filter.status && HAS_STATUS[filter.status],
    since && gte(createdAt, since),
    until && lt(createdAt, until),
    cursor
      ? sql`(${createdAt}, ${id}) < ((select created_at from sessions where id = ${cursor}), ${cursor})`
      : undefined,
  );
  return listSessions(parts.db, condition, filter.limit);
}

export async function listSessions(
  db: Database,
  condition: SQL | undefined,
  limit: number,
): Promise<ListPage<SessionSummary>> {
  const rows = await db
    .select({
      ...PLAIN_COLUMNS,
      isOverdue: sql<boolean>`${IS_OVERDUE}`,
      profileName: sql<string>`(select settings->>'name' from ${profiles} where profiles.id = sessions.profile_id)`,
      standing: sql<Standing | null>`case when deliveries.status = 'FAILED' then ${sql.raw(standingOf('sessions.id'))} end`,
      recovering: sql<boolean>`deliveries.recovering_since is not null and ${sql.raw(RECOVERING)}`,
      delivery: { status: deliveries.status, attempts: deliveries.attempts, dismissedAt: deliveries.dismissedAt },
    })
    .from(sessions)
    .leftJoin(deliveries, eq(deliveries.sessionId, id))
    .where(condition)
    .orderBy(desc(createdAt), desc(id))
    .limit(limit + 1);

  return pageOf(
    rows,
    limit,
    (row) => row.id,
    (stored) => {
      const row = stored.isOverdue ? { ...stored, status: 'EXPIRED' as const, endedAt: stored.expiresAt } : stored;
      return {
        ...row,
        explanation: explain(row),
        createdAt: row.createdAt.toISOString(),
        expiresAt: row.expiresAt.toISOString(),
        draftSavedAt: row.draftSavedAt?.toISOString() ?? null,
        endedAt: row.endedAt?.toISOString() ?? null,
        erasedAt: row.erasedAt?.toISOString() ?? null,
      };
    },
  );
}
