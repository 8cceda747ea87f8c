export { type Cidr, classifyAddress, mayReach, parseCidrs } from './address-policy.ts';
export { certificatesIn } from './certificates.ts';
export { createOutbound, type Outbound } from './client.ts';
export type { TlsOptions } from './connection.ts';
export type { OutboundRequest, OutboundResult } from './exchange.ts';
export { explainFailure, FAILURE_CAUSES, type Failure, type FailureCause, TLS_FAULTS } from './failure.ts';
export { bypassesProxy } from './proxy.ts';
export { type Reply, replyText } from './reply.ts';
export { createResolver } from './resolve.ts';
