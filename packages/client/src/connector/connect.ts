import http from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { CasebridgeError } from '../errors.ts';
import { codeOf, post, type Reply } from './post.ts';

export interface ConnectOptions {
  /** Where Casebridge is reached: its `PUBLIC_URL`. */
  server: string;
  /** The connector token, from Casebridge's operator. */
  token: string;
  /** Your receiver. Every webhook goes here and nowhere else. */
  forward: string;
  /** Stops it. What is in hand is forwarded and reported first. */
  signal?: AbortSignal;
  /** For your log. No event holds case data or a secret. */
  onEvent?(event: ConnectorEvent): void;
  /** For the calls to Casebridge. Without it, Node 24 follows HTTPS_PROXY and NO_PROXY. */
  agent?: http.Agent;
}

export type ConnectorEvent =
  | { type: 'connected' }
  | { type: 'disconnected'; cause: string }
  /** With the receiver's `status`, or the code of an `error`. Unless it was `reported`, the webhook comes again. */
  | { type: 'forwarded'; idempotencyKey?: string; status?: number; error?: string; reported: boolean };

interface Webhook {
  id: string;
  deadlineMs: number;
  headers: Record<string, string>;
  body: string;
}

type Answer = { status: number; headers: object; body: string; complete: boolean } | { error: string };
type Call = (path: string, body: object, signal: AbortSignal) => Promise<Reply>;

const POLL_SECONDS = 25;
// Beyond the wait, for a 5 MB result over a slow line. Keep-alive probes find a dead connection sooner.
const POLL_TIMEOUT_MS = (POLL_SECONDS + 95) * 1000;
const PAUSE_MS = { first: 250, longest: 10_000 };
const REPORT_MS = 1500;
const MAX_REPLY_BYTES = 16 * 1024;
const REPLY_HEADERS = ['retry-after', 'content-type', 'content-encoding', 'location', 'www-authenticate'];
// With these the server could aim a request at another site behind the same address.
const NOT_FORWARDED = /^(host|connection|upgrade|content-length|transfer-encoding|forwarded|x-forwarded-.*)$/i;

/**
 * Dials out to Casebridge and hands each webhook to your receiver, so that you need open no port. It reconnects by
 * itself, and rejects only when the token is refused.
 */
export async function connect(options: ConnectOptions): Promise<void> {
  const { signal = new AbortController().signal, onEvent = () => {} } = options;
  const server = webUrl('server', options.server);
  const forward = webUrl('forward', options.forward);
  const token = options.token?.trim();
  if (!/^[\x21-\x7e]+$/.test(token ?? '')) throw new TypeError('The connector token is empty, or is no token');

  const agent = options.agent ?? agentFor(server, { keepAlive: true, keepAliveMsecs: 10_000, proxyEnv: process.env });
  // A connection for each webhook, since one that has lain idle may be reset, which would spend a retry.
  const local = agentFor(forward, {});
  const call: Call = (path, body, until) =>
    post({
      url: new URL(`${server.pathname.replace(/\/+$/, '')}/api/v1/connector${path}`, server),
      agent,
      headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
      signal: until,
    });

  const inHand = new Set<Promise<void>>();
  async function relay(webhook: Webhook, deadline: number): Promise<void> {
    const answer = await deliver(forward, local, webhook, deadline);
    const reported = await report(call, webhook.id, answer, deadline + REPORT_MS);
    const outcome = 'error' in answer ? answer : { status: answer.status };
    onEvent({ type: 'forwarded', idempotencyKey: webhook.headers['Idempotency-Key'], ...outcome, reported });
  }

  try {
    // The first poll does not wait, so that a connection is known at once.
    for (let failures = 0, connected = false; !signal.aborted; ) {
      const sentAt = performance.now();
      const webhooks = await poll(call, connected ? POLL_SECONDS : 0, signal);
      if (signal.aborted && typeof webhooks === 'string') break;
      if (typeof webhooks === 'string') {
        if (failures === 0) onEvent({ type: 'disconnected', cause: webhooks });
        connected = false;
        await pause(Math.min(PAUSE_MS.first * 2 ** failures++, PAUSE_MS.longest) * (0.5 + Math.random() / 2), signal);
        continue;
      }
      for (const webhook of webhooks) {
        const relaying = relay(webhook, sentAt + webhook.deadlineMs).finally(() => inHand.delete(relaying));
        inHand.add(relaying);
      }
      // A server that is stopping answers at once.
      if (connected && webhooks.length === 0) await pause(sentAt + PAUSE_MS.first - performance.now(), signal);
      if (!connected) onEvent({ type: 'connected' });
      connected = true;
      failures = 0;
    }
  } finally {
    await Promise.allSettled(inHand);
    if (!options.agent) agent.destroy();
  }
}

/** The webhooks, or what went wrong. */
async function poll(call: Call, waitSeconds: number, signal: AbortSignal): Promise<Webhook[] | string> {
  const over = new AbortController();
  const end = (): void => over.abort();
  const timer = setTimeout(end, POLL_TIMEOUT_MS);
  signal.addEventListener('abort', end);
  const reply = await call('/poll', { waitSeconds }, over.signal).catch(codeOf);
  signal.removeEventListener('abort', end);
  clearTimeout(timer);
  if (typeof reply === 'string') return reply;

  const { webhooks, error } = parsed(reply);
  // A proxy's own 401 is not ours, and may pass.
  if (error === 'UNAUTHENTICATED') {
    throw new CasebridgeError(error, 'the connector token is wrong, or was replaced or revoked', {});
  }
  if (Array.isArray(webhooks)) return webhooks;
  return `an answer with status ${reply.status}${typeof error === 'string' ? '' : ' that is not from Casebridge'}`;
}

async function deliver(url: URL, agent: http.Agent, webhook: Webhook, deadline: number): Promise<Answer> {
  const leftMs = Math.floor(deadline - performance.now());
  if (leftMs <= 0) return { error: 'ETIMEDOUT' };
  try {
    const { status, headers, body, complete } = await post({
      url,
      agent,
      headers: Object.fromEntries(Object.entries(webhook.headers).filter(([name]) => !NOT_FORWARDED.test(name))),
      body: webhook.body,
      signal: AbortSignal.timeout(leftMs),
      notAfter: deadline,
      lenient: true,
      maxReplyBytes: MAX_REPLY_BYTES,
    });
    const kept = REPLY_HEADERS.map((name) => [name, headers[name]?.toString().slice(0, 4000)]);
    return { status, headers: Object.fromEntries(kept), body: body.toString('base64'), complete };
  } catch (error) {
    return { error: codeOf(error) };
  }
}

/** An answer that is not reported means a duplicate for the receiver, so it is tried for as long as it counts. */
async function report(call: Call, id: string, answer: Answer, giveUpAt: number): Promise<boolean> {
  const signal = AbortSignal.timeout(Math.max(Math.floor(giveUpAt - performance.now()), REPORT_MS));
  while (!signal.aborted) {
    const reply = await call(`/webhooks/${encodeURIComponent(id)}/answer`, answer, signal).catch(() => undefined);
    if (reply && reply.status < 500 && reply.status !== 429) return reply.status === 200;
    await pause(PAUSE_MS.first, signal);
  }
  return false;
}

function parsed({ body }: Reply): { webhooks?: unknown; error?: unknown } {
  try {
    return JSON.parse(body.toString()) ?? {};
  } catch {
    return {};
  }
}

function webUrl(name: string, text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new TypeError(`${name} must be an http or https address`);
}

function agentFor({ protocol }: URL, options: http.AgentOptions): http.Agent {
  return protocol === 'https:' ? new https.Agent(options) : new http.Agent(options);
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return sleep(Math.max(ms, 0), undefined, { signal }).catch(() => {});
}
