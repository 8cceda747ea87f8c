import { type Agent, type IncomingMessage, request as startRequest } from 'node:http';
import { asksForCertificate, hostAndPort, type TlsOptions } from './connection.ts';
import { explainFailure, type Failure, OutboundFailure } from './failure.ts';
import { headersOf, type Reply, salvageReply } from './reply.ts';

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

export type OutboundResult = ({ answered: true } & Reply) | ({ answered: false } & Failure);

// Web application firewalls take a request without these for a robot's.
const USUAL_HEADERS = { 'User-Agent': 'Casebridge', Accept: 'application/json, */*' };
const MAX_HEAD_BYTES = 64 * 1024;
// The cause when an exchange ends without an error and without a final status.
const ENDED = new OutboundFailure('BAD_REPLY');

/**
 * One request and its reply. Redirects are not followed. The receiver has acted by the time it answers, so to refuse
 * an answer for its form would send the result again. Hence Node's own client, whose parser can be lenient.
 */
export function exchange(agent: Agent, url: URL, request: OutboundRequest): Promise<OutboundResult> {
  const { promise, resolve } = Promise.withResolvers<OutboundResult>();
  const deadline = performance.now() + request.timeoutMs;
  const outgoing = startRequest({
    ...hostAndPort(url),
    agent,
    method: request.method,
    path: url.pathname + url.search,
    headers: { Host: url.host, ...USUAL_HEADERS, ...request.headers },
    insecureHTTPParser: true,
    maxHeaderSize: MAX_HEAD_BYTES,
  });
  // Node would keep the connection unless the reply says "close" too, which Java's server does not.
  if (request.headers?.Connection === 'close') outgoing.shouldKeepAlive = false;
  const wire = createTap(MAX_HEAD_BYTES);
  const body = createTap(request.maxReplyBytes);
  let incoming: IncomingMessage | undefined;
  let unmetDemand = false;

  function replySoFar(): Reply | undefined {
    if (!incoming) return salvageReply(wire.bytes());
    const { statusCode: status = 0, rawHeaders, complete } = incoming;
    if (status < 200) return undefined;
    return { status, headers: headersOf(rawHeaders), body: body.bytes(), complete: complete && !body.overflows() };
  }

  function settle(error: Error): void {
    clearTimeout(timer);
    // The status is the answer, even when the rest of the reply is too long, too slow, cut off or malformed.
    const reply = replySoFar();
    if (reply) resolve({ answered: true, ...reply, body: reply.body.subarray(0, request.maxReplyBytes) });
    else resolve({ answered: false, ...explainFailure(error, unmetDemand) });
  }

  function abandon(error: Error): void {
    settle(error);
    outgoing.destroy();
  }

  const timer = setTimeout(() => abandon(new OutboundFailure('TIMEOUT')), request.timeoutMs);
  outgoing.on('socket', (socket) => {
    // A connection that opens late, or a process that was frozen, must not send after its time is up.
    if (performance.now() >= deadline) return abandon(new OutboundFailure('TIMEOUT'));
    unmetDemand = !outgoing.reusedSocket && !request.tls?.cert && asksForCertificate(socket);
    socket.prependListener('data', wire.add);
    outgoing.end(request.body);
  });
  outgoing.on('response', (response) => {
    incoming = response;
    response.socket.off('data', wire.add);
    response.on('error', () => {});
    response.on('data', (chunk: Buffer) => {
      body.add(chunk);
      if (body.overflows()) abandon(ENDED);
    });
    // Who refuses early reads no more. Who accepts early gets the rest, and the request closes after that.
    if (Number(response.statusCode) >= 300) response.on('end', () => outgoing.writableFinished || abandon(ENDED));
  });
  // The bytes that came with a malformed end are still on their way to the listener above.
  outgoing.on('error', (error) => setImmediate(settle, error));
  outgoing.on('close', () => (incoming?.readableEnded ? settle(ENDED) : setImmediate(settle, ENDED)));
  return promise;
}

/** Keeps the first bytes of a stream. */
function createTap(maxBytes: number): { add(chunk: Buffer): void; bytes(): Buffer; overflows(): boolean } {
  const chunks: Buffer[] = [];
  let length = 0;
  return {
    add(chunk) {
      if (length < maxBytes) chunks.push(chunk);
      length += chunk.length;
    },
    bytes: () => Buffer.concat(chunks, Math.min(length, maxBytes)),
    overflows: () => length > maxBytes,
  };
}
