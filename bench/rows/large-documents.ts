import type { Row } from '../support/bench.ts';
import { createRequests, LARGE_CHARS, largeDocument } from '../support/documents.ts';
import { closedLoop, paced, type Timing } from '../support/load.ts';
import { alone, compared, percentile } from '../support/report.ts';
import { alternate, type Round } from '../support/rounds.ts';
import { type Hospital, SESSION, startSystem } from '../support/system.ts';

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
  async function large(poster: Hospital): Promise<void> {
    const { rate } = await closedLoop({ clients: 1, seconds }, () => {
      body.write(String(++posted).padStart(8, '0'), idOffset);
      return poster.create(body);
    });
    largeRates.push(rate);
  }

  async function beside(poster: Hospital): Promise<Round<Timing>[]> {
    const ours = async (): Promise<Timing> => (await Promise.all([small(), large(poster)]))[0];
    return alternate(bench.rounds, { ours, baseline: small });
  }

  const lines = [
    compared('Reading a status while 5 MB documents keep arriving, p99', await beside(hospital), 'p99', { atMost: 3 }),
    alone('5 MB documents taken meanwhile', percentile(largeRates, 0.5), '/s'),
  ];
  // With only the machine in common, this shows how much of that is the wait for a core.
  const elsewhere = await beside(await (await startSystem(bench)).addHospital());
  return [...lines, compared('The same, with the documents going to another API process', elsewhere, 'p99')];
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
