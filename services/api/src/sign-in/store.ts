import { type KeyRing, openJson, sealJson } from '@casebridge/shared/crypto';
import { identityOf, type Queryable, statement } from '@casebridge/shared/db';
import type { Profile } from '@casebridge/shared/profiles';
import type { PartnerRole } from '../plumbing/auth/roles.ts';
import type { Grant, ProviderTokens } from './grant.ts';

/** How long past the provider's last word a sign-in serves while the provider cannot be reached. */
const GRACE = "interval '1 hour'";

interface Place {
  sessionId: string;
  providerSession: string;
}

/** The times are compared by the database, whose clock all replicas share. */
export interface SignIn extends Place {
  id: string;
  role: PartnerRole;
  tokens: Buffer;
  turn: number;
  refreshing: boolean;
  due: boolean;
  lapsed: boolean;
  pastGrace: boolean;
}

export interface Admission extends Omit<Grant, 'subject' | 'role'> {
  role: PartnerRole;
}

interface NewSignIn extends Place, Admission {
  issuer: string;
  clientId: string;
  providerSubject: string;
}

// After a change of the profile's issuer or client there is no sign-in, so no token goes to another provider.
const select = statement<{ id: string; issuer: string; clientId: string | null }, SignIn>(
  'find-sign-in',
  `select id, session_id as "sessionId", provider_session as "providerSession", role, tokens, turn, refreshing,
          refresh_at <= now() as due, valid_until <= now() as lapsed, valid_until + ${GRACE} <= now() as "pastGrace"
   from sign_ins where id = :id and issuer = :issuer and client_id = :clientId`,
);

const upsert = statement<Omit<NewSignIn, 'tokens'> & { tokens: Buffer }, { id: string }>(
  'save-sign-in',
  `insert into sign_ins
     (id, session_id, issuer, client_id, provider_subject, provider_session, role, tokens, valid_until, refresh_at)
   values (gen_random_uuid(), :sessionId, :issuer, :clientId, :providerSubject, :providerSession, :role, :tokens,
           now() + make_interval(secs => :validSeconds), now() + make_interval(secs => :refreshSeconds))
   on conflict (session_id, provider_session) do update
   set issuer = excluded.issuer, client_id = excluded.client_id, provider_subject = excluded.provider_subject,
       role = excluded.role, tokens = excluded.tokens, valid_until = excluded.valid_until,
       refresh_at = excluded.refresh_at, refreshing = false, turn = sign_ins.turn + 1
   returning id`,
);

export async function findSignIn(db: Queryable, profile: Profile, id: string): Promise<SignIn | undefined> {
  return (await select(db, { id, issuer: profile.oidcIssuerUri, clientId: profile.oidcClientId }))[0];
}

/** A further tab of the same browser renews the sign-in that is there. Returns its id. */
export async function saveSignIn(db: Queryable, keys: KeyRing, signIn: NewSignIn): Promise<string> {
  const [saved] = await upsert(db, { ...signIn, tokens: sealTokens(keys, signIn, signIn.tokens) });
  return (saved as { id: string }).id;
}

export function sealTokens(keys: KeyRing, { sessionId, providerSession }: Place, tokens: ProviderTokens): Buffer {
  return sealJson(keys, identityOf('signIn', sessionId, providerSession), tokens);
}

export function openTokens(keys: KeyRing, { sessionId, providerSession, tokens }: SignIn): ProviderTokens {
  return openJson(keys, identityOf('signIn', sessionId, providerSession), tokens);
}
