import type { Row } from '../support/bench.ts';
import { createRequests, LARGE_CHARS, largeDocument } from '../support/documents.ts';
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
  const largeRates: number[] = [];
  async function large(): Promise<void> {
    const { rate } = await closedLoop({ clients: 1, seconds }, () => {
      body.write(String(++posted).padStart(8, '0'), idOffset);
      return hospital.create(body);
    });
    largeRates.push(rate);
  }

  const rounds = await alternate(bench.rounds, {
    ours: async () => (await Promise.all([small(), large()]))[0],
    baseline: small,
  });
  return [
    compared('Reading a status while 5 MB documents keep arriving, p99', rounds, 'p99', { atMost: 3 }),
    alone('5 MB documents taken meanwhile', percentile(largeRates, 0.5), '/s'),
  ];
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
