import { randomUUID } from 'node:crypto';
import { type Actor, type AuditAction, recordAudit } from '@casebridge/shared/audit';
import { type KeyRing, sealJson } from '@casebridge/shared/crypto';
import { type Database, identityOf, profiles, type Queryable, transaction } from '@casebridge/shared/db';
import { profileSettings, readProfile } from '@casebridge/shared/profiles';
import { and, eq, gt, isNull, ne, type SQL, sql } from 'drizzle-orm';
import { ApiError, conflict, notFound } from '../plumbing/api-error.ts';
import { applyChange, areAmbiguous, describeChange, type ProfileContent } from './apply-change.ts';
import type { ProfileDirectory } from './directory.ts';
import type { ProfileChange } from './schemas.ts';
import { recordVersion } from './versions.ts';

export type StoredProfile = typeof profiles.$inferSelect;

export interface ProfileParts {
  db: Database;
  keys: KeyRing;
  directory: ProfileDirectory;
}

function live(condition: SQL | undefined): SQL | undefined {
  return and(isNull(profiles.deletedAt), condition);
}

export async function getProfile(db: Queryable, id: string, { lock = false } = {}): Promise<StoredProfile> {
  const query = db
    .select()
    .from(profiles)
    .where(live(eq(profiles.id, id)));
  const [row] = await (lock ? query.for('update') : query);
  if (!row) throw notFound('profile');
  return row;
}

export function listProfiles(db: Database, page: { cursor?: string; limit: number }): Promise<StoredProfile[]> {
  const after = page.cursor ? gt(profiles.id, page.cursor) : undefined;
  return db
    .select()
    .from(profiles)
    .where(live(after))
    .orderBy(profiles.id)
    .limit(page.limit + 1);
}

export async function createProfile(parts: ProfileParts, actor: Actor, fields: ProfileChange): Promise<StoredProfile> {
  const id = randomUUID();
  const content = applyChange({}, fields);
  const row = await transaction(parts.db, async (tx) => {
    await refuseAmbiguity(tx, id, content);
    await tx.insert(profiles).values({ id, ...columnsOf(parts.keys, id, content) });
    await recordVersion(tx, actor, { profileId: id, version: 1, action: 'profile.created', after: content });
    await recordAudit(tx, actor, { action: 'profile.created', profileId: id, detail: { name: content.settings.name } });
    return getProfile(tx, id);
  });
  parts.directory.forget();
  return row;
}

interface Edit {
  id: string;
  action: AuditAction;
  expectedVersion?: number;
  restoredFrom?: number;
  change(current: ProfileContent): ProfileChange;
}

/** Changes only the fields named, under a row lock, so that concurrent edits of other fields both stand. */
export async function changeProfile(parts: ProfileParts, actor: Actor, edit: Edit): Promise<StoredProfile> {
  const { id, action, restoredFrom } = edit;
  const row = await transaction(parts.db, async (tx) => {
    const current = await getProfile(tx, id, { lock: true });
    if ((edit.expectedVersion ?? current.version) !== current.version) {
      throw new ApiError('STALE_PROFILE', {
        message: `The profile is now at version ${current.version}. Read it again.`,
      });
    }
    const before = {
      settings: profileSettings.parse(current.settings),
      secrets: readProfile(parts.keys, current).secrets(),
    };
    const after = applyChange(before, edit.change(before));
    await refuseAmbiguity(tx, id, after);
    const version = current.version + 1;
    await tx
      .update(profiles)
      .set({ ...columnsOf(parts.keys, id, after), version, updatedAt: sql`now()` })
      .where(eq(profiles.id, id));
    await recordVersion(tx, actor, { profileId: id, version, action, restoredFrom, before, after });
    await recordAudit(tx, actor, { action, profileId: id, detail: describeChange(before, after) });
    return getProfile(tx, id);
  });
  parts.directory.forget();
  return row;
}

function columnsOf(
  keys: KeyRing,
  id: string,
  { settings, secrets }: ProfileContent,
): Pick<StoredProfile, 'issuer' | 'settings' | 'secrets'> {
  return { issuer: settings.oidcIssuerUri, settings, secrets: sealJson(keys, identityOf('secrets', id), secrets) };
}

async function refuseAmbiguity(tx: Queryable, id: string, { settings }: ProfileContent): Promise<void> {
  // Held until the commit, so that two profiles for one issuer cannot both pass the check.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${settings.oidcIssuerUri}))`);
  const others = await tx
    .select()
    .from(profiles)
    .where(live(and(eq(profiles.issuer, settings.oidcIssuerUri), ne(profiles.id, id))));
  const rival = others.find((other) =>
    areAmbiguous(settings.oidcAllowedClients, profileSettings.parse(other.settings).oidcAllowedClients),
  );
  if (rival) {
    throw conflict(`Profile ${rival.id} has the same issuer. Give each its own, non-empty oidcAllowedClients.`);
  }
}
