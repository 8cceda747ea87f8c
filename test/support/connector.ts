import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { connect } from '../../packages/client/src/index.ts';
import { succeeded } from './stack.ts';
import { until } from './until.ts';

const MAIN = fileURLToPath(new URL('../../tools/cli/src/main.ts', import.meta.url));

export async function connectorToken(stack, hospital) {
  return succeeded(await stack.admin('POST', `/integration-profiles/${hospital.id}/connector-token`)).token;
}

/** A connector in this process, once it is connected. `ended` gives the error that ended it, if one did. */
export async function startConnector(stack, options) {
  const stopping = new AbortController();
  const events = [];
  const onEvent = (event) => events.push(event);
  const ended = connect({ server: stack.url, ...options, signal: stopping.signal, onEvent }).catch((error) => error);
  const connector = stack.own({ events, ended, stop: () => stopping.abort() ?? ended });
  await until('the connector is connected', () => events.some(({ type }) => type === 'connected'));
  return connector;
}

/** `casebridge connect` as a process, once it is connected. */
export async function spawnConnector(stack, { server, token, forward, env }) {
  const child = spawn(process.execPath, [MAIN, 'connect', '--server', server, '--forward', forward], {
    env: { NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE, CASEBRIDGE_CONNECTOR_TOKEN: token, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const lines = [];
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', (line) => lines.push(line));
  const exited = once(child, 'close').then(([code]) => code);
  const signal = (name) => child.kill(name);
  function stop(name = 'SIGKILL') {
    signal(name);
    return exited;
  }
  const connector = stack.own({ lines, exited, signal, stop });
  await until('it is connected', () => child.exitCode !== null || lines.some((line) => line.includes('"connected"')));
  return connector;
}

/** Switches the hospital to a connector, and gives what it takes to start one. */
export async function closePort(stack, hospital) {
  await hospital.change({ webhookTransport: 'CONNECTOR', webhookUrl: null });
  return { token: await connectorToken(stack, hospital), forward: `${hospital.receiver.url}/hook` };
}
