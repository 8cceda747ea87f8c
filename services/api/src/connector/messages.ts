import { CHANNEL, type ConnectorAnswer } from '@casebridge/shared/connector';
import { type KeyRing, openJson, sealJson } from '@casebridge/shared/crypto';
import { type Database, identityOf, statement } from '@casebridge/shared/db';
import type { Connector } from '../plumbing/auth/caller.ts';
import { offloadable } from '../plumbing/offload/job.ts';

export interface Message {
  id: string;
  request: Uint8Array;
  bodyBytes: number;
  deadlineMs: number;
}

const BATCH_BYTES = 1024 * 1024;

const take = statement<{ profileId: string; tokenHash: Buffer; waitedMs: number }, Message>(
  'take-connector-messages',
  `with offered as (
     select id, body_bytes, take_by from connector_messages
     where profile_id = :profileId and not taken and take_by > now()
       -- The token may have been revoked while its poll waited.
       and exists (select from connector_tokens where token_hash = :tokenHash and replaced_at is null)
     for update skip locked
   ), counted as (
     select id, sum(body_bytes) over (order by take_by, id) - body_bytes as bytes_before from offered
   )
   update connector_messages set taken = true
   where id in (select id from counted where bytes_before < ${BATCH_BYTES})
   returning id, request, body_bytes as "bodyBytes",
             floor(extract(epoch from deadline - now()) * 1000 + :waitedMs)::int as "deadlineMs"`,
);

const store = statement<{ id: string; profileId: string; answer: Buffer }, { id: string }>(
  'store-connector-answer',
  `update connector_messages set answer = coalesce(answer, :answer) where id = :id and profile_id = :profileId and taken
   returning id, pg_notify('${CHANNEL}', id::text)`,
);

/** Each message is handed out once. `waitedMs` is the age of the poll, from whose start the deadlines count. */
export async function takeMessages(
  db: Database,
  connector: Connector,
  waitedMs: number,
): Promise<Message[] | undefined> {
  const messages = await take(db, { profileId: connector.profile.id, tokenHash: connector.tokenHash, waitedMs });
  return messages.length > 0 ? messages : undefined;
}

/** False if nobody waits for it. */
export async function storeAnswer(
  { db, keys }: { db: Database; keys: KeyRing },
  message: { id: string; profileId: string },
  answer: ConnectorAnswer,
): Promise<boolean> {
  const sealed = sealJson(keys, identityOf('connectorAnswer', message.id), answer);
  return (await store(db, { ...message, answer: sealed })).length > 0;
}

function writeWebhooks({ keys, messages }: { keys: KeyRing; messages: Message[] }): Uint8Array {
  const webhooks = messages.map(({ id, deadlineMs, request }) => ({
    id,
    deadlineMs,
    ...openJson<object>(keys, identityOf('connectorRequest', id), request),
  }));
  return new TextEncoder().encode(JSON.stringify({ webhooks }));
}

export const writeWebhooksJob = offloadable(import.meta.url, writeWebhooks);
