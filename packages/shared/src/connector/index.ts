export { connectorIsPresent, isConnected, MAX_POLL_SECONDS } from './presence.ts';
export {
  type ConnectorAnswer,
  connectorTransport,
  forgetConnectorMessages,
  type SendByConnector,
} from './transport.ts';
export { CHANNEL, createWatcher, type Watcher } from './watcher.ts';
