import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, type Hold, isUnavailable, statement } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import type { AttemptReport } from '@casebridge/shared/webhook';
import type { Claim } from './claim.ts';
import type { Verdict } from './verdict.ts';

export interface Outcome extends Verdict {
  claim: Claim;
  /** Absent when nothing was sent, and then no retry is spent. */
  attempt?: Omit<AttemptReport, 'reply'> & { startedAt: Date; durationMs: number; reply?: Buffer };
  heldFor?: Hold;
  heldBecause?: string;
}

const RETRY_EVERY_MS = 250;
// A write waits this share of its attempt's time for others to join it. Slots that are freed together are claimed and
// answered together, so batches stay large, and a slow receiver costs no more statements than a quick one.
const GATHER_SHARE = 0.05;
const MIN_GATHER_MS = 2;
const MAX_GATHER_MS = 10;

const store = statement<{ outcomes: string }, { sessionId: string }>(
  'record-outcomes',
  `with released as (
     delete from delivery_leases as lease
     using json_to_recordset(:outcomes) as outcome (
       "profileId" uuid, slot int, token uuid, status text, "waitMs" int, recoverable boolean, "heldFor" text, "heldBecause" text,
       "startedAt" timestamptz, "durationMs" int, "httpStatus" int, cause text, detail text, reply text)
     where lease.profile_id = "profileId" and lease.slot = outcome.slot and lease.token = outcome.token
     returning lease.session_id, outcome.*
   ), updated as (
     update deliveries
     set status = released.status,
         attempts = attempts + ("startedAt" is not null)::int,
         failures = failures + ("startedAt" is not null and released.status <> 'DELIVERED')::int,
         held_for = "heldFor",
         held_because = "heldBecause",
         recovering_since = case when recoverable then coalesce(recovering_since, now())
                                 when released.status = 'PENDING' then recovering_since end,
         next_attempt_at = now() + "waitMs" * interval '1 ms',
         delivered_at = case when released.status = 'DELIVERED' then now() else delivered_at end,
         failed_at = case when released.status = 'FAILED' then now() end
     from released
     -- An operator may have dismissed it meanwhile; then only a success still counts.
     where deliveries.session_id = released.session_id and (dismissed_at is null or released.status = 'DELIVERED')
     returning released.*, attempts, next_attempt_at
   ), logged as (
     insert into delivery_attempts (session_id, number, started_at, duration_ms, http_status, cause, detail, next_attempt_at, reply)
     select session_id, attempts, "startedAt", "durationMs", "httpStatus", cause, detail, next_attempt_at, decode(reply, 'base64')
     from updated where "startedAt" is not null
   )
   select session_id as "sessionId" from updated`,
);

/**
 * Stores outcomes and ends their leases. Those that arrive during a write share the next one.
 * `isLast` says that all sends which began with this one have ended, so that none is left to wait for.
 * False means that the outcome did not count, and the delivery will be sent again.
 */
export function createRecorder(db: Database, log: Logger): (outcome: Outcome, isLast: boolean) => Promise<boolean> {
  let waiting: { outcome: Outcome; settle(recorded: boolean): void }[] = [];
  let writing = false;
  let gathered = Promise.withResolvers<void>();

  async function writeAll(): Promise<void> {
    writing = true;
    while (waiting.length > 0) {
      const gatherMs = Math.min((waiting[0]?.outcome.attempt?.durationMs ?? 0) * GATHER_SHARE, MAX_GATHER_MS);
      const timer = setTimeout(gathered.resolve, Math.max(gatherMs, MIN_GATHER_MS));
      await gathered.promise;
      clearTimeout(timer);
      gathered = Promise.withResolvers();
      const batch = waiting;
      waiting = [];
      const recorded = await write(
        db,
        log,
        batch.map(({ outcome }) => outcome),
      );
      for (const { outcome, settle } of batch) settle(recorded.has(outcome.claim.sessionId));
    }
    writing = false;
  }

  return (outcome, isLast) =>
    new Promise((settle) => {
      waiting.push({ outcome, settle });
      if (isLast) gathered.resolve();
      if (!writing) void writeAll();
    });
}

async function write(db: Database, log: Logger, batch: Outcome[]): Promise<Set<string>> {
  const outcomes = JSON.stringify(
    batch.map(({ claim: { profileId, slot, token }, attempt, ...verdict }) => ({
      profileId,
      slot,
      token,
      ...verdict,
      ...attempt,
      reply: attempt?.reply?.toString('base64'),
    })),
  );
  // An outcome that is given up on means a duplicate for the receiver, so an outage is waited out.
  for (;;) {
    try {
      return new Set((await store(db, { outcomes })).map(({ sessionId }) => sessionId));
    } catch (err) {
      if (!isUnavailable(err)) {
        log.error({ err }, 'outcomes not recorded');
        return new Set();
      }
      await sleep(RETRY_EVERY_MS);
    }
  }
}
