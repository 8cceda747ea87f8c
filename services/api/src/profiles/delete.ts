import { type Actor, auditFrom, recordAudit } from '@casebridge/shared/audit';
import { profiles, statement, transaction } from '@casebridge/shared/db';
import { eq, sql } from 'drizzle-orm';
import { conflict } from '../plumbing/api-error.ts';
import { getProfile, type ProfileParts } from './store.ts';

const cancelSessions = statement<Actor & { id: string }>(
  'cancel-sessions-of-profile',
  `with cancelled as (
     update sessions set status = 'CANCELLED', ended_at = now()
     where profile_id = :id and status = 'ACTIVE' and expires_at > now()
     returning id as session_id, profile_id
   ) ${auditFrom('cancelled', "'session.discarded'")}`,
);

const countUndelivered = statement<{ id: string }, { pending: number; failed: number; uncollected: number }>(
  'count-undelivered',
  `select (select count(*)::int from deliveries where profile_id = :id and status = 'PENDING') as pending,
          (select count(*)::int from deliveries where profile_id = :id and status = 'FAILED' and dismissed_at is null) as failed,
          (select count(*)::int from sessions where profile_id = :id and uncollected) as uncollected`,
);

/** The row stays, marked, because retention and the audit trail still refer to it. */
export async function deleteProfile({ db, directory }: ProfileParts, actor: Actor, id: string): Promise<void> {
  await transaction(db, async (tx) => {
    await getProfile(tx, id, { lock: true });
    // First, so that an Apply under way either is counted below or finds its session closed.
    await cancelSessions(tx, { ...actor, id });
    const [{ pending = 0, failed = 0, uncollected = 0 } = {}] = await countUndelivered(tx, { id });
    if (pending + failed + uncollected > 0) {
      throw conflict(
        `Results are undelivered: ${pending} pending, ${failed} failed, ${uncollected} not fetched by the HIS. ` +
          'Have them delivered or dismiss them first; to shut the partner out meanwhile, set enabled to false.',
      );
    }
    await tx.update(profiles).set({ deletedAt: sql`now()` }).where(eq(profiles.id, id));
    await recordAudit(tx, actor, { action: 'profile.deleted', profileId: id });
  });
  directory.forget();
}
