import { hash, randomBytes } from 'node:crypto';
import { type Queryable, statement } from '@casebridge/shared/db';
import { ApiError } from '../plumbing/api-error.ts';
import type { Session } from '../sessions/session.ts';

const insert = statement<{ codeHash: Buffer; signInId: string; launchNumber: number }>(
  'insert-sign-in-code',
  `insert into sign_in_codes (code_hash, sign_in_id, launch_number, expires_at)
   values (:codeHash, :signInId, :launchNumber, now() + interval '1 minute')`,
);

const take = statement<{ codeHash: Buffer; sessionId: string; launchNumber: number }, { id: string }>(
  'take-sign-in-code',
  `delete from sign_in_codes using sign_ins
   where code_hash = :codeHash and launch_number = :launchNumber and expires_at > now()
     and sign_ins.id = sign_in_id and session_id = :sessionId
   returning sign_ins.id`,
);

export function signInRequired(): ApiError {
  return new ApiError(
    'SIGN_IN_REQUIRED',
    {},
    { 'WWW-Authenticate': 'Bearer error="invalid_token", error_description="The owner must sign in"' },
  );
}

/** A code that works once, for a minute, and only together with the session's present link. */
export async function issueCode(db: Queryable, { launchNumber }: Session, signInId: string): Promise<string> {
  const code = randomBytes(32).toString('base64url');
  await insert(db, { codeHash: hash('sha256', code, 'buffer'), signInId, launchNumber });
  return code;
}

/** Returns the id of the sign-in that the code was issued for. */
export async function redeemCode(db: Queryable, { id, launchNumber }: Session, code: string): Promise<string> {
  const [signIn] = await take(db, { codeHash: hash('sha256', code, 'buffer'), sessionId: id, launchNumber });
  if (!signIn) throw signInRequired();
  return signIn.id;
}
