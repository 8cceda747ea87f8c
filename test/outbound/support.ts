import { createOutbound, parseCidrs } from '../../packages/shared/src/outbound/index.ts';

/** The guarded client, allowed to reach loopback alone. `send` posts a small body. */
export function startClient(t, settings = {}, resolve = undefined) {
  const outbound = createOutbound({ OUTBOUND_ALLOWED_CIDRS: parseCidrs('127.0.0.0/8'), ...settings }, resolve);
  t.teardown(() => outbound.close());
  return (url, options) =>
    outbound.request({ method: 'POST', url, body: '{}', timeoutMs: 20_000, maxReplyBytes: 1024, ...options });
}

/** Stops a server with the test. */
export function owned(t, server) {
  t.teardown(() => server.stop());
  return server;
}
