export { type Client, createClient } from './client.ts';
export { type ConnectOptions, type ConnectorEvent, connect } from './connector/connect.ts';
export { decodeXml, decodeXmlStream, EncodingError } from './decode-xml.ts';
export { CasebridgeError, ConflictError, type ErrorCode, ValidationError, type ValidationProblem } from './errors.ts';
export type { CallOptions, ClientOptions } from './send.ts';
export type * from './types.ts';
export { type SignedRequest, verifyWebhook, WebhookError, type WebhookEvent } from './verify-webhook.ts';
