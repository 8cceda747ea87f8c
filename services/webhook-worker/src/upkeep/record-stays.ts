import { type KeyRing, MissingKeyError, open } from '@casebridge/shared/crypto';
import { type Database, identityOf, statement } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import { hashStays, stayKey, unpackedStays } from '@casebridge/shared/stays';

interface Parts {
  db: Database;
  keys: KeyRing;
  log: Logger;
}

interface Unrecorded {
  id: string;
  profileId: string;
}

const BATCH_ROWS = 200;

// Newest first, because a delivery waits until the stays of all later sessions are known.
const selectUnrecorded = statement<{ skip: string[] }, Unrecorded>(
  'select-unrecorded',
  `select unrecorded.id, profiles.id as "profileId" from profiles, lateral (
     select id from sessions
     where profile_id = profiles.id and stays_as_of is distinct from status and id <> all(:skip::uuid[])
     order by ended_at desc limit ${BATCH_ROWS}
   ) as unrecorded`,
);

const selectUnrecordedPending = statement<object, Unrecorded>(
  'select-unrecorded-pending',
  `select session_id as id, profile_id as "profileId" from deliveries
   where status = 'PENDING' and (select stays_as_of is distinct from status from sessions where id = session_id)
   order by created_at`,
);

const selectOriginal = statement<{ id: string }, { content: Buffer }>(
  'select-original',
  `select content from documents where session_id = :id and kind = 'original'`,
);

const record = statement<{ id: string; stays: Uint8Array }>(
  'record-stays',
  `with recorded as (
     update sessions set stays_as_of = status where id = :id
     returning id, profile_id, instance_id, status = 'COMPLETED' as coded,
               coalesce((select created_at from deliveries where session_id = :id), ended_at) as ended_at
   ), presumed as (
     -- Nobody knows the stays of a result that was erased before they were recorded. Its instanceId is the best sign.
     select later.session_id, later.created_at, true from recorded join deliveries as later using (instance_id, profile_id)
     where later.created_at > recorded.ended_at and later.event_type = 'case.coded'
       and (select erased_at is not null from sessions where id = later.session_id)
       and not exists (select from session_stays where session_id = later.session_id)
   )
   insert into session_stays (session_id, ended_at, coded, stay)
   select * from (select id, ended_at, coded from recorded union all select * from presumed) as holders,
                 ${unpackedStays(':stays')}
   on conflict (session_id, stay) do update set ended_at = excluded.ended_at, coded = excluded.coded`,
);

/** Records the stays of sessions that an earlier release made or ended, also one that still runs beside this. */
export async function recordStays(parts: Parts): Promise<void> {
  const { db, log } = parts;
  const skip: string[] = [];
  let missing: MissingKeyError | undefined;
  if ((await selectUnrecorded(db, { skip })).length === 0) return;

  // Pending deliveries come first, oldest first, so that none can pass an earlier one that is not known yet.
  let batch = await selectUnrecordedPending(db, {});
  do {
    for (const session of batch) {
      try {
        await record(db, { id: session.id, stays: await readStays(parts, session) });
      } catch (error) {
        if (!(error instanceof MissingKeyError)) throw error;
        missing = error;
        skip.push(session.id);
      }
    }
    batch = await selectUnrecorded(db, { skip });
  } while (batch.length > 0 && skip.length < BATCH_ROWS);
  if (missing) log.error({ err: missing }, 'stays not recorded');
}

async function readStays({ db, keys, log }: Parts, { id, profileId }: Unrecorded): Promise<Buffer> {
  const [original] = await selectOriginal(db, { id });
  if (!original) return Buffer.alloc(0);
  const key = await stayKey(db, keys);
  // Loaded late: after an upgrade's first minutes, a worker reads no XML.
  const { scanDocument } = await import('@casebridge/spiges');
  try {
    const xml = open(keys, identityOf('document', id, 'original'), original.content).toString();
    return Buffer.concat(hashStays(key, profileId, scanDocument(xml)));
  } catch (err) {
    if (err instanceof MissingKeyError) throw err;
    // A damaged document will not mend, and must not hold up the deliveries before it for ever.
    log.error({ err, sessionId: id }, 'stays not readable');
    return Buffer.alloc(0);
  }
}
