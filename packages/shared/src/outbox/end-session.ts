import { ACTOR_COLUMNS, type Actor, type AuditAction, auditFrom } from '../audit/index.ts';
import { type KeyRing, openJson, seal } from '../crypto/index.ts';
import {
  type Batch,
  batched,
  type EventType,
  identityOf,
  overBatch,
  type Queryable,
  type SessionStatus,
  statement,
} from '../db/index.ts';
import { destinationOf, type Profile, type WebhookTemplate } from '../profiles/index.ts';
import { lockStays } from './order.ts';
import { type CaseSummary, type WebhookEvent, webhookBody } from './webhook-body.ts';

type Outcome = Exclude<SessionStatus, 'ACTIVE'>;
type Subscriber = Pick<Profile, 'webhookTransport' | 'webhookUrl' | 'webhookEvents' | 'webhookTemplate' | 'version'>;

/** An event to be sent, and the form that its profile gives it. */
export interface DueEvent {
  type: EventType;
  template: WebhookTemplate | null;
  profileVersion: number;
}

const CONSEQUENCES: Record<Outcome, { event: EventType; action: AuditAction }> = {
  COMPLETED: { event: 'case.coded', action: 'session.applied' },
  CANCELLED: { event: 'case.discarded', action: 'session.discarded' },
  EXPIRED: { event: 'session.expired', action: 'session.expired' },
};

export interface EndingSession {
  id: string;
  instanceId: string;
  viewOf: string | null;
  summary: Uint8Array | null;
  expiresAt: Date;
}

/** Everything that is stored when a session ends, already encrypted. */
export interface Ending {
  sessionId: string;
  outcome: Outcome;
  result?: Uint8Array;
  eventType?: EventType;
  body?: Uint8Array;
  bodyBytes?: number;
  profileVersion?: number;
  /** When given, the session ends only if its draft is still at this revision. */
  draftRevision?: number;
}

/** The event that this ending sends, if any. */
export function eventFor(profile: Subscriber, session: EndingSession, outcome: Outcome): DueEvent | undefined {
  const { event } = CONSEQUENCES[outcome];
  return destinationOf(profile) && !session.viewOf && profile.webhookEvents.includes(event)
    ? eventOf(profile, event)
    : undefined;
}

export function eventOf(profile: Subscriber, type: EventType): DueEvent {
  return { type, template: profile.webhookTemplate, profileVersion: profile.version };
}

export function prepareEnding(
  keys: KeyRing,
  session: EndingSession,
  end: {
    outcome: Outcome;
    event?: DueEvent;
    occurredAt?: Date;
    result?: { xml: string; summary: WebhookEvent['firstCase']; cases: WebhookEvent['cases'] };
  },
): Ending {
  const { id: sessionId, instanceId, summary } = session;
  const { outcome, event } = end;
  const result = end.result && seal(keys, identityOf('document', sessionId, 'result'), end.result.xml);
  const firstCase =
    event &&
    (end.result?.summary ?? (summary && openJson<CaseSummary>(keys, identityOf('summary', sessionId), summary)));
  if (!firstCase) return { sessionId, outcome, result };

  const { type: eventType, template, profileVersion } = event;
  const occurredAt = end.occurredAt ?? (outcome === 'EXPIRED' ? session.expiresAt : new Date());
  const { xml: resultData, cases } = end.result ?? {};
  const body = webhookBody({ eventType, occurredAt, sessionId, instanceId, firstCase, resultData, cases }, template);
  const sealed = seal(keys, identityOf('document', sessionId, 'webhook'), body);
  return { sessionId, outcome, result, eventType, body: sealed, bodyBytes: body.length, profileVersion };
}

type Wanted = Ending & Actor & { action: AuditAction };

const COLUMNS = {
  sessionId: 'uuid',
  outcome: 'text',
  draftRevision: 'int',
  result: 'bytea',
  body: 'bytea',
  bodyBytes: 'int',
  eventType: 'text',
  profileVersion: 'int',
  action: 'text',
  ...ACTOR_COLUMNS,
};

const ENDED = 'ended join batch using (turn)';
const PROFILE = '(select profile_id from sessions where id = (select :sessionId from batch limit 1))';
const OWN_TIME = `since + (turn - 1) * interval '1 us'`;

const end = batched<Wanted, object>(
  statement<Batch<Wanted>, { turn: string }>(
    'end-session',
    overBatch(
      COLUMNS,
      `, own as (
         select session_id, stay from batch join session_stays on session_id = :sessionId
       ), clock as materialized (
         -- Read under the lock, so that a stay's sessions are committed in this order. It holds if the clock goes back.
         select greatest(clock_timestamp(), (
           select max((select max(ended_at) from session_stays where stay = own.stay)) + interval '1 us' from own
         )) as since
         from (${lockStays(PROFILE, 'own')}) as locked
       ), ended as (
         update sessions
         set status = :outcome,
             ended_at = case when :outcome = 'EXPIRED' then expires_at else ${OWN_TIME} end,
             uncollected = :result is not null and :body is null,
             stays_as_of = case when view_of is not null or id in (select session_id from own) then :outcome end
         from batch, clock
         where id = :sessionId and status = 'ACTIVE'
           and (expires_at <= now()) = (:outcome = 'EXPIRED')
           and draft_revision = coalesce(:draftRevision, draft_revision)
         returning turn, id as session_id, profile_id, instance_id, status, ${OWN_TIME} as at
       ), placed as (
         update session_stays set ended_at = at, coded = status = 'COMPLETED'
         from ended where session_stays.session_id = ended.session_id
       ), stored as (
         insert into documents (session_id, kind, content)
         select session_id, kind, content
         from ${ENDED}, lateral (values ('result', :result), ('webhook', :body)) as new (kind, content)
         where content is not null
       ), queued as (
         insert into deliveries (session_id, profile_id, instance_id, event_type, body_bytes, profile_version, request_id, created_at)
         select session_id, profile_id, instance_id, :eventType, :bodyBytes, :profileVersion, :requestId, at
         from ${ENDED} where :body is not null order by turn
       ), audited as (${auditFrom(ENDED, ':action')})
       select turn from ended`,
    ),
  ),
);

/**
 * Ends the session and stores its result, delivery and audit entry, all in one statement.
 * False means that nothing happened: it had already ended, or its time or draft is not as assumed.
 * Given its `profileId`, it may share that statement with other sessions of the profile.
 */
export async function endSession(db: Queryable, ending: Ending, actor: Actor, profileId?: string): Promise<boolean> {
  return Boolean(await end(db, { ...ending, ...actor, action: CONSEQUENCES[ending.outcome].action }, profileId));
}

/** Records that a session's time has run out. */
export function expireSession(
  { db, keys }: { db: Queryable; keys: KeyRing },
  { profile, session, requestId }: { profile: Subscriber; session: EndingSession; requestId: string },
): Promise<boolean> {
  const ending = prepareEnding(keys, session, { outcome: 'EXPIRED', event: eventFor(profile, session, 'EXPIRED') });
  return endSession(db, ending, { actorType: 'SYSTEM', requestId });
}
