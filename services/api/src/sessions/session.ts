import {
  type Batch,
  batched,
  type DeliveryStatus,
  overBatch,
  type Queryable,
  type SessionStatus,
  statement,
} from '@casebridge/shared/db';
import type { EndingSession } from '@casebridge/shared/outbox';
import type { Language } from '@casebridge/spiges';
import { ApiError, forbidden, notFound } from '../plumbing/api-error.ts';
import type { Partner } from '../plumbing/auth/caller.ts';

export interface Session extends EndingSession {
  profileId: string;
  ownerSubject: string;
  ownerEmail: string;
  language: Language | null;
  readOnly: boolean;
  status: SessionStatus;
  documentChars: number;
  launchHash: Buffer;
  launchNumber: number;
  draftRevision: number;
  uncollected: boolean;
  delivery: { status: DeliveryStatus; attempts: number } | null;
}

declare module '../plumbing/auth/caller.ts' {
  interface Page {
    session: Session;
  }
}

const select = batched<{ id: string }, Session>(
  statement<Batch<{ id: string }>, Session & { turn: string }>(
    'find-session',
    overBatch(
      { id: 'uuid' },
      `select turn, id, profile_id as "profileId", instance_id as "instanceId", view_of as "viewOf",
              owner_subject as "ownerSubject", owner_email as "ownerEmail", read_only as "readOnly", language,
              case when status = 'ACTIVE' and expires_at <= now() then 'EXPIRED' else status end as status,
              expires_at as "expiresAt", summary, document_chars as "documentChars", uncollected,
              launch_hash as "launchHash", launch_number as "launchNumber", draft_revision as "draftRevision",
              (select json_build_object('status', status, 'attempts', attempts)
               from deliveries where session_id = id) as delivery
       from batch join sessions using (id)`,
    ),
  ),
);

/** The session as it stands now: expired from the moment that its time is up. */
export function findSession(db: Queryable, id: string): Promise<Session | undefined> {
  return select(db, { id }, 'all');
}

/** Another profile's session does not exist for the caller. */
export async function visibleSession(db: Queryable, caller: Partner, id: string): Promise<Session> {
  const session = caller.kind === 'page' ? caller.session : await findSession(db, id);
  if (session?.profileId !== caller.profile.id) throw notFound('session');
  return session;
}

export async function ownSession(db: Queryable, caller: Partner, id: string): Promise<Session> {
  const session = await visibleSession(db, caller, id);
  if (session.ownerSubject !== caller.subject) throw forbidden('The session belongs to another user.');
  return session;
}

export async function editableSession(db: Queryable, caller: Partner, id: string): Promise<Session> {
  const session = await ownSession(db, caller, id);
  if (session.readOnly) throw forbidden('The session is read-only.');
  if (caller.role !== 'coder') throw forbidden('The user does not have the coder role.');
  return session;
}

export function requireActive({ status }: Session): void {
  if (status === 'EXPIRED') throw new ApiError('SESSION_EXPIRED');
  if (status !== 'ACTIVE') throw new ApiError('SESSION_CLOSED', { status });
}

/** The session after a conditional write found it changed. Sessions are never deleted. */
export async function reloaded(db: Queryable, session: Session): Promise<Session> {
  return (await findSession(db, session.id)) ?? session;
}
