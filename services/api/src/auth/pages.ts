import { unauthenticated } from '../http/api-error.ts';
import { enabledProfile, type ProfileDirectory } from '../profiles/directory.ts';
import { findSession } from '../sessions/session.ts';
import { signedInRole } from '../sign-in/keep-alive.ts';
import type { RefreshParts } from '../sign-in/refresh.ts';
import type { Page } from './caller.ts';
import type { PageTokens } from './page-tokens.ts';
import { isReadOnly } from './roles.ts';

export function pageAuthenticator(
  parts: RefreshParts & { directory: ProfileDirectory; pageTokens: PageTokens },
): (token: string) => Promise<Page> {
  return async (token) => {
    const { sid, launch, signIn: signInId } = parts.pageTokens.verify(token);
    const session = await findSession(parts.db, sid);
    if (session?.launchNumber !== launch) throw unauthenticated('A newer link has replaced this one');
    const profile = await enabledProfile(parts.directory, session.profileId);

    // The profile's mode of today counts too, so a token from before a switch to LOGIN stops working.
    // An ended session shows the page its status and nothing else.
    const needsSignIn = session.status === 'ACTIVE' && (profile.launchMode === 'LOGIN' || signInId !== undefined);
    const role = needsSignIn ? await signedInRole(parts, profile, session, signInId) : 'coder';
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
