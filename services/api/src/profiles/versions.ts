import type { Actor, AuditAction } from '@casebridge/shared/audit';
import { type Database, profileVersions, type Queryable } from '@casebridge/shared/db';
import { type ProfileSettings, profileSettings } from '@casebridge/shared/profiles';
import { and, desc, eq, lt } from 'drizzle-orm';
import type { z } from 'zod';
import { notFound } from '../plumbing/api-error.ts';
import { type ListPage, pageOf } from '../plumbing/http/schemas.ts';
import { changedFields, type ProfileContent } from './apply-change.ts';
import type { profileVersion } from './schemas.ts';

interface NewVersion {
  profileId: string;
  version: number;
  action: AuditAction;
  restoredFrom?: number;
  before?: ProfileContent;
  after: ProfileContent;
}

/** Call this in the transaction that makes the change. */
export async function recordVersion(
  tx: Queryable,
  { actorSubject, actorEmail }: Actor,
  { before, after, ...version }: NewVersion,
): Promise<void> {
  const changedSecrets = changedFields(before?.secrets ?? {}, after.secrets);
  await tx
    .insert(profileVersions)
    .values({ ...version, actorSubject, actorEmail, settings: after.settings, changedSecrets });
}

export async function settingsAt(db: Database, profileId: string, version: number): Promise<ProfileSettings> {
  const [row] = await db
    .select({ settings: profileVersions.settings })
    .from(profileVersions)
    .where(and(eq(profileVersions.profileId, profileId), eq(profileVersions.version, version)));
  if (!row) throw notFound('version');
  return profileSettings.parse(row.settings);
}

export async function listVersions(
  db: Database,
  profileId: string,
  { cursor, limit }: { cursor?: number; limit: number },
): Promise<ListPage<z.output<typeof profileVersion>>> {
  const older = cursor === undefined ? undefined : lt(profileVersions.version, Math.min(cursor, 2 ** 31 - 1));
  const rows = await db
    .select()
    .from(profileVersions)
    .where(and(eq(profileVersions.profileId, profileId), older))
    .orderBy(desc(profileVersions.version))
    .limit(limit + 1);

  return pageOf(
    rows,
    limit,
    (row) => row.version,
    (row) => {
      // Read through the schema, so that a field which a later release added shows as no change.
      const is: Record<string, unknown> = profileSettings.parse(row.settings);
      const earlier = rows[rows.indexOf(row) + 1];
      const was: Record<string, unknown> = earlier ? profileSettings.parse(earlier.settings) : is;
      const changes = changedFields(was, is).map((field) => ({ field, from: was[field], to: is[field] }));
      return { ...row, createdAt: row.createdAt.toISOString(), changes };
    },
  );
}
