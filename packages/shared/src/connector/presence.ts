import { type Database, statement } from '../db/index.ts';

/** Below the 30 s after which many proxies cut a silent connection. */
export const MAX_POLL_SECONDS = 25;

/** The SQL that says whether the profile's connector has called within one poll and a pause. */
export function connectorIsPresent(profileId: string): string {
  return `exists (select from connectors
                  where connectors.profile_id = ${profileId} and last_seen_at > now() - interval '${MAX_POLL_SECONDS + 15} s')`;
}

const selectPresence = statement<{ profileId: string }, { present: boolean }>(
  'connector-is-present',
  `select ${connectorIsPresent(':profileId')} as present`,
);

export async function isConnected(db: Database, profileId: string): Promise<boolean> {
  return (await selectPresence(db, { profileId }))[0]?.present === true;
}
