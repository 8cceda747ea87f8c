import { randomUUID } from 'node:crypto';
import { type KeyRing, openJson, sealJson } from '@casebridge/shared/crypto';
import { type Database, identityOf, statement } from '@casebridge/shared/db';

export const DISPLAYS = ['redirect', 'popup'] as const;
// Whoever holds a link can begin any number, so only a session's newest are kept.
const KEPT_PER_SESSION = 20;

/** What must be remembered while the browser is at the provider. No cookie is needed for it. */
export interface Attempt {
  sessionId: string;
  launch: string;
  display: (typeof DISPLAYS)[number];
  codeVerifier: string;
  nonce: string;
}

const insert = statement<{ state: string; sessionId: string; content: Buffer }>(
  'insert-sign-in-attempt',
  `with dropped as (
     delete from sign_in_attempts where state in (
       select state from sign_in_attempts where session_id = :sessionId
       order by expires_at desc offset ${KEPT_PER_SESSION - 1})
   )
   insert into sign_in_attempts (state, session_id, content, expires_at)
   values (:state, :sessionId, :content, now() + interval '15 minutes')`,
);

const take = statement<{ state: string }, { content: Buffer }>(
  'take-sign-in-attempt',
  'delete from sign_in_attempts where state = :state and expires_at > now() returning content',
);

/** Returns the `state` that names it. */
export async function saveAttempt({ db, keys }: { db: Database; keys: KeyRing }, attempt: Attempt): Promise<string> {
  const state = randomUUID();
  const content = sealJson(keys, identityOf('signInAttempt', state), attempt);
  await insert(db, { state, sessionId: attempt.sessionId, content });
  return state;
}

/** Only once: a provider that is offered a code twice revokes what it gave for the first. */
export async function takeAttempt(
  { db, keys }: { db: Database; keys: KeyRing },
  state: string,
): Promise<Attempt | undefined> {
  const [row] = await take(db, { state });
  return row && openJson<Attempt>(keys, identityOf('signInAttempt', state), row.content);
}
