import type { FastifyContextConfig } from 'fastify';
import { notFound, unauthenticated } from '../plumbing/api-error.ts';
import type { Page } from '../plumbing/auth/caller.ts';
import type { PageTokens } from '../plumbing/auth/page-tokens.ts';
import { isReadOnly } from '../plumbing/auth/roles.ts';
import { enabledProfile, type ProfileDirectory } from '../profiles/directory.ts';
import { findSession, requireActive } from '../sessions/session.ts';
import { signedInRole } from '../sign-in/keep-alive.ts';
import type { RefreshParts } from '../sign-in/refresh.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route only ends a sign-in, so the provider need not vouch for the user, and may be down. */
    givesUpAccess?: boolean;
  }
}

export function pageAuthenticator(
  parts: RefreshParts & { directory: ProfileDirectory; pageTokens: PageTokens },
): (token: string, route: FastifyContextConfig) => Promise<Page> {
  return async (token, { givesUpAccess }) => {
    const { sid, launch, signIn: signInId } = parts.pageTokens.verify(token);
    const session = await findSession(parts.db, sid);
    if (session?.launchNumber !== launch) throw unauthenticated('A newer link has replaced this one');
    const profile = await enabledProfile(parts.directory, session.profileId);

    // The profile's mode of today counts too, so a token from before a switch to LOGIN stops working.
    // An ended session shows the page its status and nothing else.
    const needsSignIn = session.status === 'ACTIVE' && (profile.launchMode === 'LOGIN' || signInId !== undefined);
    const role = needsSignIn && !givesUpAccess ? await signedInRole(parts, profile, session, signInId) : 'coder';
    const readOnly = isReadOnly(role, session.readOnly);
    return {
      kind: 'page',
      session: { ...session, readOnly },
      signInId,
      profile,
      subject: session.ownerSubject,
      email: session.ownerEmail,
      role: readOnly ? 'viewer' : 'coder',
    };
  };
}

export function confinePage({ session }: Page, id: string | undefined): void {
  // A session's own routes decide what an ended session may still do.
  if (id === undefined) requireActive(session);
  else if (id.toLowerCase() !== session.id) throw notFound('session');
}
