// Work that an ended session left behind. It is offered when its owner opens the same stay again.
import { statement } from '@casebridge/shared/db';
import { stayKey } from '@casebridge/shared/stays';
import type { StoredDocument } from './document-jobs.ts';
import type { DraftParts } from './drafts.ts';
import { findLeftOverJob, type LeftOverCase, listPlacesJob, type Opener } from './left-over-jobs.ts';
import type { Session } from './session.ts';
import { loadDocument } from './stored-document.ts';

/** Each is opened, so the search is bounded. */
const MAX_EARLIER_SESSIONS = 10;

type Ended = Pick<Session, 'id' | 'status' | 'documentChars'>;

export interface Earlier extends Ended {
  savedAt: Date;
  /** In hex: the stays that it shares with the new session, and that the user has not applied since. */
  stays: string[];
}

export interface OfferedCase extends LeftOverCase {
  /** Its place in the new session's document; `index` is that in the earlier one's. */
  target: number;
  from: Earlier;
}

const selectKept = statement<{ id: string }, StoredDocument['draft'][number]>(
  'select-kept-draft',
  `select case_index as index, revision, content from draft_cases
   where session_id = :id and not given_up order by case_index`,
);

const selectErasure = statement<{ id: string; retentionDays: number }, { keptUntil: Date }>(
  'select-erasure',
  `select at as "keptUntil"
   from sessions, greatest(coalesce(ended_at, expires_at) + make_interval(days => :retentionDays), keep_until) as at
   where id = :id and erased_at is null and at > now()
     and not exists (select from draft_cases where session_id = :id and given_up)`,
);

const selectEarlier = statement<{ id: string; owner: string }, Earlier>(
  'select-earlier-drafts',
  `select earlier.id, earlier.status, earlier.document_chars as "documentChars", saved_at as "savedAt",
          array_agg(encode(stay, 'hex')) as stays
   from session_stays as mine
   join session_stays as shared using (stay)
   join sessions as earlier on earlier.id = shared.session_id,
   coalesce(earlier.draft_saved_at, earlier.created_at) as saved_at
   where mine.session_id = :id and earlier.owner_subject = :owner and earlier.draft_revision > 0
     and (earlier.ended_at is not null or earlier.expires_at <= now())
     and exists (select from draft_cases where session_id = earlier.id and not given_up)
     and not exists (
       select from session_stays as later join sessions as applied on applied.id = later.session_id
       where later.stay = mine.stay and later.ended_at > saved_at and later.coded
         and applied.id <> earlier.id and applied.owner_subject = :owner)
   group by earlier.id, saved_at order by saved_at desc limit ${MAX_EARLIER_SESSIONS}`,
);

const giveUp = statement<{ ids: string[]; indexes: number[] }>(
  'give-up-draft-cases',
  `update draft_cases set given_up = true
   where (session_id, case_index) in (select * from unnest(:ids::uuid[], :indexes::int[]))`,
);

async function openerFor({ db, keys }: DraftParts, { profileId }: Session): Promise<Opener> {
  return { keys, profileId, stayKey: await stayKey(db, keys) };
}

async function leftOverCases({ db, offload }: DraftParts, opener: Opener, ended: Ended): Promise<LeftOverCase[]> {
  const draft = await selectKept(db, ended);
  if (draft.length === 0) return [];
  const drafted = { ...(await loadDocument(db, ended.id, 'original')), draft };
  const result = ended.status === 'COMPLETED' ? await loadDocument(db, ended.id, 'result') : undefined;
  const size = draft.reduce((sum, { content }) => sum + content.length, ended.documentChars);
  return offload(findLeftOverJob, { opener, drafted, result }, size);
}

/** Which saved cases of an ended session the hospital did not get, and until when they will be offered. */
export async function readLeftOver(
  parts: DraftParts,
  session: Session,
  retentionDays: number,
): Promise<{ cases: number[]; keptUntil: Date | undefined }> {
  const cases = await leftOverCases(parts, await openerFor(parts, session), session);
  const [erasure] = await selectErasure(parts.db, { id: session.id, retentionDays });
  return { cases: cases.map(({ index }) => index), keptUntil: erasure?.keptUntil };
}

/** The owner's ended sessions that may have left work on one of this session's stays, the newest first. */
export function findEarlier({ db }: DraftParts, { id, ownerSubject }: Session): Promise<Earlier[]> {
  return selectEarlier(db, { id, owner: ownerSubject });
}

/** For each of the session's cases, the newest work that these earlier sessions left on it. */
export async function offerFrom(parts: DraftParts, session: Session, earlier: Earlier[]): Promise<OfferedCase[]> {
  if (earlier.length === 0) return [];
  const opener = await openerFor(parts, session);
  const stored = await loadDocument(parts.db, session.id, 'original');
  const places = await parts.offload(listPlacesJob, { opener, stored }, session.documentChars);
  const targets = new Map(places.map((place, index) => [place, index]));

  const offered: OfferedCase[] = [];
  for (const from of earlier) {
    const stays = new Set(from.stays);
    for (const left of await leftOverCases(parts, opener, from)) {
      const target = targets.get(left.place);
      if (target === undefined || !stays.has(left.place.split('/')[0] as string)) continue;
      targets.delete(left.place);
      offered.push({ ...left, target, from });
    }
  }
  return offered.sort((a, b) => a.target - b.target);
}

export async function withdrawOffer({ db }: DraftParts, offered: OfferedCase[]): Promise<void> {
  await giveUp(db, { ids: offered.map(({ from }) => from.id), indexes: offered.map(({ index }) => index) });
}
