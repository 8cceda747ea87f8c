import { setTimeout as sleep } from 'node:timers/promises';
import { REAL_FILES, referenceFile } from '../../packages/spiges/test/support/reference-data.ts';
import type { Row } from '../support/bench.ts';
import { closedLoop, inTurn, type Timing } from '../support/load.ts';
import { peakMegabytes } from '../support/processes.ts';
import { alone, compared, line } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { SESSION, startSystem, usualResult } from '../support/system.ts';

const FILES = { 'icd/2024/de': REAL_FILES.icd, 'icd/2024/de/index': REAL_FILES.index, 'chop/2026/de': REAL_FILES.chop };
const SEARCHES = {
  icd: ['i21.0', 'vorderwand infarkt akut', 'diabetes typ 2 niere', 'Herzinfarkt', 'COPD', 'Pnemonie'],
  chop: ['81.51.11', 'appendektomie laparoskopisch', 'hueft totalendoprothese erstimplantation', 'stent koronar'],
};

const searchPath = (kind: string, q: string): string =>
  `/api/v1/coding/catalogues/${kind}/codes?${new URLSearchParams({ q, date: '2026-05-08' })}`;

async function milliseconds(work: Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work;
  return performance.now() - started;
}

/** The longest that a read takes while `work` goes on, which shows whether that holds up the event loop. */
async function slowestBeside(work: Promise<unknown>, read: () => Promise<unknown>): Promise<number> {
  const ended = work.then(() => true);
  let slowest = 0;
  while (!(await Promise.race([ended, sleep(5, false)]))) slowest = Math.max(slowest, await milliseconds(read()));
  return slowest;
}

export const catalogue: Row = async (bench) => {
  if (!process.env.REFERENCE_DATA_DIR) return [line(['Catalogues: skipped, since REFERENCE_DATA_DIR is not set'])];
  const system = await startSystem(bench);
  const hospital = await system.addHospital();
  const { token } = hospital;
  const { sessionId } = await hospital.create();
  const readStatus = () => system.http('GET', `${SESSION}/${sessionId}`, { token });
  await readStatus();

  const lines = [alone('API peak, before any catalogue', peakMegabytes(system.api), ' MB')];
  async function load(): Promise<void> {
    for (const [path, file] of Object.entries(FILES)) {
      const loading = system.admin('PUT', `/catalogues/${path}`, referenceFile(file));
      lines.push(alone(`Loading ${path}`, await milliseconds(loading), ' ms'));
    }
    for (const kind of Object.keys(SEARCHES)) {
      const searching = system.http('GET', searchPath(kind, 'akut'), { token });
      lines.push(alone(`A process's first search of ${kind}`, await milliseconds(searching), ' ms'));
    }
  }
  const slowest = await slowestBeside(load(), readStatus);

  // Every beginning of every search, as a coder types them; the short ones match the most.
  const searches = Object.entries(SEARCHES).flatMap(([kind, texts]) =>
    texts.flatMap((text) => [...text].map((_, index) => searchPath(kind, text.slice(0, index + 1)))),
  );
  const oneByOne = (work: (turn: number) => Promise<unknown>) => (): Promise<Timing> =>
    closedLoop({ clients: 1, turns: 2000 }, work);
  const baseline = oneByOne(readStatus);
  const search = oneByOne((turn) => system.http('GET', inTurn(searches, turn), { token }));
  const check = oneByOne(() => system.http('POST', '/api/v1/coding/check', { token, body: usualResult }));

  return [
    ...lines,
    alone('The slowest status read meanwhile', slowest, ' ms'),
    alone('API peak, after loading', peakMegabytes(system.api), ' MB'),
    compared('Catalogue search, p99', await alternate(bench.rounds, { ours: search, baseline }), 'p99', { atMost: 5 }),
    compared('Checking one case, p99', await alternate(bench.rounds, { ours: check, baseline }), 'p99', { atMost: 5 }),
  ];
};
