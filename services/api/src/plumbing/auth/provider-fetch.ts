import { PlainError } from '@casebridge/shared/logging';
import { type FailureCause, type Outbound, replyText, type TlsOptions } from '@casebridge/shared/outbound';

const TIMEOUT_MS = 5000;
const MAX_REPLY_BYTES = 1024 * 1024;

/** A provider did not give what was asked for. The message never quotes its reply. */
export class ProviderFailure extends PlainError {
  readonly failure: FailureCause | 'STATUS' | 'CONTENT';
  /** The failure more exactly, or the reply's status. */
  readonly detail: string | undefined;

  constructor(failure: ProviderFailure['failure'], detail?: string) {
    super(`The call to the provider failed: ${failure} ${detail ?? ''}`.trim());
    this.failure = failure;
    this.detail = detail;
  }
}

type ProviderFetch = (
  url: string,
  init?: { method: string; headers: Record<string, string>; body?: unknown },
) => Promise<Response>;

/** A `fetch` for openid-client that goes through the guarded client. */
export function providerFetch(outbound: Outbound, tls: TlsOptions | undefined): ProviderFetch {
  return async (url, init) => {
    // Addresses come from the provider's own documents too.
    if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) throw new ProviderFailure('CONTENT');
    const result = await outbound.request({
      url,
      method: init?.method === 'POST' ? 'POST' : 'GET',
      headers: init?.headers,
      body: init?.body?.toString(),
      tls,
      timeoutMs: TIMEOUT_MS,
      maxReplyBytes: MAX_REPLY_BYTES,
    });
    if (!result.answered) throw new ProviderFailure(result.cause, result.detail);
    const { status, complete } = result;
    // OAuth's own errors come as 400 or 401, and are for the caller to read.
    const isOAuthError = init?.method === 'POST' && (status === 400 || status === 401);
    if (status !== 200 && !isOAuthError) throw new ProviderFailure('STATUS', String(status));
    if (!complete) throw new ProviderFailure('BAD_REPLY');
    return new Response(replyText(result), { status, headers: { 'content-type': 'application/json' } });
  };
}

/** Libraries wrap what a custom fetch throws. Whatever else they throw means a reply that they could not use. */
export function asProviderFailure(error: unknown): ProviderFailure {
  const failure = [error, (error as Error).cause].find((candidate) => candidate instanceof ProviderFailure);
  return failure ?? new ProviderFailure('CONTENT');
}
