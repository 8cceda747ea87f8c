import { Agent } from 'undici';
import type { Cidr } from './address-policy.ts';
import { guardedConnector, type Route, type TlsOptions } from './connector.ts';
import { exchange, type OutboundRequest, type OutboundResult } from './exchange.ts';

export interface Outbound {
  /** The other side's failure is a result, not an exception. */
  request(request: OutboundRequest): Promise<OutboundResult>;
  close(): Promise<void>;
}

interface OutboundSettings {
  OUTBOUND_ALLOWED_CIDRS: Cidr[];
  HTTPS_PROXY?: string;
  https_proxy?: string;
  NO_PROXY?: string;
  no_proxy?: string;
}

// Shorter than servers keep an idle connection, so that we do not send on one that is being closed.
const IDLE_CONNECTION_MS = 1000;

/** The one way out of either service. */
export function createOutbound(settings: OutboundSettings): Outbound {
  const proxy = settings.HTTPS_PROXY ?? settings.https_proxy;
  const route: Route = {
    allowed: settings.OUTBOUND_ALLOWED_CIDRS,
    proxy: proxy ? new URL(proxy) : undefined,
    noProxy: settings.NO_PROXY ?? settings.no_proxy ?? '',
  };
  // One agent per TLS identity, so that no partner sends over a connection that another's certificate opened.
  const agents = new Map<string, Agent>();

  function agentFor(tls: TlsOptions = {}): Agent {
    const identity = [tls.ca, tls.cert, tls.key].join('|');
    return agents.get(identity) ?? addAgent(identity, tls);
  }

  function addAgent(identity: string, tls: TlsOptions): Agent {
    const agent = new Agent({
      connect: guardedConnector(route, tls),
      allowH2: false,
      keepAliveTimeout: IDLE_CONNECTION_MS,
      keepAliveMaxTimeout: IDLE_CONNECTION_MS,
      // The exchange has one deadline of its own.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    agents.set(identity, agent);
    return agent;
  }

  return {
    request: (request) => exchange(agentFor(request.tls), request),
    async close() {
      await Promise.all([...agents.values()].map((agent) => agent.destroy()));
    },
  };
}
