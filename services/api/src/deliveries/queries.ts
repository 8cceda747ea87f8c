import { type KeyRing, open } from '@casebridge/shared/crypto';
import { type Database, deliveries, deliveryAttempts, identityOf } from '@casebridge/shared/db';
import { and, desc, eq, getTableColumns, lt, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { notFound } from '../plumbing/api-error.ts';
import { type ListPage, pageOf } from '../plumbing/http/schemas.ts';
import type { delivery, deliveryDetail, deliveryFilter } from './schemas.ts';

/** True for a row of `deliveries` that a later result has overtaken, or is about to. */
export const SUPERSEDED = `exists (
  select from deliveries as later
  where later.instance_id = deliveries.instance_id and later.profile_id = deliveries.profile_id
    and later.position > deliveries.position and later.event_type = 'case.coded' and later.status <> 'FAILED')`;

export async function listDeliveries(
  db: Database,
  { profileId, sessionId, instanceId, status, cursor, limit }: z.output<typeof deliveryFilter>,
): Promise<ListPage<z.output<typeof delivery>>> {
  const rows = await db
    .select({
      ...getTableColumns(deliveries),
      superseded: sql<boolean>`status <> 'PENDING' and ${sql.raw(SUPERSEDED)}`,
    })
    .from(deliveries)
    .where(
      and(
        profileId ? eq(deliveries.profileId, profileId) : undefined,
        sessionId ? eq(deliveries.sessionId, sessionId) : undefined,
        instanceId ? eq(deliveries.instanceId, instanceId) : undefined,
        status ? eq(deliveries.status, status) : undefined,
        cursor === undefined ? undefined : lt(deliveries.position, cursor),
      ),
    )
    .orderBy(desc(deliveries.position))
    .limit(limit + 1);

  return pageOf(
    rows,
    limit,
    (row) => row.position,
    (row) => ({
      ...row,
      id: row.sessionId,
      createdAt: row.createdAt.toISOString(),
      nextAttemptAt: iso(row.nextAttemptAt),
      deliveredAt: iso(row.deliveredAt),
      failedAt: iso(row.failedAt),
      dismissedAt: iso(row.dismissedAt),
    }),
  );
}

export async function getDelivery(db: Database, id: string): Promise<z.output<typeof delivery>> {
  const [found] = (await listDeliveries(db, { sessionId: id, limit: 1 })).items;
  if (!found) throw notFound('delivery');
  return found;
}

export async function listAttempts(
  db: Database,
  keys: KeyRing,
  id: string,
): Promise<z.output<typeof deliveryDetail>['attemptLog']> {
  const rows = await db
    .select()
    .from(deliveryAttempts)
    .where(eq(deliveryAttempts.sessionId, id))
    .orderBy(deliveryAttempts.number);
  return rows.map((row) => ({
    ...row,
    startedAt: row.startedAt.toISOString(),
    nextAttemptAt: iso(row.nextAttemptAt),
    reply: row.reply && open(keys, identityOf('reply', id, row.number), row.reply).toString(),
  }));
}

function iso(time: Date | null): string | null {
  return time?.toISOString() ?? null;
}
