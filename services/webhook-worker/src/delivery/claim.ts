import { randomUUID } from 'node:crypto';
import { type Database, type EventType, statement } from '@casebridge/shared/db';
import { IS_BEHIND, IS_OVERTAKEN, PROFILE_WAITS_FOR, SET_ASIDE, unplacedUntil } from '@casebridge/shared/outbox';

/** A delivery that this worker alone may send, until `sendBy`. */
export interface Claim {
  sessionId: string;
  profileId: string;
  eventType: EventType;
  attempts: number;
  failures: number;
  bodyBytes: number;
  requestId: string;
  createdAt: Date;
  profileVersion: number;
  /** The profile's webhookMaxConcurrency. */
  slots: number;
  /** Sealed. It comes with the claim where all that was due is small. */
  body: Buffer | null;
  slot: number;
  token: string;
  /** These two are on the clock of performance.now(). */
  claimedAt: number;
  sendBy: number;
}

export interface Room {
  count: number;
  bytes: number;
}

// A lease outlasts the attempt's timeout by this much: half to prepare the attempt, half to record it.
const LEASE_MARGIN_MS = 6000;

/** A claim looks past no more deliveries that wait for earlier ones, so that a long line for one stay cannot slow it. */
export const LOOK_PAST = 100;

// An answer of this size fits into the sockets' buffers, so that no lock waits for a worker to read it.
const SMALL_BATCH_BYTES = 256 * 1024;

const CANDIDATES = `deliveries where profile_id = :profileId and status = 'PENDING'
  and instance_id not in (select instance_id from taken) and created_at > ${unplacedUntil(':profileId')}`;

type Row = Omit<Claim, 'profileId' | 'token' | 'claimedAt' | 'sendBy' | 'slot'> & {
  slot: number | null;
  timeoutMs: number;
};

const lease = statement<Room & { profileId: string; token: string }, Row>(
  'claim-deliveries',
  `with profile as (
     select (settings->'webhookMaxConcurrency')::int as slots, (settings->'webhookTimeoutMs')::int as timeout_ms,
            version
     from profiles
     where id = :profileId and ${PROFILE_WAITS_FOR} is null
   ), taken as (
     -- The limit cuts nothing off. It rules out a bitmap scan, which would visit every ended lease again and again.
     select slot, instance_id from delivery_leases where profile_id = :profileId order by slot limit (select 1000000)
   ), free as (
     select slot, row_number() over () as turn from generate_series(1, (select slots from profile)) as slot
     where slot not in (select slot from taken) limit :count::int
   ), due as (
     select * from ${CANDIDATES} and not ${IS_BEHIND}
       and next_attempt_at <= least(now(), (
         select next_attempt_at from ${CANDIDATES} and next_attempt_at <= now()
         order by next_attempt_at offset :count::int + ${LOOK_PAST} limit 1))
     order by next_attempt_at limit (select count(*) from free)
     for update skip locked
   ), overtaken as (
     update deliveries set ${SET_ASIDE}
     where session_id = any(array(select session_id from due as deliveries where ${IS_OVERTAKEN}))
     returning session_id
   ), queued as (
     select *, row_number() over earlier as turn, sum(body_bytes) over earlier - body_bytes as bytes_before
     from due where session_id not in (select session_id from overtaken) window earlier as (order by created_at)
   ), leased as (
     insert into delivery_leases (profile_id, slot, instance_id, session_id, token, expires_at)
     select profile_id, slot, instance_id, session_id, :token, now() + (timeout_ms + ${LEASE_MARGIN_MS}) * interval '1 ms'
     from queued join free using (turn), profile
     where bytes_before < :bytes
     -- One order for all workers, or two of them could wait on each other.
     order by slot
     on conflict do nothing
     returning session_id, slot
   )
   select session_id as "sessionId", event_type as "eventType", attempts, failures, body_bytes as "bodyBytes",
          request_id as "requestId", created_at as "createdAt", slot, slots, timeout_ms as "timeoutMs",
          version as "profileVersion",
          case when (select sum(body_bytes) from due) <= ${SMALL_BATCH_BYTES}
               then (select content from documents where session_id = due.session_id and kind = 'webhook') end as body
   from due left join leased using (session_id), profile`,
);

/** Leases as many of a profile's due deliveries as there is room for, here and in the profile's own limit. */
export async function claim(db: Database, profileId: string, room: Room): Promise<{ claims: Claim[]; more: boolean }> {
  const token = randomUUID();
  const claimedAt = performance.now();
  const rows = await lease(db, { ...room, profileId, token });
  const claims = rows.flatMap(({ slot, timeoutMs, ...row }) =>
    slot === null
      ? []
      : { ...row, profileId, slot, token, claimedAt, sendBy: claimedAt + timeoutMs + LEASE_MARGIN_MS / 2 },
  );
  // A row without a slot was overtaken, did not fit, or lost a race with another worker.
  return { claims, more: rows.length === room.count || claims.length < rows.length };
}
