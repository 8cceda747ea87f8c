import { type Database, statement } from '@casebridge/shared/db';

// A coder who has just pressed Apply may still want to sign out, which takes the ID token.
const forget = statement<object>(
  'forget-sign-ins',
  `with attempts as (
     delete from sign_in_attempts where expires_at < now()
   ), codes as (
     delete from sign_in_codes where expires_at < now()
   )
   delete from sign_ins
   where (select ended_at from sessions where id = session_id) < now() - interval '10 minutes'`,
);

/** Deletes the provider's tokens of sessions that have ended, and sign-ins that were never finished. */
export async function forgetSignIns(db: Database): Promise<void> {
  await forget(db, {});
}
