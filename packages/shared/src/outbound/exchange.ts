import type { Dispatcher } from 'undici';
import type { TlsOptions } from './connector.ts';
import { explainFailure, type FailureCause, OutboundFailure } from './failure.ts';

export interface OutboundRequest {
  method: 'GET' | 'POST';
  url: string;
  headers?: Record<string, string>;
  body?: Uint8Array | string;
  /** For everything from the DNS lookup to the reply's last byte. */
  timeoutMs: number;
  maxReplyBytes: number;
  tls?: TlsOptions;
}

type Headers = Record<string, string | string[] | undefined>;

export type OutboundResult =
  | { answered: true; status: number; headers: Headers; body: Buffer; complete: boolean }
  | { answered: false; cause: FailureCause; detail?: string };

/** One request and its reply. Redirects are not followed, and a reply is not inflated. */
export function exchange(dispatcher: Dispatcher, request: OutboundRequest): Promise<OutboundResult> {
  const { promise, resolve } = Promise.withResolvers<OutboundResult>();
  const deadline = performance.now() + request.timeoutMs;
  const chunks: Buffer[] = [];
  let received = 0;
  let head: { status: number; headers: Headers } | undefined;
  let controller: Dispatcher.DispatchController | undefined;

  function settle(error?: Error): void {
    clearTimeout(timer);
    // The status is the answer, even when the rest of the reply is too long, too slow or cut off.
    if (head) {
      const body = Buffer.concat(chunks, Math.min(received, request.maxReplyBytes));
      resolve({ answered: true, ...head, body, complete: !error });
    } else {
      resolve({ answered: false, ...explainFailure(error ?? new OutboundFailure('BAD_REPLY')) });
    }
  }

  function abandon(cause: FailureCause): void {
    const failure = new OutboundFailure(cause);
    settle(failure);
    controller?.abort(failure);
  }

  const timer = setTimeout(abandon, request.timeoutMs, 'TIMEOUT');
  const { origin, pathname, search } = new URL(request.url);
  const headers = { 'User-Agent': 'Casebridge', ...request.headers };
  dispatcher.dispatch(
    { origin, path: pathname + search, method: request.method, headers, body: request.body },
    {
      onRequestStart(started) {
        controller = started;
        // A connection that opens late, or a process that was frozen, must not send after its time is up.
        if (performance.now() >= deadline) abandon('TIMEOUT');
      },
      onResponseStart(_controller, status, replyHeaders) {
        if (status >= 200) head = { status, headers: replyHeaders };
      },
      onResponseData(_controller, chunk) {
        chunks.push(chunk);
        received += chunk.length;
        if (received > request.maxReplyBytes) abandon('BAD_REPLY');
      },
      onResponseEnd: () => settle(),
      onResponseError: (_controller, error) => settle(error),
    },
  );
  return promise;
}
