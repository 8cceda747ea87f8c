import { signWebhook } from '../crypto/index.ts';
import type { OutboundRequest, TlsOptions } from '../outbound/index.ts';
import type { Profile } from './profile.ts';

const REPLY_BYTES_KEPT = 1024;

/** The TLS options for calls to the partner's provider. */
export function tlsOf({ caCertificates }: Pick<Profile, 'caCertificates'>): TlsOptions {
  return { ca: caCertificates ?? undefined };
}

/** One attempt's request, signed at this moment. */
export function webhookRequest(
  profile: Profile,
  message: { url: string; idempotencyKey: string; body: Uint8Array },
): OutboundRequest {
  const secrets = profile.secrets();
  const headers: Record<string, string> = {
    'Content-Type': 'application/json',
    'Idempotency-Key': message.idempotencyKey,
  };
  if (profile.webhookSigning === 'HMAC_SHA256') {
    headers.Authorization = signWebhook(secrets.webhookSecret, Math.floor(Date.now() / 1000), message.body);
  }
  return {
    method: 'POST',
    url: message.url,
    headers,
    body: message.body,
    timeoutMs: profile.webhookTimeoutMs,
    maxReplyBytes: REPLY_BYTES_KEPT,
    tls: { ...tlsOf(profile), cert: secrets.webhookClientCertificate, key: secrets.webhookClientKey },
  };
}
