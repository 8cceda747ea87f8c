import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, isUnavailable, statement } from '@casebridge/shared/db';
import { type Logger, PlainError } from '@casebridge/shared/logging';
import { type Profile, type ProfileRow, readProfile } from '@casebridge/shared/profiles';
import type { Notifier } from '@casebridge/shared/queue';
import type { Tracer } from '@casebridge/shared/tracing';
import type { Transports } from '@casebridge/shared/webhook';
import type { Metrics } from '../metrics.ts';
import { attempt, handedBack, held } from './attempt.ts';
import type { Claim } from './claim.ts';
import { createRecorder, type Outcome } from './record.ts';

export interface Courier {
  /** Sends one profile's claims side by side, and records each. Never rejects. */
  deliver(profileId: string, claims: Claim[], onDone: (outcome: Outcome) => void): void;
  handBack(claim: Claim): Promise<unknown>;
}

interface CourierParts extends Transports {
  db: Database;
  keys: KeyRing;
  notifier: Notifier;
  metrics: Metrics;
  tracer?: Tracer;
  log: Logger;
}

// For large batches. Apart from the claim, whose locks would be held for as long as a large answer takes to be read.
const selectLoad = statement<{ profileId: string; ids: string[] }, ProfileRow & { body: Buffer | null; turn: number }>(
  'select-load',
  `select id, version, settings, secrets, null as body, 0 as turn from profiles where id = :profileId
   union all
   select null, null, null, null, (select content from documents where session_id = wanted and kind = 'webhook'), turn::int
   from unnest(:ids::uuid[]) with ordinality as claimed (wanted, turn)
   order by turn`,
);

export function createCourier(parts: CourierParts): Courier {
  const { db, keys, notifier, metrics, log } = parts;
  const record = createRecorder(db, log);
  const profiles = new Map<string, Profile>();

  /** Each claim names the profile's version, so a corrected address or secret applies to the next attempt. */
  async function load(profileId: string, claims: Claim[]): Promise<{ profile: Profile; bodies: (Buffer | null)[] }> {
    const known = profiles.get(profileId);
    if (known && claims.every(({ body, profileVersion }) => body && profileVersion === known.version)) {
      return { profile: known, bodies: claims.map(({ body }) => body) };
    }
    const [row, ...rest] = await selectLoad(db, { profileId, ids: claims.map(({ sessionId }) => sessionId) });
    if (!row) throw new PlainError('The profile is missing from the database');
    const profile = known?.version === row.version ? known : readProfile(keys, row);
    // Only a profile whose secrets open is kept, so that a key rotation can cure one that does not.
    profile.secrets();
    profiles.set(profileId, profile);
    return { profile, bodies: rest.map(({ body }) => body) };
  }

  function faulted(claim: Claim, err: unknown): Outcome {
    if (isUnavailable(err)) return handedBack(claim);
    if (err instanceof PlainError) return held(claim, 'FAULT', err.message);
    log.error({ err, requestId: claim.requestId, sessionId: claim.sessionId }, 'delivery not prepared');
    return held(claim, 'FAULT', "A fault in the worker; see the worker's log");
  }

  async function conclude(outcome: Outcome, isLast: boolean): Promise<void> {
    const recorded = await record(outcome, isLast);
    const { claim, status, waitMs, attempt, heldFor, heldBecause } = outcome;
    const { requestId, sessionId, profileId } = claim;
    if (heldFor) {
      log.error({ requestId, sessionId, profileId, heldFor, heldBecause }, 'delivery held');
      metrics.attempted(profileId, 'held');
    }
    if (!attempt) return;
    const { httpStatus, cause, durationMs } = attempt;
    const line = {
      requestId,
      sessionId,
      profileId,
      attempt: claim.attempts + 1,
      httpStatus,
      cause,
      durationMs,
      waitMs,
    };
    if (!recorded) return log.warn(line, 'attempt not recorded: the lease had ended');

    const result = ({ DELIVERED: 'delivered', PENDING: 'retry', FAILED: 'failed' } as const)[status];
    log[result === 'delivered' ? 'info' : 'warn']({ ...line, result }, 'attempted');
    metrics.attempted(profileId, result);
    if (result === 'delivered') metrics.delivered((Date.now() - claim.createdAt.getTime()) / 1000);
    if (waitMs) notifier.wake(profileId, waitMs);
  }

  return {
    deliver(profileId, claims, onDone) {
      const loading = load(profileId, claims);
      let sending = claims.length;
      for (const [index, claim] of claims.entries()) {
        void loading
          .then(({ profile, bodies }) => attempt(parts, claim, { profile, sealedBody: bodies[index] ?? undefined }))
          .catch((error) => faulted(claim, error))
          .then((outcome) => conclude(outcome, --sending === 0).finally(() => onDone(outcome)));
      }
    },
    handBack: (claim) => record(handedBack(claim), false),
  };
}
