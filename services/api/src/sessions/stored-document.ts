import { type Queryable, statement } from '@casebridge/shared/db';
import { ApiError } from '../plumbing/api-error.ts';
import type { StoredDocument } from './document-jobs.ts';
import type { Session } from './session.ts';

const selectDocument = statement<{ sessionId: string; kind: string }, { content: Buffer }>(
  'select-document',
  'select content from documents where session_id = :sessionId and kind = :kind',
);

export const selectDraft = statement<{ sessionId: string; since: number }, StoredDocument['draft'][number]>(
  'select-draft',
  `select case_index as index, revision, content from draft_cases
   where session_id = :sessionId and revision > :since order by case_index`,
);

/** What the session's page starts from, or the result once there is one. Without the draft. */
export async function loadBase(db: Queryable, session: Session): Promise<StoredDocument> {
  const sessionId = session.viewOf ?? session.id;
  const kind = session.viewOf || session.status === 'COMPLETED' ? 'result' : 'original';
  const [row] = await selectDocument(db, { sessionId, kind });
  if (!row) throw new ApiError('DATA_ERASED');
  return { sessionId, kind, content: row.content, draft: [] };
}

/** The result, else the original with its draft. */
export async function loadCurrent(db: Queryable, session: Session): Promise<StoredDocument> {
  const base = await loadBase(db, session);
  if (base.kind === 'result' || session.draftRevision === 0) return base;
  return { ...base, draft: await selectDraft(db, { sessionId: session.id, since: 0 }) };
}
