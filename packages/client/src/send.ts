import { setTimeout as sleep } from 'node:timers/promises';
import { CasebridgeError, errorFromResponse } from './errors.ts';

export interface ClientOptions {
  /** Where Casebridge is reached: its `PUBLIC_URL`. */
  baseUrl: string;
  /** The user's access token. A function is asked before every attempt, so that it can refresh. */
  token: string | (() => string | Promise<string>);
  /** How long one call may spend waiting out 429 and 503 answers. 60,000 unless given; 0 never waits. */
  maxWaitMs?: number;
  /** In place of the global `fetch`, for a proxy or a private certificate authority. */
  fetch?: typeof fetch;
}

export interface CallOptions {
  signal?: AbortSignal;
}

interface Call extends CallOptions {
  method: 'GET' | 'POST';
  path: string;
  body?: object;
}

const DEFAULT_MAX_WAIT_MS = 60_000;
const FIRST_WAIT_MS = 250;
const TRY_AGAIN = new Set([429, 503]);

/** Makes one call to the API, and repeats it while the API asks for patience. */
export async function send<Answer>(options: ClientOptions, call: Call): Promise<Answer> {
  let patienceMs = options.maxWaitMs ?? DEFAULT_MAX_WAIT_MS;
  for (let attempt = 0; ; attempt++) {
    const { response, body } = await exchange(options, call);
    if (response.ok && body !== undefined) return body as Answer;
    const waitMs = Math.max(retryAfterMs(response), FIRST_WAIT_MS * 2 ** attempt);
    if (!TRY_AGAIN.has(response.status) || waitMs > patienceMs) throw errorFromResponse(response, body);
    patienceMs -= waitMs;
    await sleep(waitMs, undefined, { signal: call.signal });
  }
}

async function exchange(options: ClientOptions, call: Call): Promise<{ response: Response; body: unknown }> {
  const url = new URL(`${options.baseUrl.replace(/\/+$/, '')}/api/v1/coding${call.path}`);
  const token = (typeof options.token === 'function' ? await options.token() : options.token).trim();
  // fetch would refuse such a token too, but with the token in its message.
  if (!/^[\x21-\x7e]+$/.test(token)) {
    throw new CasebridgeError('UNAUTHENTICATED', 'the token is empty, or holds characters that no token has', {});
  }
  try {
    const response = await (options.fetch ?? fetch)(url, {
      method: call.method,
      headers: { authorization: `Bearer ${token}`, ...(call.body && { 'content-type': 'application/json' }) },
      body: call.body && JSON.stringify(call.body),
      // Case data goes to the address that was given, and nowhere else.
      redirect: 'manual',
      signal: call.signal,
    });
    return { response, body: parseJson(await response.text()) };
  } catch (cause) {
    call.signal?.throwIfAborted();
    throw new CasebridgeError('NETWORK_ERROR', `no answer from ${url.origin} (${rootCause(cause)})`, { cause });
  }
}

function retryAfterMs(response: Response): number {
  const value = response.headers.get('retry-after') ?? '';
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function rootCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause) return rootCause(error.cause);
  return 'code' in error ? String(error.code) : error.message;
}
