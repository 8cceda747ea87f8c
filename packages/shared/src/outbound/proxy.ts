import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { isIP, isIPv6, type Socket } from 'node:net';
import { unescape as unescapeUrl } from 'node:querystring';
import ipaddr from 'ipaddr.js';
import { isWithin } from './address-policy.ts';
import { OutboundFailure } from './failure.ts';

const TUNNEL_TIMEOUT_MS = 10_000;

/** NO_PROXY as it is commonly written: `*`, host names with their subdomains, addresses and ranges, with or without a port. */
export function bypassesProxy(noProxy: string, hostname: string, port: string): boolean {
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      if (entry === '*') return true;
      if (ipaddr.isValidCIDR(entry)) return isIP(hostname) > 0 && isWithin(hostname, [ipaddr.parseCIDR(entry)]);
      const host = (isIPv6(entry) ? entry : entry.replace(new RegExp(`:${port}$`), '')).replace(/^\*?\.|[[\]]/g, '');
      return host !== '' && (hostname === host || hostname.endsWith(`.${host}`));
    });
}

/** Turns a connection to the proxy into one to `host`. */
export async function openTunnel(socket: Socket, proxy: URL, host: string, port: number): Promise<Socket> {
  const target = `${isIPv6(host) ? `[${host}]` : host}:${port}`;
  const headers: Record<string, string> = { Host: target, Connection: 'keep-alive', 'User-Agent': 'Casebridge' };
  if (proxy.username) {
    const credentials = `${unescapeUrl(proxy.username)}:${unescapeUrl(proxy.password)}`;
    headers['Proxy-Authorization'] = `Basic ${Buffer.from(credentials).toString('base64')}`;
  }

  const options = { method: 'CONNECT', path: target, headers, insecureHTTPParser: true };
  const asking = request({ ...options, createConnection: () => socket }).on('error', () => {});
  const [answer]: IncomingMessage[] = await once(asking.end(), 'connect', {
    signal: AbortSignal.timeout(TUNNEL_TIMEOUT_MS),
  }).catch(() => []);
  const status = answer?.statusCode ?? 0;
  if (status >= 200 && status < 300) return socket;
  socket.destroy();
  throw new OutboundFailure(
    'PROXY',
    `The proxy ${status ? `answered ${status}` : 'gave no answer'} to CONNECT ${target}`,
  );
}
