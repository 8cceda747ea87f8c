import { createHmac } from 'node:crypto';
import type { SendByConnector } from '../connector/index.ts';
import { signWebhook } from '../crypto/index.ts';
import { type Failure, type Outbound, type OutboundResult, type Reply, replyText } from '../outbound/index.ts';
import { type Profile, webhookTlsOf } from '../profiles/index.ts';
import { accessToken } from './oauth.ts';
import { isWebPage } from './web-page.ts';

const REPLY_BYTES_KEPT = 1024;
// Anything shorter is no secret, and would be found within other words.
const MIN_SECRET_CHARS = 6;

/** The two ways to a receiver. The profile says which it is. */
export interface Transports {
  outbound: Outbound;
  byConnector: SendByConnector;
}

interface WebhookMessage {
  idempotencyKey: string;
  body: Uint8Array;
  /** Carries the trace to the receiver. */
  traceHeaders?: Record<string, string>;
}

/** `page` is what came in place of the receiver's answer. */
export type WebhookResult = ({ answered: true } & Reply) | ({ answered: false; page?: Reply } & Failure);

/** One attempt at a webhook, signed at this moment. It ends within the profile's `webhookTimeoutMs`. */
export async function sendWebhook(
  { outbound, byConnector }: Transports,
  profile: Profile,
  message: WebhookMessage,
): Promise<WebhookResult> {
  const { body } = message;
  const deadline = performance.now() + profile.webhookTimeoutMs;

  async function post(token?: string): Promise<OutboundResult> {
    const credentials = { ...profile.secrets().webhookHeaders, ...(token && { Authorization: `Bearer ${token}` }) };
    const request = {
      headers: {
        'Content-Type': 'application/json',
        ...credentials,
        'Idempotency-Key': message.idempotencyKey,
        ...message.traceHeaders,
        ...signatureOf(profile, body),
      },
      body,
      timeoutMs: Math.max(1, Math.round(deadline - performance.now())),
      maxReplyBytes: REPLY_BYTES_KEPT,
    };
    const result = await (profile.webhookTransport === 'CONNECTOR'
      ? byConnector(profile.id, request)
      : outbound.request({ ...request, method: 'POST', url: String(profile.webhookUrl), tls: webhookTlsOf(profile) }));
    return result.answered ? withoutEcho(result, credentials) : result;
  }

  async function postWithToken(refused?: string): Promise<OutboundResult> {
    const token = await accessToken(outbound, profile, { deadline, refused });
    if (typeof token !== 'string') return { answered: false, ...token };
    const result = await post(token);
    return result.answered && result.status === 401 && !refused ? postWithToken(token) : result;
  }

  const result = await (profile.webhookOAuthTokenUrl ? postWithToken() : post());
  if (profile.webhookHtmlReplyFails && result.answered && isSuccess(result) && isWebPage(result)) {
    return { answered: false, cause: 'WEB_PAGE', page: result };
  }
  return result;
}

export function isSuccess({ status }: Reply): boolean {
  return status >= 200 && status < 300;
}

function signatureOf(profile: Profile, body: Uint8Array): Record<string, string> {
  const { webhookSigning: signing, webhookSignatureHeader: header } = profile;
  if (signing === 'NONE') return {};
  const secret = profile.secrets().webhookSecret;
  if (signing === 'HMAC_SHA256') return { [header]: signWebhook(secret, Math.floor(Date.now() / 1000), body) };
  return { [header]: `sha256=${createHmac('sha256', secret).update(body).digest('hex')}` };
}

/** Error pages like to list the request's headers, and operators read replies. */
function withoutEcho<Answer extends Reply>(reply: Answer, credentials: Record<string, string>): Answer {
  const secrets = Object.entries(credentials)
    .filter(([name]) => !/^(content-type|accept|user-agent)$/i.test(name))
    .map(([, value]) => value.replace(/^(Basic|Bearer) +/i, ''))
    .filter((secret) => secret.length >= MIN_SECRET_CHARS);
  if (secrets.length === 0 || reply.body.length === 0) return reply;

  // Also by their beginning, since the rest may be cut off or escaped.
  const forms = secrets.map((secret) => `${RegExp.escape(secret)}|${RegExp.escape(secret.slice(0, 8))}[^\\s"'<]*`);
  const body = Buffer.from(replyText(reply).replace(new RegExp(forms.join('|'), 'g'), '***'));
  return { ...reply, headers: { ...reply.headers, 'content-encoding': undefined }, body };
}
