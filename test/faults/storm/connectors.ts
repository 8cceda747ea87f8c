import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { closePort, spawnConnector } from '../../support/connector.ts';
import { listenOnLoopback } from '../../support/listen.ts';

/** Gives the hospital two connectors, which reach whichever API there is, as through a load balancer. */
export async function addConnectors(stack, hospital) {
  let turn = 0;
  const balancer = createServer((socket) => {
    const { port } = new URL(stack.apis[turn++ % stack.apis.length].url);
    pipeline(socket, connect(port, '127.0.0.1'), socket, () => {});
  });
  const server = stack.own(await listenOnLoopback(balancer)).url;
  const options = { server, ...(await closePort(stack, hospital)) };
  stack.startConnector = () => spawnConnector(stack, options);
  stack.connectors = await Promise.all([stack.startConnector(), stack.startConnector()]);
}
