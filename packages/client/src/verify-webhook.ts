import { createHmac, timingSafeEqual } from 'node:crypto';

interface SessionEvent {
  occurred_at: string;
  session_id: string;
  instance_id: string;
  /** The document's first case. */
  spiges: { ent_id: string; burnr: string; fall_id: string };
}

export type WebhookEvent =
  | (SessionEvent & { event_type: 'case.coded'; result_data: string })
  | (SessionEvent & { event_type: 'case.discarded' | 'session.expired' })
  /** Sent when an operator checks your profile. */
  | { event_type: 'webhook.test'; occurred_at: string };

export interface SignedRequest {
  /** The body as it arrived. JSON that was parsed and written again does not verify. */
  body: Uint8Array | string;
  /** The `Authorization` header. */
  authorization: string | null | undefined;
  /** The webhook secret, or both secrets while you change over. */
  secret: string | readonly string[];
  /** How far the signature's time may lie from now. 300 unless given. */
  toleranceSeconds?: number;
  now?: Date;
}

/** The request is not to be trusted. Answer 401. */
export class WebhookError extends Error {
  override name = 'WebhookError';
  readonly code: 'MALFORMED_HEADER' | 'WRONG_SIGNATURE' | 'STALE_TIMESTAMP';

  constructor(code: WebhookError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

const HEADER = /^HMAC-SHA256 t=(\d{1,12}),v1=([0-9a-f]{64})$/;
const DEFAULT_TOLERANCE_SECONDS = 300;

/** Returns the event if Casebridge signed it just now, and throws a {@link WebhookError} if not. */
export function verifyWebhook(request: SignedRequest): WebhookEvent {
  const { body, toleranceSeconds = DEFAULT_TOLERANCE_SECONDS, now = new Date() } = request;
  const secrets = [request.secret].flat();
  // An unset environment variable must not become a key that anyone can sign with.
  if (secrets.length === 0 || secrets.some((secret) => !secret)) throw new TypeError('The webhook secret is empty');
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw new TypeError('verifyWebhook needs the raw body, as bytes or text, before any JSON parser has read it');
  }

  const [, timestamp, signature] = HEADER.exec(request.authorization ?? '') ?? [];
  if (timestamp === undefined || signature === undefined) {
    throw new WebhookError('MALFORMED_HEADER', 'Authorization is not "HMAC-SHA256 t=<seconds>,v1=<hex>"');
  }
  const signedWith = (secret: string): boolean =>
    timingSafeEqual(
      createHmac('sha256', secret).update(`${timestamp}.`).update(body).digest(),
      Buffer.from(signature, 'hex'),
    );
  if (!secrets.some(signedWith)) {
    throw new WebhookError('WRONG_SIGNATURE', 'The signature does not match this body and secret');
  }
  const isFresh = Math.abs(now.getTime() / 1000 - Number(timestamp)) <= toleranceSeconds;
  if (!isFresh) {
    throw new WebhookError(
      'STALE_TIMESTAMP',
      `The signature's time is more than ${toleranceSeconds} s from this clock`,
    );
  }
  return JSON.parse(typeof body === 'string' ? body : new TextDecoder().decode(body));
}
