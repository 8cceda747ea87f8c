// A delivery's body made anew, under the profile's present template.
import { type EventType, type Queryable, statement } from '@casebridge/shared/db';
import { type Ending, type EndingSession, eventOf, prepareEnding } from '@casebridge/shared/outbox';
import type { Profile } from '@casebridge/shared/profiles';
import { conflict } from '../plumbing/api-error.ts';
import { prepareWebhook } from './late-webhook.ts';

const selectEnded = statement<
  { id: string },
  EndingSession & Pick<Ending, 'outcome'> & { type: EventType; endedAt: Date }
>(
  'select-ended-to-render',
  `select id, sessions.instance_id as "instanceId", view_of as "viewOf", summary, expires_at as "expiresAt",
          ended_at as "endedAt", sessions.status as outcome, event_type as type
   from sessions join deliveries on session_id = id where id = :id`,
);

const lockDelivery = statement<{ id: string }>(
  'lock-delivery',
  'select from deliveries where session_id = :id for update',
);

// A receiver that knew the key would have answered 200, so its refusal settles the attempts before it.
const selectObstacle = statement<{ id: string }, { obstacle: keyof typeof REFUSALS | null }>(
  'select-obstacle-to-rendering',
  `select case when delivered_at is not null then 'TAKEN'
               when exists (select from delivery_leases as lease where lease.profile_id = deliveries.profile_id and lease.session_id = :id) then 'UNDER_WAY'
               when (select max(number) filter (where cause in ('TIMEOUT', 'CONNECTION_LOST', 'BAD_REPLY') or http_status in (502, 504))
                            > coalesce(max(number) filter (where http_status in (400, 415, 422, 500)), 0)
                     from delivery_attempts where session_id = :id) then 'UNKNOWN' end as obstacle
   from deliveries where session_id = :id`,
);

const REFUSALS = {
  TAKEN: 'The receiver has taken it, and would not take another body under the same key.',
  UNDER_WAY: 'It is being sent at this moment. Try again, or pause the profile first.',
  UNKNOWN: 'The answer to an attempt was lost, so the receiver may have taken it. Replay it as it is first.',
};

const storeBody = statement<Ending>(
  'replace-body',
  `with stored as (update documents set content = :body where session_id = :sessionId and kind = 'webhook')
   update deliveries set body_bytes = :bodyBytes, profile_version = :profileVersion where session_id = :sessionId`,
);

export async function renderAnew(
  parts: Parameters<typeof prepareWebhook>[0],
  profile: Profile,
  id: string,
): Promise<Ending> {
  const [ended] = await selectEnded(parts.db, { id });
  if (!ended || ended.type === 'case.coded') return prepareWebhook(parts, profile, { id, sentId: id });
  const { outcome, type, endedAt } = ended;
  return prepareEnding(parts.keys, ended, { outcome, event: eventOf(profile, type), occurredAt: endedAt });
}

/** Refused if the receiver may hold the present body: an idempotency key never stands for two. */
export async function replaceBody(tx: Queryable, webhook: Ending): Promise<void> {
  // First, and on its own: no worker can claim it from here on, and the next statement sees those that have.
  await lockDelivery(tx, { id: webhook.sessionId });
  const [{ obstacle = null } = {}] = await selectObstacle(tx, { id: webhook.sessionId });
  if (obstacle) throw conflict(REFUSALS[obstacle]);
  await storeBody(tx, webhook);
}
