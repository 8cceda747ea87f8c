import { randomUUID } from 'node:crypto';
import { type Actor, auditFrom, recordAudit } from '@casebridge/shared/audit';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, type Queryable, statement } from '@casebridge/shared/db';
import { IS_QUEUED, inOrder, REQUEUE, type Standing, standingOf } from '@casebridge/shared/outbox';
import { readProfile } from '@casebridge/shared/profiles';
import type { Notifier } from '@casebridge/shared/queue';
import { ApiError, conflict, notFound } from '../plumbing/api-error.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { getProfile } from '../profiles/store.ts';
import { giveUp } from './dismiss.ts';
import { prepareWebhook, queueWebhook, storeExtract } from './late-webhook.ts';
import { renderAnew, replaceBody } from './rerender.ts';

export interface ReplayParts {
  db: Database;
  keys: KeyRing;
  offload: Offload;
  notifier: Notifier;
}

export interface ReplayCounts {
  replayed: number;
  superseded: number;
  partlySuperseded: number;
  restored: number;
}

interface Target {
  profileId: string;
  standing: Standing;
  hasDelivery: boolean;
  queued: boolean;
  erased: boolean;
}

const AFRESH = `${REQUEUE}, failures = 0, dismissed_at = null, recovering_since = null, recoveries = 0,
  held_for = null, held_because = null`;

const REFUSALS = {
  SUPERSEDED: 'Later results for the same stays supersede it. Send force: true to overwrite them.',
  PARTLY_SUPERSEDED:
    'Some of its stays have later results. Send currentStaysOnly: true to send the other stays, ' +
    'or force: true to overwrite those results.',
};

// In a transaction, the lock keeps retention from erasing the body before the commit.
const selectTarget = statement<{ id: string }, Target>(
  'select-replay-target',
  `select sessions.profile_id as "profileId", ${standingOf('sessions.id')} as standing, erased_at is not null as erased,
          deliveries.session_id is not null as "hasDelivery", coalesce(${IS_QUEUED}, false) as queued
   from sessions left join deliveries on deliveries.session_id = sessions.id
   where sessions.id = :id and (deliveries.session_id is not null or sessions.status = 'COMPLETED')
   for no key update of sessions`,
);

const requeueOne = statement<{ id: string; force: boolean }>(
  'replay-one',
  `update deliveries set ${AFRESH}, forced_at = case when :force then clock_timestamp() when ${IS_QUEUED} then forced_at end
   where session_id = :id`,
);

const requeueFailed = statement<Actor & { profileId: string; since?: Date; restored: boolean }, ReplayCounts>(
  'replay-failed',
  `with stopped as (
     select session_id,
            case when held_for = 'RESTORE' and not :restored then 'RESTORED' else ${standingOf('deliveries.session_id')} end as standing
     from deliveries
     where profile_id = :profileId
       and (status = 'FAILED' and dismissed_at is null and failed_at >= coalesce(:since::timestamptz, '-infinity')
            or status = 'PENDING' and next_attempt_at is null)
     for update
   ), replayed as (
     update deliveries set ${AFRESH}, forced_at = null
     where session_id = any(array(select session_id from stopped where standing = 'CURRENT'))
     returning session_id, profile_id
   ), audited as (${auditFrom('replayed', "'delivery.replayed'")})
   select count(*) filter (where standing = 'CURRENT')::int as replayed,
          count(*) filter (where standing = 'SUPERSEDED')::int as superseded,
          count(*) filter (where standing = 'PARTLY_SUPERSEDED')::int as "partlySuperseded",
          count(*) filter (where standing = 'RESTORED')::int as restored
   from stopped`,
);

const selectUncollected = statement<{ profileId: string; since?: Date }, { id: string; standing: Standing }>(
  'select-uncollected-since',
  `select id, ${standingOf('sessions.id')} as standing from sessions
   where profile_id = :profileId and uncollected and ended_at >= coalesce(:since::timestamptz, '-infinity')
   order by ended_at`,
);

/** Sends a delivery again, or a result that never had one. Returns the id of the delivery that goes out. */
export async function replay(
  parts: ReplayParts,
  actor: Actor,
  {
    id,
    force,
    currentStaysOnly,
    rerender,
  }: { id: string } & Partial<Record<'force' | 'currentStaysOnly' | 'rerender', boolean | null>>,
): Promise<string> {
  const { db, notifier } = parts;
  const target = await findTarget(db, id);
  const profile = readProfile(parts.keys, await getProfile(db, target.profileId));
  const isExtract = currentStaysOnly && target.standing === 'PARTLY_SUPERSEDED';
  const sentId = isExtract ? randomUUID() : id;
  const webhook = isExtract || !target.hasDelivery ? await prepareWebhook(parts, profile, { id, sentId }) : undefined;
  const newBody = rerender && !webhook ? await renderAnew(parts, profile, id) : undefined;

  await inOrder(db, profile.id, async (tx) => {
    if (webhook && isExtract) {
      await findTarget(tx, id);
      await storeExtract(tx, id, webhook);
      await giveUp(tx, actor, id);
    }
    const { standing, hasDelivery, queued } = await findTarget(tx, sentId);
    if (standing !== 'CURRENT' && !queued && !force) throw conflict(REFUSALS[standing]);
    if (webhook && !hasDelivery) await queueWebhook(tx, webhook, actor.requestId);
    if (newBody) await replaceBody(tx, newBody);
    await requeueOne(tx, { id: sentId, force: force ?? false });
    const detail = isExtract ? { currentStaysOf: id } : force || newBody ? { force, rerender } : undefined;
    await recordAudit(tx, actor, { action: 'delivery.replayed', profileId: profile.id, sessionId: sentId, detail });
  });
  notifier.wake(profile.id);
  return sentId;
}

async function findTarget(db: Queryable, id: string): Promise<Target> {
  const [target] = await selectTarget(db, { id });
  if (!target) throw notFound('delivery');
  if (target.erased) throw new ApiError('DATA_ERASED');
  return target;
}

/** Sends all of a profile's failed deliveries that would overwrite no later result. */
export async function replayFailed(
  parts: ReplayParts,
  actor: Actor,
  { also, ...range }: { profileId: string; since?: Date; also: readonly ('RESTORED' | 'UNCOLLECTED')[] },
): Promise<ReplayCounts> {
  const { db, notifier } = parts;
  await getProfile(db, range.profileId);
  const [counts = { replayed: 0, superseded: 0, partlySuperseded: 0, restored: 0 }] = await inOrder(
    db,
    range.profileId,
    (tx) => requeueFailed(tx, { ...actor, ...range, restored: also.includes('RESTORED') }),
  );
  notifier.wake(range.profileId);
  if (!also.includes('UNCOLLECTED')) return counts;

  for (const { id, standing } of await selectUncollected(db, range)) {
    if (standing === 'CURRENT') await replay(parts, actor, { id });
    counts[
      ({ CURRENT: 'replayed', SUPERSEDED: 'superseded', PARTLY_SUPERSEDED: 'partlySuperseded' } as const)[standing]
    ]++;
  }
  return counts;
}
