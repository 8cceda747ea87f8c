import { setTimeout as sleep } from 'node:timers/promises';
import type { Profile } from '@casebridge/shared/profiles';
import { unavailable } from '../plumbing/api-error.ts';
import type { PartnerRole } from '../plumbing/auth/roles.ts';
import type { Session } from '../sessions/session.ts';
import { signInRequired } from './codes.ts';
import { COOLDOWN_SECONDS, type RefreshParts, refreshSignIn } from './refresh.ts';
import { findSignIn } from './store.ts';

const LOOK_AGAIN_MS = 100;

/** The role that the provider gives the signed-in owner. The request that finds a refresh due makes it. */
export async function signedInRole(
  parts: RefreshParts,
  profile: Profile,
  session: Session,
  signInId: string | undefined,
): Promise<PartnerRole> {
  for (;;) {
    const signIn = signInId && (await findSignIn(parts.db, profile, signInId));
    if (!signIn) throw signInRequired();

    if (signIn.due) {
      await refreshSignIn(parts, profile, session, signIn);
    } else if (signIn.lapsed && signIn.refreshing) {
      // Another request is asking the provider, which may say no. Its lease bounds this wait.
      await sleep(LOOK_AGAIN_MS);
    } else if (signIn.pastGrace) {
      throw unavailable("The partner's identity provider cannot be reached.", COOLDOWN_SECONDS);
    } else {
      return signIn.role;
    }
  }
}
