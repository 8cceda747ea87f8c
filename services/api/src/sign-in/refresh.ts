import { randomUUID } from 'node:crypto';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, statement } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import type { Profile } from '@casebridge/shared/profiles';
import * as oidc from 'openid-client';
import type { Session } from '../sessions/session.ts';
import { type Clients, oauthErrorOf } from './clients.ts';
import { endSignIn } from './end.ts';
import { type ProviderTokens, readGrant } from './grant.ts';
import { type Admission, openTokens, type SignIn, sealTokens } from './store.ts';

export const COOLDOWN_SECONDS = 30;
// Longer than discovery and the token request can take together.
const LEASE_SECONDS = 15;
// Whatever lifetime a provider states, a refresh must not be due again at once.
const SHORTEST_GAP_SECONDS = 1;

export interface RefreshParts {
  db: Database;
  keys: KeyRing;
  log: Pick<Logger, 'warn'>;
  clients: Clients;
}

interface Turn {
  id: string;
  turn: number;
}

// With refresh-token rotation, a second use of one token would end the user's session at the provider.
const claim = statement<Turn, Turn>(
  'claim-refresh',
  `update sign_ins set turn = turn + 1, refreshing = true, refresh_at = now() + interval '${LEASE_SECONDS} seconds'
   where id = :id and turn = :turn and refresh_at <= now() returning id, turn`,
);

const store = statement<Turn & Omit<Admission, 'tokens'> & { tokens: Buffer }>(
  'store-refresh',
  `update sign_ins
   set tokens = :tokens, role = :role, refreshing = false, valid_until = now() + make_interval(secs => :validSeconds),
       refresh_at = now() + make_interval(secs => greatest(:refreshSeconds::float, ${SHORTEST_GAP_SECONDS}))
   where id = :id and turn = :turn`,
);

const coolDown = statement<Turn>(
  'cool-down-refresh',
  `update sign_ins set refreshing = false, refresh_at = now() + interval '${COOLDOWN_SECONDS} seconds'
   where id = :id and turn = :turn`,
);

/** Asks the provider, unless another request is first, and stores what follows. Callers read it from there. */
export async function refreshSignIn(
  parts: RefreshParts,
  profile: Profile,
  session: Session,
  signIn: SignIn,
): Promise<void> {
  const { db, keys } = parts;
  const kept = openTokens(keys, signIn);
  const [turn] = await claim(db, signIn);
  if (!turn) return;

  const answer = await askProvider(parts, profile, session, kept);
  if (answer === 'UNKNOWN') {
    await coolDown(db, turn);
  } else if (typeof answer === 'string') {
    await endSignIn(db, { ...turn, actorType: 'SYSTEM', requestId: randomUUID(), reason: answer });
  } else {
    await store(db, { ...turn, ...answer, tokens: sealTokens(keys, signIn, answer.tokens) });
  }
}

async function askProvider(
  { clients, log }: RefreshParts,
  profile: Profile,
  session: Session,
  kept: ProviderTokens,
): Promise<Admission | 'EXPIRED' | 'REFRESH_REFUSED' | 'ROLE_WITHDRAWN' | 'UNKNOWN'> {
  if (!kept.refreshToken) return 'EXPIRED';
  try {
    const response = await oidc.refreshTokenGrant(await clients.of(profile), kept.refreshToken);
    const { subject, role, ...grant } = readGrant(profile, response, kept);
    if (subject !== session.ownerSubject) return 'REFRESH_REFUSED';
    return role ? { ...grant, role } : 'ROLE_WITHDRAWN';
  } catch (err) {
    const oauthError = oauthErrorOf(err);
    if (oauthError === 'invalid_grant') return 'REFRESH_REFUSED';
    log.warn({ err, oauthError, profileId: profile.id, sessionId: session.id }, 'sign-in not refreshed');
    return 'UNKNOWN';
  }
}
