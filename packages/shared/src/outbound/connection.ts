import type { LookupAddress } from 'node:dns';
import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls, createSecureContext, getCACertificates, type SecureContext, TLSSocket } from 'node:tls';
import { type Cidr, mayReach } from './address-policy.ts';
import { certificatesIn } from './certificates.ts';
import { explainFailure, OutboundFailure } from './failure.ts';
import { bypassesProxy, openTunnel } from './proxy.ts';
import type { ResolveHost } from './resolve.ts';

export interface TlsOptions {
  ca?: string;
  cert?: string;
  key?: string;
}

export interface Route {
  allowed: readonly Cidr[];
  resolve: ResolveHost;
  proxy?: URL;
  proxyByName: boolean;
  noProxy: string;
}

interface TlsIdentity {
  context: SecureContext;
  hasCertificate: boolean;
}

interface Target {
  host: string;
  port: number;
  /** Absent for plain http. */
  tls?: TlsIdentity;
}

const STEP_TIMEOUT_MS = 10_000;

export function tlsIdentity({ ca, cert, key }: TlsOptions): TlsIdentity {
  const trusted = ca ? [...getCACertificates(), ...certificatesIn(ca).map(String)] : undefined;
  // Hospitals hand out the CA that issued their certificate, which is seldom their root.
  const context = createSecureContext({ ca: trusted, allowPartialTrustChain: Boolean(ca), cert, key });
  return { context, hasCertificate: Boolean(cert) };
}

/** Connects only to addresses that passed the policy, with no second lookup in between. */
export async function openConnection(route: Route, target: Target): Promise<Socket> {
  const { host, port, tls } = target;
  const proxy = tls && !bypassesProxy(route.noProxy, host, String(port)) ? route.proxy : undefined;
  if (!proxy) return secured(await dial(target, await permitted(route, target)), target);

  const [checked] = route.proxyByName && !isIP(host) ? [] : await permitted(route, target);
  const tunnel = await openTunnel(await dialProxy(route, proxy), proxy, checked?.address ?? host, port);
  return secured(tunnel, target);
}

/** At least one address, those of IPv4 first. */
async function permitted(route: Route, { host, tls }: Target): Promise<LookupAddress[]> {
  const found = await route.resolve(host);
  const addresses = found.filter(({ address }) => mayReach(address, tls ? 'https:' : 'http:', route.allowed));
  if (addresses.length === 0) throw new OutboundFailure('BLOCKED_ADDRESS');
  return addresses.toSorted((a, b) => a.family - b.family);
}

async function dialProxy(route: Route, proxy: URL): Promise<Socket> {
  const target = { ...hostAndPort(proxy), tls: proxy.protocol === 'https:' ? tlsIdentity({}) : undefined };
  try {
    return await secured(await dial(target, await route.resolve(target.host)), target);
  } catch (error) {
    const { cause, detail = cause } = explainFailure(error as Error);
    throw new OutboundFailure('PROXY', `The proxy cannot be reached: ${detail}`);
  }
}

export function hostAndPort({ hostname, port, protocol }: URL): { host: string; port: number } {
  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || (protocol === 'https:' ? 443 : 80)) };
}

function dial({ host, port }: Target, addresses: LookupAddress[]): Promise<Socket> {
  const socket = connect({
    host,
    port,
    noDelay: true,
    autoSelectFamily: true,
    lookup: (_host, _options, answer) => process.nextTick(answer, null, addresses),
  });
  return established(socket, 'connect');
}

async function secured(plain: Socket, { host, tls }: Target): Promise<Socket> {
  if (!tls) return plain;
  const servername = isIP(host) ? undefined : host;
  const socket = connectTls({
    socket: plain,
    host,
    servername,
    secureContext: tls.context,
    ALPNProtocols: ['http/1.1'],
  });
  let unmetDemand = false;
  socket.once('error', () => {
    unmetDemand = !tls.hasCertificate && asksForCertificate(socket);
  });
  return established(socket, 'secureConnect').catch((error) => {
    const { cause, detail } = explainFailure(error, unmetDemand);
    throw new OutboundFailure(cause, detail);
  });
}

/** A client learns of the server's signature algorithms only with the request for a certificate. */
export function asksForCertificate(socket: Socket): boolean {
  return socket instanceof TLSSocket && socket.getSharedSigalgs()?.length > 0;
}

async function established(socket: Socket, event: 'connect' | 'secureConnect'): Promise<Socket> {
  const timer = setTimeout(() => socket.destroy(new OutboundFailure('TIMEOUT')), STEP_TIMEOUT_MS);
  // Whoever uses the socket hears of its errors. This covers the moments in between.
  socket.on('error', () => {});
  try {
    await once(socket, event);
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
