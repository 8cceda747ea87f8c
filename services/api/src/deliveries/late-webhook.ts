// A webhook that is made after its Apply: for a result that had none, or for some of a result's stays.
import type { KeyObject } from 'node:crypto';
import { type KeyRing, open } from '@casebridge/shared/crypto';
import { type Database, identityOf, type Queryable, statement } from '@casebridge/shared/db';
import {
  type DueEvent,
  type Ending,
  type EndingSession,
  eventOf,
  IS_RECODED,
  prepareEnding,
} from '@casebridge/shared/outbox';
import { BodyTooLargeError, type Profile } from '@casebridge/shared/profiles';
import { hashStays, stayKey, unpackedStays } from '@casebridge/shared/stays';
import { replaceCases, scanDocument, splitCases } from '@casebridge/spiges';
import { ApiError, conflict } from '../plumbing/api-error.ts';
import { offloadable } from '../plumbing/offload/job.ts';
import type { Offload } from '../plumbing/offload/offload.ts';

interface StoredResult extends EndingSession {
  profileId: string;
  endedAt: Date;
  documentChars: number;
  content: Uint8Array;
  /** The hashes of the stays that have no later result, end to end. */
  currentStays: Uint8Array;
}

export interface LateWebhook extends Ending {
  stays: Uint8Array;
}

const selectResult = statement<{ id: string }, StoredResult>(
  'select-result-to-send',
  `select id, profile_id as "profileId", instance_id as "instanceId", view_of as "viewOf", summary,
          expires_at as "expiresAt", ended_at as "endedAt", document_chars as "documentChars", content,
          (select coalesce(string_agg(stay, ''), '') from session_stays as own
           where own.session_id = :id and not ${IS_RECODED}) as "currentStays"
   from sessions join documents on session_id = id and kind = 'result' where id = :id`,
);

const insertDelivery = statement<LateWebhook & { requestId: string }>(
  'queue-late-webhook',
  `with sent as (
     update sessions set uncollected = false where id = :sessionId returning id, profile_id, instance_id, ended_at
   ), stored as (
     insert into documents (session_id, kind, content) values (:sessionId, 'webhook', :body)
   )
   insert into deliveries (session_id, profile_id, instance_id, event_type, body_bytes, profile_version, request_id, created_at)
   select id, profile_id, instance_id, 'case.coded', :bodyBytes, :profileVersion, :requestId,
          coalesce((select max(ended_at) from session_stays where session_id = :sessionId), ended_at)
   from sent`,
);

// Among its stays' results it stands just after the whole, so that a later result still wins. Among its owner's
// sessions it stands just before, so that the view of their last one shows the whole.
const insertExtract = statement<LateWebhook & { wholeId: string }>(
  'store-extract',
  `with whole as (
     select * from sessions where id = :wholeId
   ), copied as (
     insert into sessions (id, profile_id, instance_id, owner_subject, owner_email, source, read_only, status, stays_as_of,
                           document_chars, launch_hash, created_at, expires_at, ended_at)
     select :sessionId, profile_id, instance_id, owner_subject, owner_email, source, read_only, status, status,
            document_chars, uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()), created_at, expires_at,
            ended_at - interval '1 us'
     from whole
   ), stored as (
     insert into documents (session_id, kind, content) values (:sessionId, 'result', :result)
   )
   insert into session_stays (session_id, stay, ended_at, coded)
   select :sessionId, stay, ended_at + interval '1 us', true from whole, ${unpackedStays(':stays')}`,
);

function render(input: {
  keys: KeyRing;
  stayKey: KeyObject;
  stored: StoredResult;
  sentId: string;
  event: DueEvent;
}): LateWebhook {
  const { keys, stored, sentId } = input;
  let xml = open(keys, identityOf('document', stored.id, 'result'), stored.content).toString();
  let outline = scanDocument(xml);
  if (sentId !== stored.id) {
    const current = new Set(Buffer.from(stored.currentStays).toString('hex').match(/.{32}/g));
    const stays = hashStays(input.stayKey, stored.profileId, outline);
    const outdated = stays.flatMap((stay, index) => (current.has(stay.toString('hex')) ? [] : [[index, ''] as const]));
    if (outdated.length === stays.length) throw conflict('All of its stays have later results by now.');
    xml = replaceCases(xml, outline, new Map(outdated));
    outline = scanDocument(xml);
  }
  const { burnr = '', fallId = '' } = outline.cases[0] ?? {};
  const result = { xml, summary: { entId: outline.entId, burnr, fallId }, cases: () => splitCases(xml) };
  const end = { outcome: 'COMPLETED', event: input.event, occurredAt: stored.endedAt, result } as const;
  try {
    return { ...prepareEnding(keys, { ...stored, id: sentId }, end), stays: stored.currentStays };
  } catch (error) {
    throw error instanceof BodyTooLargeError ? conflict(`${error.message}.`) : error;
  }
}

/** @public The thread finds it among the exports. */
export const renderJob = offloadable(import.meta.url, render);

/** The webhook of the session `id`'s result. Under another `sentId`, it holds only the stays that have no later result. */
export async function prepareWebhook(
  { db, keys, offload }: { db: Database; keys: KeyRing; offload: Offload },
  profile: Profile,
  { id, sentId }: { id: string; sentId: string },
): Promise<LateWebhook> {
  const [stored] = await selectResult(db, { id });
  if (!stored) throw new ApiError('DATA_ERASED');
  return offload(
    renderJob,
    { keys, stayKey: await stayKey(db, keys), stored, sentId, event: eventOf(profile, 'case.coded') },
    stored.documentChars,
  );
}

/** Stores part of a result as a session of its own, because an idempotency key never stands for two bodies. */
export async function storeExtract(tx: Queryable, wholeId: string, webhook: LateWebhook): Promise<void> {
  await insertExtract(tx, { ...webhook, wholeId });
}

export async function queueWebhook(tx: Queryable, webhook: LateWebhook, requestId: string): Promise<void> {
  await insertDelivery(tx, { ...webhook, requestId });
}
