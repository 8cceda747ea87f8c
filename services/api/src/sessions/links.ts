import { randomUUID } from 'node:crypto';
import { type Actor, auditFrom } from '@casebridge/shared/audit';
import { type Database, statement } from '@casebridge/shared/db';
import type { Profile } from '@casebridge/shared/profiles';
import { notFound, unauthenticated } from '../plumbing/api-error.ts';
import type { Partner } from '../plumbing/auth/caller.ts';
import { enabledProfile, type ProfileDirectory } from '../profiles/directory.ts';
import { insertSession } from './insert-session.ts';
import { type Link, matchesLaunch, newLaunchSecret } from './launch-secret.ts';
import { findSession, ownSession, reloaded, requireActive, type Session } from './session.ts';

const replaceLink = statement<Actor & { id: string; launchHash: Buffer }, { session_id: string }>(
  'replace-link',
  `with changed as (
     update sessions
     set launch_hash = :launchHash, launch_number = launch_number + 1, launch_issued_at = now(), launch_used = false
     where id = :id and status = 'ACTIVE' and expires_at > now()
     returning id as session_id, profile_id
   ) ${auditFrom('changed', "'session.relaunched'")} returning session_id`,
);

const useLink = statement<Actor & { id: string; launchNumber: number; singleUse: boolean }, { session_id: string }>(
  'use-link',
  `with opened as (
     update sessions set launch_used = true
     where id = :id and launch_number = :launchNumber
       and (not :singleUse or not launch_used and launch_issued_at > now() - interval '5 minutes')
     returning id as session_id, profile_id
   ) ${auditFrom('opened', "'session.opened'")} returning session_id`,
);

const selectLastCompleted = statement<
  { profileId: string; subject: string },
  { viewOf: string; instanceId: string; documentChars: number }
>(
  'select-last-completed',
  `select id as "viewOf", instance_id as "instanceId", document_chars as "documentChars" from sessions
   where profile_id = :profileId and owner_subject = :subject and status = 'COMPLETED' and erased_at is null
   order by ended_at desc limit 1`,
);

/** A new link. Earlier links, and the pages opened with them, stop working. */
export async function relaunch(db: Database, caller: Partner, actor: Actor, id: string): Promise<Link> {
  const session = await ownSession(db, caller, id);
  const { launch, launchHash } = newLaunchSecret();
  const [changed] = await replaceLink(db, { ...actor, id, launchHash });
  if (!changed) requireActive(await reloaded(db, session));
  return { sessionId: id, launch, expiresAt: session.expiresAt };
}

/** The active session that this link belongs to. */
export async function linkedSession(
  { db, directory }: { db: Database; directory: ProfileDirectory },
  id: string,
  launch: string,
): Promise<{ session: Session; profile: Profile }> {
  const session = await findSession(db, id);
  if (!session) throw notFound('session');
  if (!matchesLaunch(launch, session.launchHash))
    throw unauthenticated('The link is wrong, or a newer one replaced it');
  requireActive(session);
  return { session, profile: await enabledProfile(directory, session.profileId) };
}

/** Audits the opening, and spends a link that works only once. */
export async function openLink(db: Database, session: Session, profile: Profile, requestId: string): Promise<void> {
  const [opened] = await useLink(db, {
    actorType: 'LINK',
    actorSubject: session.ownerSubject,
    actorEmail: session.ownerEmail,
    requestId,
    id: session.id,
    launchNumber: session.launchNumber,
    singleUse: profile.launchMode === 'SINGLE_USE',
  });
  if (!opened) throw unauthenticated('The link has been used, or is older than five minutes');
}

/** A read-only session that shows the result of the user's last completed one. */
export async function viewLast(db: Database, caller: Partner, actor: Actor): Promise<Link> {
  const [last] = await selectLastCompleted(db, { profileId: caller.profile.id, subject: caller.subject });
  const view = last && { ...last, id: randomUUID(), source: 'BROWSER' as const, readOnly: true };
  const link = view && (await insertSession(db, caller, actor, view));
  if (!link) throw notFound('completed session');
  return link;
}
