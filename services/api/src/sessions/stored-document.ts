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

export async function loadDocument(
  db: Queryable,
  sessionId: string,
  kind: StoredDocument['kind'],
): Promise<StoredDocument> {
  const [row] = await selectDocument(db, { sessionId, kind });
  if (!row) throw new ApiError('DATA_ERASED');
  return { sessionId, kind, content: row.content, draft: [] };
}

function showsResult({ viewOf, status }: Session): boolean {
  return viewOf !== null || status === 'COMPLETED';
}

/** What the session's page starts from, or the result once there is one. Without the draft. */
export function loadBase(db: Queryable, session: Session): Promise<StoredDocument> {
  return loadDocument(db, session.viewOf ?? session.id, showsResult(session) ? 'result' : 'original');
}

/** The original with its draft, whatever became of the session. */
export async function loadDrafted(db: Queryable, { id, draftRevision }: Session): Promise<StoredDocument> {
  const original = await loadDocument(db, id, 'original');
  return draftRevision === 0 ? original : { ...original, draft: await selectDraft(db, { sessionId: id, since: 0 }) };
}

/** The result, else the original with its draft. */
export function loadCurrent(db: Queryable, session: Session): Promise<StoredDocument> {
  return showsResult(session) ? loadBase(db, session) : loadDrafted(db, session);
}
