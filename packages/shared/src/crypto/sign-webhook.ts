import { createHmac } from 'node:crypto';

/** The value of a webhook's Authorization header. */
export function signWebhook(secret: string, unixSeconds: number, body: string | Uint8Array): string {
  const signature = createHmac('sha256', secret).update(`${unixSeconds}.`).update(body).digest('hex');
  return `HMAC-SHA256 t=${unixSeconds},v1=${signature}`;
}
