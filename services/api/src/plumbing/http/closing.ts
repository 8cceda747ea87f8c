import type { Server } from 'node:http';
import { Server as Listener, type Socket } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';

const LINGER_MS = 2000;
const QUIET_TURN_MS = 0.05;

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
  const closed = new Promise((resolve) => server.once('close', resolve));
  const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
  await closePort(server);
  await closed;
  clearInterval(closeIdle);
}

/**
 * Closing the port resets the connections that the kernel has taken and we have not. Node looks for them once in each
 * turn, so we wait for a turn that found none and left next to no time for another to come.
 */
async function closePort(server: Server): Promise<void> {
  // A rehearsal: the first call of `close` takes three times as long as the next.
  new Listener().close();
  const giveUpAt = performance.now() + LINGER_MS;
  let isQuiet = false;
  server.on('connection', () => {
    isQuiet = false;
  });
  await nextTurn();
  while (!isQuiet && performance.now() < giveUpAt) {
    const started = performance.now();
    isQuiet = true;
    await nextTurn();
    isQuiet &&= performance.now() - started < QUIET_TURN_MS;
  }
  // The HTTP server's own would see to the idle connections first.
  Listener.prototype.close.call(server);
}
