import { once } from 'node:events';
import { connect } from 'node:net';
import type { Row } from '../support/bench.ts';
import { createRequests, LARGE_CHARS, largeDocument } from '../support/documents.ts';
import { Refused } from '../support/http.ts';
import { closedLoop, paced, type Timing } from '../support/load.ts';
import { alone, compared, percentile } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { SESSION, startSystem } from '../support/system.ts';

export const besideLarge: Row = async (bench) => {
  const system = await startSystem(bench);
  const hospital = await system.addHospital();
  const { sessionId } = await hospital.create();
  const seconds = 5;
  const small = (): Promise<Timing> =>
    paced({ perSecond: 200, turns: 200 * seconds }, () =>
      system.http('GET', `${SESSION}/${sessionId}`, { token: hospital.token }),
    );

  // One buffer, rewritten in place: copying 5 MB would stall this process, and be counted against the API.
  const body = createRequests(largeDocument(1))();
  const idOffset = body.indexOf(':"') + 2;
  let posted = 0;
  function post(): Promise<{ sessionId: string }> {
    body.write(String(++posted).padStart(8, '0'), idOffset);
    return hospital.create(body);
  }
  const path = `${SESSION}/${(await post()).sessionId}/data`;
  // Read into one buffer, for the same reason.
  const buffer = Buffer.alloc(256 * 1024);
  async function fetchLarge(): Promise<void> {
    let status: number | undefined;
    function callback(): boolean {
      status ??= Number(buffer.toString('latin1', 9, 12));
      return true;
    }
    const socket = connect({ host: '127.0.0.1', port: system.api.port, onread: { buffer, callback } });
    socket.write(
      `GET ${path} HTTP/1.1\r\nHost: api\r\nAuthorization: Bearer ${hospital.token}\r\nConnection: close\r\n\r\n`,
    );
    await once(socket, 'close');
    if (status !== 200) throw new Refused(status ?? 0, path);
  }

  const lines: string[] = [];
  for (const [how, large] of Object.entries({ posted: post, fetched: fetchLarge })) {
    const rates: number[] = [];
    async function ours(): Promise<Timing> {
      const [timing, { rate }] = await Promise.all([small(), closedLoop({ clients: 1, seconds }, large)]);
      rates.push(rate);
      return timing;
    }
    const rounds = await alternate(bench.rounds, { ours, baseline: small });
    lines.push(
      compared(`Reading a status while 5 MB documents are ${how}, p99`, rounds, 'p99', { atMost: 3 }),
      alone(`5 MB documents ${how} meanwhile`, percentile(rates, 0.5), '/s'),
    );
  }
  return lines;
};

export const linear: Row = async (bench) => {
  const system = await startSystem(bench);
  const { token } = await system.addHospital();
  function checking(chars: number): () => Promise<Timing> {
    const body = Buffer.from(JSON.stringify({ data: largeDocument(1, chars) }));
    return () =>
      closedLoop({ clients: 1, turns: 7 }, () => system.http('POST', '/api/v1/coding/check', { token, body }));
  }
  const rounds = await alternate(bench.rounds, { ours: checking(LARGE_CHARS), baseline: checking(LARGE_CHARS / 10) });
  return [compared('Read and check 5 MB against 500 KB', rounds, 'p50', { atMost: 12 })];
};
