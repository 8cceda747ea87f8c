import { type KeyRing, openJson } from '../crypto/index.ts';
import { identityOf, type profiles } from '../db/index.ts';
import type { TlsOptions } from '../outbound/index.ts';
import type { ProfileSecrets } from './secrets.ts';
import { type ProfileSettings, profileSettings } from './settings.ts';

export type ProfileRow = Pick<typeof profiles.$inferSelect, 'id' | 'version' | 'settings' | 'secrets'>;

export interface Profile extends ProfileSettings {
  id: string;
  version: number;
  /** A function, so that secrets are decrypted only when needed and never serialised with the profile. */
  secrets(): ProfileSecrets;
}

export function readProfile(keys: KeyRing, row: ProfileRow): Profile {
  let secrets: ProfileSecrets | undefined;
  return {
    ...profileSettings.parse(row.settings),
    id: row.id,
    version: row.version,
    secrets() {
      secrets ??= openJson<ProfileSecrets>(keys, identityOf('secrets', row.id), row.secrets);
      return secrets;
    },
  };
}

/** Where its webhooks go: an address, `CONNECTOR`, or null if the HIS polls. */
export function destinationOf(profile: Pick<Profile, 'webhookTransport' | 'webhookUrl'>): string | null {
  return profile.webhookTransport === 'CONNECTOR' ? 'CONNECTOR' : profile.webhookUrl;
}

/** The same as SQL, about a row with `settings`. */
export const DESTINATION = `case when settings->>'webhookTransport' = 'CONNECTOR' then 'CONNECTOR' else settings->>'webhookUrl' end`;

/** The TLS options for calls to the partner's provider. */
export function tlsOf({ caCertificates }: Pick<Profile, 'caCertificates'>): TlsOptions {
  return { ca: caCertificates ?? undefined };
}

/** Those for its receiver, and for the token endpoint that goes with it. */
export function webhookTlsOf(profile: Profile): TlsOptions {
  const { webhookClientCertificate: cert, webhookClientKey: key } = profile.secrets();
  return { ...tlsOf(profile), cert, key };
}
