import { type KeyRing, open, seal } from '@casebridge/shared/crypto';
import { type Database, type Hold, identityOf } from '@casebridge/shared/db';
import { PlainError } from '@casebridge/shared/logging';
import { destinationOf, type Profile } from '@casebridge/shared/profiles';
import type { Tracer } from '@casebridge/shared/tracing';
import { describeAttempt, sendWebhook, type Transports } from '@casebridge/shared/webhook';
import type { Claim } from './claim.ts';
import type { Outcome } from './record.ts';
import { traceAttempt } from './trace-attempt.ts';
import { judge } from './verdict.ts';

const HOLD_MS = 10_000;
const BLOCKED =
  'BLOCKED_ADDRESS: the address is private, or plain http outside the allowed ranges. ' +
  'Correct it in the profile, or add its range to OUTBOUND_ALLOWED_CIDRS';

/** Leaves the delivery pending, with its retries and with the reason, to be tried again soon. */
export function held(claim: Claim, heldFor: Hold, heldBecause: string): Outcome {
  return { claim, status: 'PENDING', waitMs: HOLD_MS, heldFor, heldBecause };
}

/** Gives the delivery back untouched, to be claimed again. */
export function handedBack(claim: Claim): Outcome {
  return { claim, status: 'PENDING', waitMs: 0 };
}

/** Sends one delivery once. It throws only for faults of ours, before anything is sent. */
export async function attempt(
  parts: Transports & { db: Database; keys: KeyRing; tracer?: Tracer },
  claim: Claim,
  { profile, sealedBody }: { profile: Profile; sealedBody: Buffer | undefined },
): Promise<Outcome> {
  const { keys } = parts;
  const { sessionId } = claim;
  if (!sealedBody) throw new PlainError('The body of the webhook is missing from the database');
  const body = open(keys, identityOf('document', sessionId, 'webhook'), sealedBody);
  const traced = await traceAttempt(parts, claim);
  // The whole attempt must fit into the lease, or another worker could be sending the same delivery.
  if (!destinationOf(profile) || performance.now() + profile.webhookTimeoutMs > claim.sendBy) return handedBack(claim);

  const startedAt = new Date();
  const idempotencyKey = `${sessionId}:${claim.eventType}`;
  const result = await traced((traceHeaders) => sendWebhook(parts, profile, { idempotencyKey, body, traceHeaders }));
  if (!result.answered && result.cause === 'NO_CONNECTOR') return handedBack(claim);
  if (!result.answered && result.cause === 'BLOCKED_ADDRESS') return held(claim, 'BLOCKED_ADDRESS', BLOCKED);
  const durationMs = Date.now() - startedAt.getTime();
  const verdict = judge(result, claim.failures, profile);
  // Far past its own deadline, it was this process that stood still, not the receiver.
  if (!result.answered && performance.now() > claim.sendBy) return handedBack(claim);

  const report = describeAttempt(result, body);
  const reply = report.reply ? seal(keys, identityOf('reply', sessionId, claim.attempts + 1), report.reply) : undefined;
  return { claim, ...verdict, attempt: { ...report, startedAt, durationMs, reply } };
}
