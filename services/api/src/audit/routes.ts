import { AUDIT_ACTIONS } from '@casebridge/shared/audit';
import { auditEvents, type Database } from '@casebridge/shared/db';
import { and, desc, eq, lt } from 'drizzle-orm';
import { z } from 'zod';
import { ADMIN, counterPaging, pageOf, pageSchema, timestamp, uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';

const auditEvent = z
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
    sessionId: z.uuid().nullable(),
    requestId: z.string(),
    detail: z.record(z.string(), z.unknown()).nullable(),
  })
  .meta({ id: 'AuditEvent' });

export function auditRoutes(app: App, db: Database): void {
  app.get(
    `${ADMIN}/audit-events`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listAuditEvents',
        tags: ['Audit'],
        summary: 'See who did what, newest first',
        querystring: z.object({
          profileId: uuid.optional(),
          sessionId: uuid.optional(),
          action: z.enum(AUDIT_ACTIONS).optional(),
          ...counterPaging,
        }),
        response: { 200: pageSchema(auditEvent) },
      },
    },
    async ({ query: { profileId, sessionId, action, cursor, limit } }) => {
      const filter = and(
        profileId ? eq(auditEvents.profileId, profileId) : undefined,
        sessionId ? eq(auditEvents.sessionId, sessionId) : undefined,
        action ? eq(auditEvents.action, action) : undefined,
        cursor === undefined ? undefined : lt(auditEvents.id, cursor),
      );
      const rows = await db
        .select()
        .from(auditEvents)
        .where(filter)
        .orderBy(desc(auditEvents.id))
        .limit(limit + 1);
      return pageOf(
        rows,
        limit,
        (row) => row.id,
        (row) => ({ ...row, occurredAt: row.occurredAt.toISOString() }),
      );
    },
  );
}
