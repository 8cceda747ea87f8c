import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

const LINGER_MS = 2000;

/**
 * Node destroys a connection after its last answer. If the peer is still sending, that resets it, and a proxy reports
 * 502 in place of our refusal. So we only stop writing, and drop what still comes until the peer has closed.
 */
export function closeGently(socket: Socket): void {
  socket.destroySoon = () => {
    if (socket.destroyed || socket.writableEnded) return;
    const timer = setTimeout(() => socket.destroy(), LINGER_MS);
    socket.once('close', () => clearTimeout(timer)).end();
  };
}

/** Load balancers learn late that we are stopping. Meanwhile we answer, and send each client off to connect anew. */
export function serveOnWhileLeaving(server: Server, delayMs: number): Promise<void> {
  server.prependListener('request', (_request, response) => {
    response.shouldKeepAlive = false;
  });
  return sleep(delayMs);
}

/** Stops accepting, and lets each connection finish the request that it has begun. */
export async function drain(server: Server): Promise<void> {
  await acceptBacklog(server);
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
  return new Promise((resolve) => server.close(() => resolve(clearInterval(closeIdle))));
}

/** Closing the port resets the connections that the kernel has taken and we have not. Node takes one in each turn. */
async function acceptBacklog(server: Server): Promise<void> {
  const giveUpAt = performance.now() + LINGER_MS;
  let arrived = true;
  server.on('connection', () => {
    arrived = true;
  });
  await nextTurn();
  while (arrived && performance.now() < giveUpAt) {
    arrived = false;
    await nextTurn();
  }
}
