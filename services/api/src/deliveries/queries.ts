import { type KeyRing, open } from '@casebridge/shared/crypto';
import { type Database, deliveries, deliveryAttempts, identityOf, sessions } from '@casebridge/shared/db';
import {
  IS_OVERTAKEN,
  IS_QUEUED,
  RECOVERING,
  type Standing,
  standingOf,
  WAITING_FOR,
  type Wait,
} from '@casebridge/shared/outbox';
import { and, desc, eq, getTableColumns, gt, lt, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { notFound } from '../plumbing/api-error.ts';
import { type ListPage, pageOf } from '../plumbing/http/schemas.ts';
import type { delivery, deliveryDetail, deliveryFilter, uncollectedFilter, uncollectedResult } from './schemas.ts';

// A queued delivery goes out ahead of the later results that wait behind it, so these do not count.
const STANDING = `case when ${IS_QUEUED} and not ${IS_OVERTAKEN} then 'CURRENT' else ${standingOf('deliveries.session_id')} end`;

const EXPLANATIONS: Partial<Record<Wait, string>> = {
  NO_ADDRESS: 'The profile has no webhookUrl',
  NO_CONNECTOR: "The hospital's connector is not connected",
  RESTORE: 'The database was restored. Replay it, unless the hospital has received a later result since the backup',
  UPGRADE: 'A worker is still reading which stays the sessions of the previous release hold',
};

export async function listDeliveries(
  db: Database,
  { profileId, sessionId, instanceId, status, cursor, limit }: z.output<typeof deliveryFilter>,
): Promise<ListPage<z.output<typeof delivery>>> {
  const rows = await db
    .select({
      ...getTableColumns(deliveries),
      standing: sql<Standing>`${sql.raw(STANDING)}`,
      waitingFor: sql<Wait | null>`${sql.raw(WAITING_FOR)}`,
      recovering: sql<boolean>`${sql.raw(RECOVERING)}`,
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
      ...showStanding(row.standing),
      id: row.sessionId,
      heldBecause: (row.waitingFor && EXPLANATIONS[row.waitingFor]) ?? row.heldBecause,
      recovering: row.recovering && row.standing === 'CURRENT',
      restored: row.heldFor === 'RESTORE',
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

export async function listUncollected(
  db: Database,
  { profileId, cursor, limit }: z.output<typeof uncollectedFilter>,
): Promise<ListPage<z.output<typeof uncollectedResult>>> {
  const rows = await db
    .select({
      id: sessions.id,
      profileId: sessions.profileId,
      instanceId: sessions.instanceId,
      endedAt: sessions.endedAt,
      standing: sql<Standing>`${sql.raw(standingOf('sessions.id'))}`,
    })
    .from(sessions)
    .where(
      and(
        sql`uncollected`,
        profileId ? eq(sessions.profileId, profileId) : undefined,
        cursor ? gt(sessions.id, cursor) : undefined,
      ),
    )
    .orderBy(sessions.id)
    .limit(limit + 1);
  return pageOf(
    rows,
    limit,
    (row) => row.id,
    (row) => ({ ...row, ...showStanding(row.standing), appliedAt: iso(row.endedAt) }),
  );
}

function showStanding(standing: Standing): { superseded: boolean; partlySuperseded: boolean } {
  return { superseded: standing === 'SUPERSEDED', partlySuperseded: standing === 'PARTLY_SUPERSEDED' };
}

function iso(time: Date | null): string | null {
  return time?.toISOString() ?? null;
}
