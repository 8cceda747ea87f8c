import { isIP, isIPv6, type Socket } from 'node:net';
import ipaddr from 'ipaddr.js';
import { Client } from 'undici';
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

/** Tunnels to an address that we have checked. Given a name, the proxy could resolve it to another. */
export async function openTunnel(proxy: URL, address: string, port: string): Promise<Socket> {
  const target = `${isIPv6(address) ? `[${address}]` : address}:${port}`;
  const headers: Record<string, string> = { host: target };
  if (proxy.username) {
    const credentials = `${decodeURIComponent(proxy.username)}:${decodeURIComponent(proxy.password)}`;
    headers['proxy-authorization'] = `Basic ${Buffer.from(credentials).toString('base64')}`;
  }

  const client = new Client(proxy.origin, { allowH2: false, headersTimeout: TUNNEL_TIMEOUT_MS });
  try {
    const { statusCode, socket } = await client.connect({ path: target, headers });
    if (statusCode === 200) return socket as Socket;
    socket.on('error', () => {}).destroy();
  } catch {
    // Reported below, as the proxy's failure rather than the receiver's.
  } finally {
    await client.destroy();
  }
  throw new OutboundFailure('PROXY');
}
