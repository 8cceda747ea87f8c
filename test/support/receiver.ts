import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { listenOnLoopback } from './listen.ts';
import { until } from './until.ts';

/**
 * A HIS's webhook endpoint. Each request takes the next entry of `script`, or else `usual`:
 * a status, or a function of (response, webhook).
 */
export async function startReceiver(tls = undefined) {
  const receiver = { received: [], script: [], usual: 200 };

  async function handle(request, response) {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    if (request.method !== 'POST') return void response.writeHead(405).end();
    const { headers, url, socket } = request;
    const webhook = { at: performance.now(), headers, url, socket, body, event: JSON.parse(body) };
    receiver.received.push(webhook);
    const answer = receiver.script.shift() ?? receiver.usual;
    if (typeof answer === 'function') answer(response, webhook);
    else response.writeHead(answer).end();
  }

  const server = await listenOnLoopback(tls ? createTlsServer(tls, handle) : createServer(handle), tls && 'https');
  const of = (sessionId) => receiver.received.filter(({ event }) => event.session_id === sessionId);
  return Object.assign(receiver, server, {
    of,
    /** The session's first webhook, once it has arrived. */
    first: (sessionId) => until(`a webhook for ${sessionId} arrives`, () => of(sessionId)[0]),
  });
}

export const hang = () => {};
export const drop = (response) => response.destroy();
