import { hash, randomBytes } from 'node:crypto';
import { type Actor, recordAudit } from '@casebridge/shared/audit';
import { connectorIsPresent } from '@casebridge/shared/connector';
import { connectorTokens, type Database, statement, transaction } from '@casebridge/shared/db';
import { eq } from 'drizzle-orm';
import { unauthenticated } from '../plumbing/api-error.ts';
import type { Connector } from '../plumbing/auth/caller.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';

// Lets people and secret scanners tell what it is.
const PREFIX = 'cbconn_';

// A replaced token may still report on what it took, for as long as an attempt can last.
const selectToken = statement<{ tokenHash: Buffer }, { profileId: string; replaced: boolean }>(
  'find-connector-token',
  `select profile_id as "profileId", replaced_at is not null as replaced from connector_tokens
   where token_hash = :tokenHash and (replaced_at is null or replaced_at > now() - interval '6 minutes')`,
);

const recordCall = statement<{ tokenHash: Buffer; profileId: string }, { wasPresent: boolean }>(
  'record-connector-call',
  `with replaced as (
     update connector_tokens set replaced_at = now()
     where profile_id = :profileId and replaced_at is null
       and created_at < (select created_at from connector_tokens where token_hash = :tokenHash)
   ), seen as (
     insert into connectors select :profileId, now()
     where not exists (select from connectors where profile_id = :profileId and last_seen_at > now() - interval '5 s')
     on conflict (profile_id) do update set last_seen_at = now()
   )
   select ${connectorIsPresent(':profileId')} as "wasPresent"`,
);

export function connectorAuthenticator(parts: {
  db: Database;
  directory: ProfileDirectory;
}): (token: string) => Promise<Connector> {
  return async (token) => {
    const tokenHash = hash('sha256', token, 'buffer');
    const [found] = token.startsWith(PREFIX) ? await selectToken(parts.db, { tokenHash }) : [];
    const profile = found && (await parts.directory.byId(found.profileId));
    if (!found || !profile) throw unauthenticated('This is no connector token, or it was replaced or revoked');
    return { kind: 'connector', profile, tokenHash, replaced: found.replaced };
  };
}

/** Notes that the connector is there, which also retires the tokens before its own. True if it had been away. */
export async function welcome(db: Database, { profile, tokenHash, replaced }: Connector): Promise<boolean> {
  if (replaced) throw unauthenticated('A newer connector token has replaced this one');
  const [row] = await recordCall(db, { tokenHash, profileId: profile.id });
  return !row?.wasPresent;
}

export async function issueToken(db: Database, actor: Actor, profileId: string): Promise<string> {
  const token = PREFIX + randomBytes(32).toString('base64url');
  await transaction(db, async (tx) => {
    await tx.insert(connectorTokens).values({ profileId, tokenHash: hash('sha256', token, 'buffer') });
    await recordAudit(tx, actor, { action: 'profile.connector-token-issued', profileId });
  });
  return token;
}

export function revokeTokens(db: Database, actor: Actor, profileId: string): Promise<void> {
  return transaction(db, async (tx) => {
    await tx.delete(connectorTokens).where(eq(connectorTokens.profileId, profileId));
    await recordAudit(tx, actor, { action: 'profile.connector-tokens-revoked', profileId });
  });
}
