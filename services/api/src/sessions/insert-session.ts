import { ACTOR_COLUMNS, type Actor, auditFrom } from '@casebridge/shared/audit';
import { type Batch, batched, overBatch, type Queryable, type SessionSource, statement } from '@casebridge/shared/db';
import { unpackedStays } from '@casebridge/shared/stays';
import type { Partner } from '../plumbing/auth/caller.ts';
import { type Link, newLaunchSecret } from './launch-secret.ts';

export interface NewSession {
  id: string;
  instanceId: string;
  source: SessionSource;
  readOnly: boolean;
  documentChars: number;
  original?: Uint8Array;
  summary?: Uint8Array;
  /** The hashes of its stays, end to end. */
  stays?: Uint8Array;
  viewOf?: string;
}

/** Answers carry whole seconds, so the stored time is rounded up to one. */
export const EXPIRY_AFTER_TTL = `to_timestamp(ceil(extract(epoch from now())) + :ttlSeconds)`;

type Wanted = NewSession &
  Actor & { profileId: string; launchHash: Buffer; ttlSeconds: number; language: Partner['language'] };

const COLUMNS = {
  id: 'uuid',
  profileId: 'uuid',
  instanceId: 'text',
  source: 'text',
  readOnly: 'boolean',
  viewOf: 'uuid',
  summary: 'bytea',
  original: 'bytea',
  stays: 'bytea',
  documentChars: 'int',
  launchHash: 'bytea',
  ttlSeconds: 'int',
  language: 'text',
  ...ACTOR_COLUMNS,
};

const CREATED = 'created join batch on session_id = :id';

const insert = batched<Wanted, { expiresAt: Date }>(
  statement<Batch<Wanted>, { turn: string; expiresAt: Date }>(
    'insert-session',
    overBatch(
      COLUMNS,
      `, created as (
         insert into sessions (id, profile_id, instance_id, owner_subject, owner_email, source, read_only, view_of,
                               summary, document_chars, launch_hash, expires_at, stays_as_of, language)
         select :id, :profileId, :instanceId, :actorSubject, :actorEmail, :source, :readOnly, :viewOf,
                :summary, :documentChars, :launchHash, ${EXPIRY_AFTER_TTL}, 'ACTIVE', :language
         -- One order for all APIs, or two of them could wait on each other.
         from batch order by :instanceId, turn
         on conflict do nothing
         returning id as session_id, profile_id, expires_at
       ), stored as (
         insert into documents (session_id, kind, content)
         select session_id, 'original', :original from ${CREATED} where :original is not null
       ), stays as (
         insert into session_stays (session_id, stay)
         select session_id, stay from ${CREATED}, lateral ${unpackedStays(':stays')}
       ), audited as (${auditFrom(CREATED, "'session.created'")})
       select turn, expires_at as "expiresAt" from ${CREATED}`,
    ),
  ),
);

/** Makes the actor a session and its link. Undefined means that a unique index refused it and nothing was stored. */
export async function insertSession(
  db: Queryable,
  { profile, language }: Partner,
  actor: Actor,
  session: NewSession,
): Promise<Link | undefined> {
  const { launch, launchHash } = newLaunchSecret();
  const ttlSeconds = profile.sessionTtlSeconds;
  const wanted = { ...session, ...actor, profileId: profile.id, launchHash, ttlSeconds, language };
  const row = await insert(db, wanted, profile.id);
  return row && { sessionId: session.id, launch, expiresAt: row.expiresAt };
}
