import { type Database, profiles, refusals } from '@casebridge/shared/db';
import { and, desc, eq, getTableColumns, lt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { stayFilters } from '../audit/filters.ts';
import { ADMIN, counterPaging, type ListPage, pageOf, pageSchema, timestamp } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';

export const refusal = z
  .object({
    id: z.int(),
    occurredAt: timestamp,
    profileId: z.uuid().nullable().describe('For a token that was not accepted, the profile that it claimed.'),
    profileName: z.string().nullable(),
    issuer: z.string().nullable().describe('The issuer that the token claimed, when no profile fits it.'),
    status: z.int(),
    error: z.string(),
    cause: z.string(),
    instanceId: z.string().nullable().describe('Null when it was refused before its body was read.'),
    userEmail: z.string().nullable(),
    conflictSessionId: z.uuid().nullable().describe('The session that was in its way.'),
    requestId: z.string(),
  })
  .meta({ id: 'Refusal', description: 'A request for a session that was refused.' });

export async function listRefusals(
  db: Database,
  condition: SQL | undefined,
  limit: number,
): Promise<ListPage<z.output<typeof refusal>>> {
  const rows = await db
    .select({ ...getTableColumns(refusals), profileName: sql<string | null>`${profiles.settings}->>'name'` })
    .from(refusals)
    .leftJoin(profiles, eq(profiles.id, refusals.profileId))
    .where(condition)
    .orderBy(desc(refusals.id))
    .limit(limit + 1);
  return pageOf(
    rows,
    limit,
    (row) => row.id,
    (row) => ({ ...row, occurredAt: row.occurredAt.toISOString() }),
  );
}

export function refusalRoutes(app: App, db: Database): void {
  const { profileId, instanceId, requestId } = stayFilters;
  app.get(
    `${ADMIN}/refusals`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listRefusals',
        tags: ['Stays'],
        summary: 'See why sessions were not created, newest first',
        description: 'The last 100 of each profile and status are kept, for 30 days.',
        querystring: z.strictObject({ profileId, instanceId, requestId, ...counterPaging }),
        response: { 200: pageSchema(refusal) },
      },
    },
    ({ query }) => {
      const condition = and(
        query.profileId ? eq(refusals.profileId, query.profileId) : undefined,
        query.instanceId ? eq(refusals.instanceId, query.instanceId) : undefined,
        query.requestId ? eq(refusals.requestId, query.requestId) : undefined,
        query.cursor === undefined ? undefined : lt(refusals.id, query.cursor),
      );
      return listRefusals(db, condition, query.limit);
    },
  );
}
