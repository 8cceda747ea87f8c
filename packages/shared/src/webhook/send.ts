import { signWebhook } from '../crypto/index.ts';
import type { Outbound, OutboundResult, TlsOptions } from '../outbound/index.ts';
import { type Profile, tlsOf } from '../profiles/index.ts';

const REPLY_BYTES_KEPT = 1024;

export interface WebhookMessage {
  url: string;
  idempotencyKey: string;
  body: Uint8Array;
}

/** One attempt at a webhook, signed at this moment. It ends within the profile's `webhookTimeoutMs`. */
export function sendWebhook(outbound: Outbound, profile: Profile, message: WebhookMessage): Promise<OutboundResult> {
  const secrets = profile.secrets();
  const headers: Record<string, string> = {
    'Content-Type': 'application/json',
    'Idempotency-Key': message.idempotencyKey,
  };
  if (profile.webhookSigning === 'HMAC_SHA256') {
    headers.Authorization = signWebhook(secrets.webhookSecret, Math.floor(Date.now() / 1000), message.body);
  }
  return outbound.request({
    method: 'POST',
    url: message.url,
    headers,
    body: message.body,
    timeoutMs: profile.webhookTimeoutMs,
    maxReplyBytes: REPLY_BYTES_KEPT,
    tls: webhookTls(profile),
  });
}

export function webhookTls(profile: Profile): TlsOptions {
  const { webhookClientCertificate: cert, webhookClientKey: key } = profile.secrets();
  return { ...tlsOf(profile), cert, key };
}
