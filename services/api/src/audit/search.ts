import { AUDIT_ACTIONS } from '@casebridge/shared/audit';
import type { KeyRing } from '@casebridge/shared/crypto';
import { auditEvents, type Database, sessions } from '@casebridge/shared/db';
import { and, desc, eq, getTableColumns, gte, lt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { type ListPage, pageOf, timestamp, uuid } from '../plumbing/http/schemas.ts';
import { isAmong, isOfStay, isUser, stayFilters } from './filters.ts';

export const auditEvent = z
  .object({
    id: z.int(),
    occurredAt: timestamp,
    action: z.string(),
    actorType: z
      .enum(auditEvents.actorType.enumValues)
      .describe("`LINK` is whoever held the link of this user's session."),
    actorSubject: z.string().nullable(),
    actorEmail: z.string().nullable(),
    profileId: z.uuid().nullable(),
    profileName: z.string().nullable(),
    sessionId: z.uuid().nullable(),
    instanceId: z.string().nullable(),
    requestId: z.string(),
    detail: z.record(z.string(), z.unknown()).nullable(),
  })
  .meta({ id: 'AuditEvent' });
export type AuditEvent = z.output<typeof auditEvent>;

export const auditFilter = z.strictObject({
  ...stayFilters,
  sessionId: uuid.optional(),
  action: z.enum(AUDIT_ACTIONS).optional(),
});
export type AuditFilter = z.output<typeof auditFilter>;

export interface AuditParts {
  db: Database;
  keys: KeyRing;
}

export async function searchAudit(
  parts: AuditParts,
  { cursor, limit, ...filter }: AuditFilter & { cursor?: number; limit: number },
): Promise<ListPage<AuditEvent>> {
  const { id, occurredAt } = auditEvents;
  // Along the ids, the search for an old stretch of time would read through everything since.
  const byTime = filter.since || filter.until;
  const older = byTime
    ? sql`(${occurredAt}, ${id}) < ((select occurred_at from audit_events where id = ${cursor}), ${cursor})`
    : sql`${id} < ${cursor}`;
  const rows = await parts.db
    .select({
      ...getTableColumns(auditEvents),
      profileName: sql<string | null>`(select settings->>'name' from profiles where profiles.id = profile_id)`,
      instanceId: sql<string | null>`(select instance_id from sessions where sessions.id = session_id)`,
    })
    .from(auditEvents)
    .where(and(await conditionOf(parts, filter), cursor === undefined ? undefined : older))
    .orderBy(...(byTime ? [desc(occurredAt)] : []), desc(id))
    .limit(limit + 1);
  return pageOf(
    rows,
    limit,
    (row) => row.id,
    (row) => ({ ...row, occurredAt: row.occurredAt.toISOString() }),
  );
}

async function conditionOf(parts: AuditParts, filter: AuditFilter): Promise<SQL | undefined> {
  const { profileId, sessionId, action, user, requestId, since, until } = filter;
  const stay = await isOfStay(parts, filter);
  return and(
    profileId ? eq(auditEvents.profileId, profileId) : undefined,
    sessionId ? eq(auditEvents.sessionId, sessionId) : undefined,
    action ? eq(auditEvents.action, action) : undefined,
    requestId ? eq(auditEvents.requestId, requestId) : undefined,
    user ? isUser(user, auditEvents.actorSubject, auditEvents.actorEmail) : undefined,
    stay && isAmong(auditEvents.sessionId, sql`select id from ${sessions} where ${stay}`),
    since && gte(auditEvents.occurredAt, since),
    until && lt(auditEvents.occurredAt, until),
  );
}
