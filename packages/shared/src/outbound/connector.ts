import type { LookupAddress } from 'node:dns';
import type { LookupFunction } from 'node:net';
import { createSecureContext, getCACertificates } from 'node:tls';
import { buildConnector } from 'undici';
import { type Cidr, mayReach } from './address-policy.ts';
import { OutboundFailure } from './failure.ts';
import { bypassesProxy, openTunnel } from './proxy.ts';
import { resolveHost } from './resolve.ts';

export interface TlsOptions {
  ca?: string;
  cert?: string;
  key?: string;
}

export interface Route {
  allowed: readonly Cidr[];
  proxy?: URL;
  noProxy: string;
}

/** Opens connections only to addresses that passed the policy, with no second lookup in between. */
export function guardedConnector(route: Route, { ca, cert, key }: TlsOptions): buildConnector.connector {
  const secureContext = createSecureContext({ ca: ca && [...getCACertificates(), ca], cert, key });

  async function connect(target: buildConnector.Options, callback: buildConnector.Callback): Promise<void> {
    const { hostname, protocol } = target;
    const addresses = (await resolveHost(hostname)).filter(({ address }) => mayReach(address, protocol, route.allowed));
    const [first] = addresses;
    if (!first) throw new OutboundFailure('BLOCKED_ADDRESS');

    const port = target.port || '443';
    const proxy = protocol === 'https:' && !bypassesProxy(route.noProxy, hostname, port) ? route.proxy : undefined;
    const preferred = addresses.find(({ family }) => family === 4) ?? first;
    const httpSocket = proxy && (await openTunnel(proxy, preferred.address, port));
    const options = { secureContext, allowH2: false, maxCachedSessions: 0, lookup: pinnedTo(addresses) };
    buildConnector({ ...options, autoSelectFamily: true })({ ...target, httpSocket }, callback);
  }

  return (target, callback) => {
    connect(target, callback).catch((error: Error) => callback(error, null));
  };
}

function pinnedTo(addresses: LookupAddress[]): LookupFunction {
  return (_hostname, _options, callback) => process.nextTick(callback, null, addresses);
}
