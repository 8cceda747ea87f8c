import { once } from 'node:events';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import type { Row } from '../support/bench.ts';
import { createRequests, largeDocument } from '../support/documents.ts';
import { Refused } from '../support/http.ts';
import { closedLoop } from '../support/load.ts';
import { peakMegabytes } from '../support/processes.ts';
import { alone } from '../support/report.ts';
import { type Hospital, SESSION, type System, startSystem } from '../support/system.ts';

const CLIENTS = 32;
const RESULTS = 300;
const API_LIMIT = { atMost: 600 };
const MIB = 2 ** 20;

export const memory: Row = async (bench) => {
  const system = await startSystem(bench);
  const hospital = await system.addHospital({ webhookPaused: true, webhookMaxConcurrency: 50 });
  const largeRequest = createRequests(largeDocument(1));

  const ids: string[] = [];
  const load = { clients: CLIENTS, turns: RESULTS };
  await closedLoop(load, async () => ids.push((await hospital.create(largeRequest())).sessionId));
  const lines = [alone('API peak, 32 clients posting 5 MB', peakMegabytes(system.api), ' MB', API_LIMIT)];
  await closedLoop(load, () => hospital.apply(ids.pop() as string));
  lines.push(alone('API peak, after 32 clients applied them too', peakMegabytes(system.api), ' MB', API_LIMIT));

  const worker = await system.startWorker();
  await Promise.all([bench.receiver.arrivals(RESULTS), hospital.change({ webhookPaused: false })]);
  lines.push(alone('Worker peak, draining 300 results of 5 MB', peakMegabytes(worker), ' MB', { atMost: 500 }));

  for (const [name, attempt] of Object.entries(await pastTheLimits(system, hospital))) {
    const { p50 } = await closedLoop({ clients: CLIENTS, turns: CLIENTS }, attempt);
    lines.push(alone(`Refusing 32 at once, p50: ${name}`, p50, ' ms'));
  }
  return [...lines, alone('API peak, after those refusals too', peakMegabytes(system.api), ' MB', API_LIMIT)];
};

async function pastTheLimits(system: System, { token }: Hospital): Promise<Record<string, () => Promise<void>>> {
  const refusal = (status: number, call: Parameters<System['http']>[2]) => async (): Promise<void> => {
    const error = await system.http('POST', SESSION, { token, ...call }).catch((thrown) => thrown);
    if (!(error instanceof Refused && error.status === status)) throw new Error(`Not a ${status}`, { cause: error });
  };
  const spent = await system.addHospital({ rateLimitPerMinute: 1 });
  await spent.create();

  return {
    'a body of 40 MiB': refusal(413, { body: Buffer.alloc(40 * MIB, ' ') }),
    'a document of 6 million characters': refusal(400, { body: createRequests(largeDocument(1, 6e6))() }),
    'XML nested a million deep': refusal(400, {
      body: createRequests(`<Unternehmen ent_id="1">${'<a>'.repeat(1e6)}`)(),
    }),
    'JSON nested 30 million deep': refusal(400, { body: Buffer.alloc(30 * MIB, '[') }),
    'gzip that inflates to 200 MiB': refusal(413, {
      body: gzipSync(Buffer.alloc(200 * MIB, ' ')),
      headers: { 'content-encoding': 'gzip' },
    }),
    'a spent rate limit': refusal(429, { token: spent.token, body: {} }),
    'a body that stops after one byte': () => trickle(system.api.port, token),
  };
}

async function trickle(port: number, token: string): Promise<void> {
  const headers = { authorization: `Bearer ${token}`, 'content-length': 5 * MIB };
  const posting = request({ host: '127.0.0.1', port, method: 'POST', path: SESSION, headers, agent: false });
  posting.write('{');
  const [{ statusCode }] = await once(posting, 'response');
  posting.destroy();
  if (statusCode !== 408) throw new Error(`A body that trickles was answered ${statusCode}`);
}
