export { type Cidr, classifyAddress, mayReach, parseCidrs } from './address-policy.ts';
export { createOutbound, type Outbound } from './client.ts';
export type { TlsOptions } from './connector.ts';
export type { OutboundRequest, OutboundResult } from './exchange.ts';
export { FAILURE_CAUSES, type FailureCause } from './failure.ts';
export { bypassesProxy } from './proxy.ts';
