import { randomUUID } from 'node:crypto';
import type { Actor } from '@casebridge/shared/audit';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, sessions, transaction } from '@casebridge/shared/db';
import { type EndingSession, endSession, eventFor, expireSession, prepareEnding } from '@casebridge/shared/outbox';
import type { Notifier } from '@casebridge/shared/queue';
import { stayKey } from '@casebridge/shared/stays';
import { sql } from 'drizzle-orm';
import type { z } from 'zod';
import { unavailable } from '../plumbing/api-error.ts';
import type { Partner } from '../plumbing/auth/caller.ts';
import { isReadOnly } from '../plumbing/auth/roles.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { bytesOf } from '../plumbing/offload/packed-text.ts';
import { sealOriginalJob } from './document-jobs.ts';
import { insertSession, type NewSession } from './insert-session.ts';
import type { Link } from './launch-secret.ts';
import type { sessionConflict, sessionRequest } from './schemas.ts';

interface CreateParts {
  db: Database;
  keys: KeyRing;
  offload: Offload;
  notifier: Notifier;
}

interface Rival extends EndingSession {
  expired: boolean;
  /** The caller's own DLL session, which forceClose may cancel. */
  ownDll: boolean;
}

type Conflict = z.output<typeof sessionConflict>;

// Another try is needed only when a rival ends or appears between two of our statements.
const MAX_TRIES = 8;

/** Not a prepared statement: its plan for a new database would read all of a hospital's sessions. */
function selectRivals(db: Database, caller: Partner, { instanceId, source }: NewSession): Promise<Rival[]> {
  const { id, viewOf, summary, expiresAt } = sessions;
  const ownDll =
    source === 'DLL' ? sql<boolean>`(source = 'DLL' and owner_subject = ${caller.subject})` : sql<boolean>`false`;
  return db
    .select({
      id,
      instanceId: sessions.instanceId,
      viewOf,
      summary,
      expiresAt,
      expired: sql<boolean>`expires_at <= now()`,
      ownDll: ownDll.as('own_dll'),
    })
    .from(sessions)
    .where(
      sql`profile_id = ${caller.profile.id} and status = 'ACTIVE' and (instance_id = ${instanceId} and view_of is null or ${ownDll})`,
    )
    .orderBy(sql`own_dll`);
}

export async function createSession(
  parts: CreateParts,
  caller: Partner,
  actor: Actor,
  request: z.output<typeof sessionRequest>,
): Promise<Link | Conflict> {
  const { db, keys, offload } = parts;
  const { profile } = caller;
  const { data: xml, instanceId } = request;
  const id = randomUUID();
  const document = { keys, stayKey: await stayKey(db, keys), profileId: profile.id, sessionId: id, xml };
  const session: NewSession = {
    id,
    instanceId,
    source: request.source ?? 'DLL',
    readOnly: isReadOnly(caller.role, request.readOnly ?? false),
    documentChars: xml.length,
    ...(await offload(sealOriginalJob, document, xml.length, bytesOf(xml))),
  };

  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const link = await insertSession(db, caller, actor, session);
    if (link) return link;

    const [rival] = await selectRivals(db, caller, session);
    if (!rival) continue;
    if (rival.expired) {
      await expireSession({ db, keys }, { profile, session: rival, requestId: actor.requestId });
    } else if (rival.ownDll && request.forceClose) {
      const replacement = await replace(parts, { caller, actor, rival, session });
      if (replacement) return replacement;
    } else {
      return conflictWith(rival, instanceId);
    }
  }
  throw unavailable('Other requests keep changing the sessions that this one depends on.', 1);
}

class StillInTheWay extends Error {}

/** Cancels the earlier session only if the new one can be made. */
async function replace(
  { db, keys, notifier }: CreateParts,
  { caller, actor, rival, session }: { caller: Partner; actor: Actor; rival: Rival; session: NewSession },
): Promise<Link | undefined> {
  const event = eventFor(caller.profile, rival, 'CANCELLED');
  try {
    const link = await transaction(db, async (tx) => {
      await endSession(tx, prepareEnding(keys, rival, { outcome: 'CANCELLED', event }), actor);
      return (await insertSession(tx, caller, actor, session)) ?? Promise.reject(new StillInTheWay());
    });
    if (event) notifier.wake(caller.profile.id);
    return link;
  } catch (error) {
    if (error instanceof StillInTheWay) return undefined;
    throw error;
  }
}

function conflictWith(rival: Rival, instanceId: string): Conflict {
  return {
    hasConflict: true,
    conflictSessionId: rival.id,
    conflictInstanceId: rival.instanceId,
    conflictMessage:
      rival.instanceId === instanceId
        ? 'An active session has this instanceId. Complete or cancel it, or use another instanceId.'
        : 'The user has an active DLL session. Send forceClose: true to cancel it.',
  };
}
