import { type Actor, auditFrom } from '@casebridge/shared/audit';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, statement } from '@casebridge/shared/db';
import type { Offload } from '../plumbing/offload/offload.ts';
import { writeAnswerJob } from './document-jobs.ts';
import type { Session } from './session.ts';
import { loadCurrent } from './stored-document.ts';

const recordRead = statement<Actor & { id: string; profileId: string; collects: boolean }>(
  'record-read',
  // The answer may yet be lost on its way, so a result that has no other way out is kept for a day.
  `with collected as (
     update sessions
     set collected_at = now(), uncollected = false,
         keep_until = case when uncollected then now() + interval '1 day' else keep_until end
     where id = :id and :collects and collected_at is null
   )
   ${auditFrom('(select :id::uuid as session_id, :profileId::uuid as profile_id) as read', "'session.read'")}`,
);

/** The JSON of the result, else the draft, else the original. For a HIS that polls, this is the result's delivery. */
export async function readData(
  { db, keys, offload }: { db: Database; keys: KeyRing; offload: Offload },
  actor: Actor,
  session: Session,
): Promise<Uint8Array> {
  const stored = await loadCurrent(db, session);
  const json = await offload(writeAnswerJob, { keys, stored, field: 'data' }, session.documentChars);
  const collects = session.status === 'COMPLETED';
  await recordRead(db, { ...actor, id: session.id, profileId: session.profileId, collects });
  return json;
}
