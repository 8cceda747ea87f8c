import { currentLink } from '../tab.ts';
import { ApiError } from './api-error.ts';

interface RequestOptions {
  body?: unknown;
  signal?: AbortSignal | undefined;
  timeoutMs?: number;
  /** For the calls that come before there is a token. */
  anonymous?: boolean;
  /** Let the request finish when the page goes away. */
  outlivePage?: boolean;
}

const DEFAULT_TIMEOUT_MS = 15_000;
/** Browsers refuse to keep more than 64 KiB of requests alive. */
export const OUTLIVE_PAGE_BYTES = 48_000;

let token = '';
let clockSkewMs = 0;

export function setToken(value: string): void {
  token = value;
}

/** Expiry is judged by the server's clock; a ward computer's may be minutes off. */
export function serverNow(): number {
  return Date.now() + clockSkewMs;
}

function noteClock(response: Response): void {
  const skew = Date.parse(response.headers.get('date') ?? '') - Date.now();
  // The header counts whole seconds, so a small difference says nothing.
  clockSkewMs = Math.abs(skew) > 5000 ? skew : 0;
}

/** AbortSignal.any, which Chromium 109 lacks. */
function firstOf(signals: AbortSignal[]): AbortSignal {
  const first = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) first.abort();
    signal.addEventListener('abort', () => first.abort(), { signal: first.signal });
  }
  return first.signal;
}

/** Rejects with an ApiError, whatever went wrong. */
export async function request<Answer>(method: string, path: string, options: RequestOptions = {}): Promise<Answer> {
  const body = options.body === undefined ? null : new TextEncoder().encode(JSON.stringify(options.body));
  const timeout = AbortSignal.timeout(options.timeoutMs ?? DEFAULT_TIMEOUT_MS);
  const response = await fetch(currentLink().apiBase + path, {
    method,
    body,
    headers: {
      ...(body && { 'content-type': 'application/json' }),
      ...(!options.anonymous && { authorization: `Bearer ${token}` }),
    },
    cache: 'no-store',
    keepalive: Boolean(options.outlivePage && body && body.length < OUTLIVE_PAGE_BYTES),
    signal: options.signal ? firstOf([options.signal, timeout]) : timeout,
  }).catch(() => undefined);
  if (!response) throw new ApiError(0);
  noteClock(response);
  const answer = await response.json().catch(() => undefined);
  if (!response.ok || !answer) throw new ApiError(response.status, answer ?? {});
  return answer;
}
