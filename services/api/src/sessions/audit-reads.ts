import { type Actor, recordAudit } from '@casebridge/shared/audit';
import type { Database } from '@casebridge/shared/db';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiError } from '../plumbing/api-error.ts';
import { actorOf, partnerOf } from '../plumbing/auth/caller.ts';
import { RoleMissing } from '../plumbing/auth/users.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import { findSession, type Session } from './session.ts';

/** The page's own reads follow from the opening of its link, which is audited. */
export async function auditRead(db: Database, actor: Actor, { id, profileId }: Session): Promise<void> {
  if (actor.actorType === 'USER') await recordAudit(db, actor, { action: 'session.read', profileId, sessionId: id });
}

/** The `onError` hook of a route that gives case data. It records a known caller who may not see that session. */
export function auditRefusedRead(
  db: Database,
): (request: FastifyRequest, reply: FastifyReply, error: Error) => Promise<void> {
  async function record(request: FastifyRequest, error: ApiError, who: RoleMissing['user']): Promise<void> {
    const id = idParams.safeParse(request.params).data?.id;
    const session = id && (await findSession(db, id));
    if (!session) return;
    const actor: Actor = request.caller
      ? actorOf(request)
      : { actorType: 'USER', actorSubject: who.subject, actorEmail: who.email, requestId: request.id };
    await recordAudit(db, actor, {
      action: 'session.read-refused',
      profileId: session.profileId,
      sessionId: session.id,
      // A subject names a user only within that user's own profile.
      detail: { error: error.code, actorProfileId: who.profile.id },
    });
  }

  return async (request, _reply, error) => {
    if (!(error instanceof ApiError) || !/^(FORBIDDEN|NOT_FOUND)$/.test(error.code)) return;
    const who = error instanceof RoleMissing ? error.user : request.caller && partnerOf(request);
    if (who) await record(request, error, who).catch((err) => request.log.error({ err }, 'refused read not audited'));
  };
}
