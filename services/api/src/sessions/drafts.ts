import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, statement, transaction } from '@casebridge/shared/db';
import { ApiError, invalid } from '../plumbing/api-error.ts';
import type { Partner } from '../plumbing/auth/caller.ts';
import { MAX_DOCUMENT_CHARS } from '../plumbing/http/document-field.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import type { Text } from '../plumbing/offload/packed-text.ts';
import { openDraftCase, sealDraftCaseJob } from './document-jobs.ts';
import { EXPIRY_AFTER_TTL } from './insert-session.ts';
import { editableSession, reloaded, requireActive, type Session } from './session.ts';
import { loadBase, selectDraft } from './stored-document.ts';

export interface DraftParts {
  db: Database;
  keys: KeyRing;
  offload: Offload;
}

export interface Draft {
  revision: number;
  cases: { index: number; revision: number; xml: string }[];
}

const KEEP_ALIVE_SECONDS = 30 * 60;
// A document at the size limit must still have room for more codes.
const MAX_DRAFT_CHARS = 2 * MAX_DOCUMENT_CHARS;

const advance = statement<{ id: string; ttlSeconds: number }, { revision: number; expiresAt: Date }>(
  'advance-draft',
  `update sessions
   set draft_revision = draft_revision + 1, draft_saved_at = now(),
       expires_at = greatest(expires_at, least(${EXPIRY_AFTER_TTL}, date_trunc('second', created_at) + interval '24 hours'))
   where id = :id and status = 'ACTIVE' and expires_at > now()
   returning draft_revision as revision, expires_at as "expiresAt"`,
);

// Not for a completed session, where it would turn a repeat of its Apply into another result.
const advanceLate = statement<{ id: string }, { revision: number; expiresAt: Date }>(
  'advance-draft-late',
  `update sessions set draft_revision = draft_revision + 1, draft_saved_at = now()
   where id = :id and status <> 'COMPLETED' and erased_at is null
   returning draft_revision as revision, expires_at as "expiresAt"`,
);

const storeCase = statement<
  { id: string; index: number; revision: number; chars: number; content: Uint8Array },
  { previousRevision: number; otherChars: number }
>(
  'store-draft-case',
  `with stored as (
     insert into draft_cases (session_id, case_index, revision, chars, content)
     values (:id, :index, :revision, :chars, :content)
     on conflict (session_id, case_index) do update
     set revision = :revision, chars = :chars, content = :content, given_up = false
   )
   select coalesce(max(revision) filter (where case_index = :index), 0) as "previousRevision",
          coalesce(sum(chars) filter (where case_index <> :index), 0)::int as "otherChars"
   from draft_cases where session_id = :id`,
);

export async function saveDraftCase(
  { db, keys, offload }: DraftParts,
  caller: Partner,
  request: { id: string; index: number; xml: Text; baseRevision: number; late?: boolean },
): Promise<{ revision: number; expiresAt: Date }> {
  const { id, index, xml, baseRevision } = request;
  const session = await editableSession(db, caller, id);
  const isLate = request.late && (session.status === 'EXPIRED' || session.status === 'CANCELLED');
  if (!isLate) requireActive(session);
  const stored = await loadBase(db, session);
  const content = await offload(sealDraftCaseJob, { keys, stored, index, xml }, session.documentChars + xml.length);
  const ttlSeconds = Math.min(KEEP_ALIVE_SECONDS, caller.profile.sessionTtlSeconds);

  return transaction(db, async (tx) => {
    // This locks the session's row, so saves take turns with each other and with Apply.
    const [saved] = await (isLate ? advanceLate(tx, { id }) : advance(tx, { id, ttlSeconds }));
    if (!saved) {
      requireActive(await reloaded(tx, session));
      throw new ApiError('STALE_DRAFT');
    }
    const [before] = await storeCase(tx, { id, index, revision: saved.revision, chars: xml.length, content });
    if (before?.previousRevision !== baseRevision) throw new ApiError('STALE_DRAFT');
    if (before.otherChars + xml.length > MAX_DRAFT_CHARS) {
      throw invalid({ field: 'xml', message: `would take the draft past ${MAX_DRAFT_CHARS} characters` });
    }
    return saved;
  });
}

/** The cases saved after revision `since`. */
export async function readDraft({ db, keys }: DraftParts, session: Session, since: number): Promise<Draft> {
  const saved = await selectDraft(db, { sessionId: session.id, since });
  return {
    // A save may have come in after the session was read.
    revision: saved.reduce((latest, { revision }) => Math.max(latest, revision), session.draftRevision),
    cases: saved.map((row) => ({
      index: row.index,
      revision: row.revision,
      xml: openDraftCase(keys, session.id, row),
    })),
  };
}
