import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, statement } from '@casebridge/shared/db';
import { PlainError } from '@casebridge/shared/logging';
import { certificatesIn } from '@casebridge/shared/outbound';
import { type Profile, type ProfileRow, readProfile } from '@casebridge/shared/profiles';

// A change bears the time at which it began, so each look reaches back behind the one before.
const selectChanged = statement<{ sinceMs: number }, ProfileRow>(
  'select-changed-profiles',
  `select id, version, settings, secrets from profiles
   where updated_at > now() - :sinceMs * interval '1 ms' - interval '30 seconds'`,
);

const replaceExpiries = statement<{ profileIds: string[]; expiries: string }>(
  'replace-certificate-expiries',
  `with found as (
     select * from json_to_recordset(:expiries) as found ("profileId" uuid, field text, "expiresAt" timestamptz)
   ), removed as (
     delete from certificate_expiries
     where profile_id = any(:profileIds) and (profile_id, field) not in (select "profileId", field from found)
   )
   insert into certificate_expiries (profile_id, field, expires_at) select * from found
   on conflict (profile_id, field) do update set expires_at = excluded.expires_at`,
);

function* expiriesOf(profile: Profile): Generator<object> {
  const { caCertificates } = profile;
  const { webhookClientCertificate } = profile.secrets();
  for (const [field, pem] of Object.entries({ caCertificates, webhookClientCertificate })) {
    const ends = certificatesIn(pem ?? '').map(({ validToDate }) => validToDate.getTime());
    if (ends.length > 0) yield { profileId: profile.id, field, expiresAt: new Date(Math.min(...ends)) };
  }
}

/** SQL cannot read a certificate. The task that this returns writes their ends down: at first all, then what changed. */
export function certificateReader(db: Database, keys: KeyRing): () => Promise<void> {
  let lookedAt = 0;
  return async () => {
    const now = Date.now();
    const profileIds: string[] = [];
    const expiries: object[] = [];
    for (const row of await selectChanged(db, { sinceMs: now - lookedAt })) {
      try {
        expiries.push(...expiriesOf(readProfile(keys, row)));
        profileIds.push(row.id);
      } catch (error) {
        // Without the profile's key, what is known of it stays. Its held results tell of that.
        if (!(error instanceof PlainError)) throw error;
      }
    }
    if (profileIds.length > 0) await replaceExpiries(db, { profileIds, expiries: JSON.stringify(expiries) });
    lookedAt = now;
  };
}
