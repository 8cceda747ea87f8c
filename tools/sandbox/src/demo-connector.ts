import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { connect } from '@casebridge/client/source';
import { readFileIfPresent, writePrivateFile } from './private-file.ts';

export interface DemoConnector {
  isOn(): boolean;
  /** Does the operator's part and the hospital's: the profile, a token, and the connector itself. */
  turn(on: boolean): Promise<void>;
  /** Starts it again if the last run left it on. */
  resume(): Promise<void>;
  stop(): Promise<void>;
}

interface Surroundings {
  apiUrl: string;
  dataDir: string;
  /** The demo hospital's receiver. */
  forward(): string;
  /** Calls the admin API below the demo profile's path. */
  callProfile(method: string, path: string, body: object): Promise<Response>;
}

export function demoConnector({ apiUrl, dataDir, forward, callProfile }: Surroundings): DemoConnector {
  const tokenFile = join(dataDir, 'connector-token');
  let running: { stopping: AbortController; ended: Promise<void> } | undefined;

  async function stop(): Promise<void> {
    const last = running;
    running = undefined;
    last?.stopping.abort();
    await last?.ended;
  }

  async function resume(): Promise<void> {
    const token = await readFileIfPresent(tokenFile);
    await stop();
    if (!token) return;
    const stopping = new AbortController();
    const ended = connect({ server: apiUrl, token, forward: forward(), signal: stopping.signal }).catch((error) => {
      running = undefined;
      console.error(`The demo hospital's connector has ended: ${error.message}`);
    });
    running = { stopping, ended };
  }

  async function call(method: string, path: string, body: object): Promise<{ token: string }> {
    const answer = await callProfile(method, path, body);
    if (!answer.ok) throw new Error(`The API answered ${answer.status}: ${await answer.text()}`);
    return answer.json() as Promise<{ token: string }>;
  }

  async function turn(on: boolean): Promise<void> {
    await call('PATCH', '', { webhookTransport: on ? 'CONNECTOR' : 'HTTP' });
    if (on) await writePrivateFile(tokenFile, (await call('POST', '/connector-token', {})).token);
    else await rm(tokenFile, { force: true });
    await resume();
  }

  return { isOn: () => running !== undefined, turn, resume, stop };
}
