import { Agent } from 'node:http';
import type { Socket } from 'node:net';
import type { Cidr } from './address-policy.ts';
import { openConnection, type Route, type TlsOptions, tlsIdentity } from './connection.ts';
import { exchange, type OutboundRequest, type OutboundResult } from './exchange.ts';
import { createResolver } from './resolve.ts';

export interface Outbound {
  /** The other side's failure is a result, not an exception. */
  request(request: OutboundRequest): Promise<OutboundResult>;
  close(): Promise<void>;
}

interface OutboundSettings {
  OUTBOUND_ALLOWED_CIDRS: Cidr[];
  OUTBOUND_PROXY_TUNNEL?: 'address' | 'name';
  HTTPS_PROXY?: string;
  https_proxy?: string;
  NO_PROXY?: string;
  no_proxy?: string;
}

// Shorter than servers keep an idle connection, so that we do not send on one that is being closed.
const IDLE_CONNECTION_MS = 1000;

/** The one way out of either service. */
export function createOutbound(settings: OutboundSettings, resolve = createResolver()): Outbound {
  const proxy = settings.HTTPS_PROXY ?? settings.https_proxy;
  const route: Route = {
    allowed: settings.OUTBOUND_ALLOWED_CIDRS,
    resolve,
    proxy: proxy ? new URL(proxy) : undefined,
    proxyByName: settings.OUTBOUND_PROXY_TUNNEL === 'name',
    noProxy: settings.NO_PROXY ?? settings.no_proxy ?? '',
  };
  // One agent per TLS identity, so that no partner sends over a connection that another's certificate opened.
  const agents = new Map<string, Agent>();

  function agentFor(tls: TlsOptions | undefined): Agent {
    const identity = tls ? [tls.ca, tls.cert, tls.key].join('|') : 'plain';
    const agent = agents.get(identity) ?? guardedAgent(route, tls);
    agents.set(identity, agent);
    return agent;
  }

  return {
    request(request) {
      const url = new URL(request.url);
      return exchange(agentFor(url.protocol === 'https:' ? (request.tls ?? {}) : undefined), url, request);
    },
    async close() {
      for (const agent of agents.values()) agent.destroy();
    },
  };
}

function guardedAgent(route: Route, options: TlsOptions | undefined): Agent {
  const tls = options && tlsIdentity(options);
  const agent = new Agent({ keepAlive: true, timeout: IDLE_CONNECTION_MS });
  agent.createConnection = ({ host, port }, done) => {
    openConnection(route, { host: String(host), port: Number(port), tls }).then(
      (socket) => done?.(null, socket),
      (error: Error) => done?.(error, undefined as unknown as Socket),
    );
    return undefined;
  };
  return agent;
}
