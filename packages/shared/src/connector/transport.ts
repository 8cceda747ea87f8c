import { randomUUID } from 'node:crypto';
import { type KeyRing, openJson, sealJson } from '../crypto/index.ts';
import { type Database, identityOf, statement } from '../db/index.ts';
import { explainFailure, type OutboundRequest, type OutboundResult } from '../outbound/index.ts';
import { CHANNEL, type Watcher } from './watcher.ts';

/** What a connector reports: the receiver's reply with its body in base64, or the code of the error that it met. */
export type ConnectorAnswer =
  { status: number; headers: Record<string, string>; body: string; complete: boolean } | { error: string };

/** Makes a request by way of the profile's connector, which alone knows the address. */
export type SendByConnector = (
  profileId: string,
  request: Omit<OutboundRequest, 'method' | 'url'>,
) => Promise<OutboundResult>;

const MAX_TAKE_MS = 5000;
const REPORT_MS = 1500;

const post = statement<{ id: string; profileId: string; request: Buffer; bytes: number; takeMs: number; ms: number }>(
  'post-connector-message',
  `insert into connector_messages (id, profile_id, request, body_bytes, take_by, deadline)
   values (:id, :profileId, :request, :bytes, now() + :takeMs * interval '1 ms', now() + :ms * interval '1 ms')
   returning pg_notify('${CHANNEL}', profile_id::text)`,
);

const collect = statement<{ id: string }, { answer: Buffer }>(
  'collect-connector-answer',
  'delete from connector_messages where id = :id and answer is not null returning answer',
);

const withdraw = statement<{ id: string; evenIfTaken: boolean }, { answer: Buffer | null }>(
  'withdraw-connector-message',
  'delete from connector_messages where id = :id and (:evenIfTaken or not taken) returning answer',
);

const deleteAbandoned = statement<object>(
  'forget-connector-messages',
  `delete from connector_messages where deadline < now() - interval '1 minute'`,
);

export function connectorTransport(parts: { db: Database; keys: KeyRing; watcher: Watcher }): SendByConnector {
  const { db, keys, watcher } = parts;

  return async (profileId, { headers, body = '', timeoutMs, maxReplyBytes }) => {
    const id = randomUUID();
    const takeMs = Math.ceil(Math.min(timeoutMs / 2, MAX_TAKE_MS));
    const text = Buffer.from(body).toString();
    const request = sealJson(keys, identityOf('connectorRequest', id), { headers, body: text });
    await post(db, { id, profileId, request, bytes: body.length, takeMs, ms: timeoutMs });

    const answerWithin = (ms: number): Promise<Buffer | undefined> =>
      watcher.until(
        id,
        AbortSignal.timeout(Math.ceil(ms)),
        async () => (await collect(db, { id }).catch(none))[0]?.answer,
      );
    let answer: Buffer | null | undefined = await answerWithin(takeMs);
    if (!answer && (await withdraw(db, { id, evenIfTaken: false }).catch(none)).length > 0) {
      return { answered: false, cause: 'NO_CONNECTOR' };
    }
    answer ??= await answerWithin(timeoutMs - takeMs + REPORT_MS);
    answer ??= (await withdraw(db, { id, evenIfTaken: true }))[0]?.answer;
    if (!answer) return { answered: false, cause: 'CONNECTION_LOST', detail: 'The connector reported no answer' };
    return resultOf(openJson(keys, identityOf('connectorAnswer', id), answer), maxReplyBytes);
  };
}

/** While a connector may hold the webhook, its time is waited out even if the database is away. Order depends on it. */
function none(): never[] {
  return [];
}

function resultOf(answer: ConnectorAnswer, maxReplyBytes: number): OutboundResult {
  if ('error' in answer) {
    return { answered: false, ...explainFailure(Object.assign(new Error(), { code: answer.error })) };
  }
  const body = Buffer.from(answer.body, 'base64');
  const complete = answer.complete && body.length <= maxReplyBytes;
  return { ...answer, answered: true, body: body.subarray(0, maxReplyBytes), complete };
}

/** Deletes what a process left behind when it died in mid-attempt. */
export async function forgetConnectorMessages(db: Database): Promise<void> {
  await deleteAbandoned(db, {});
}
