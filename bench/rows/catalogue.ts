import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Row } from '../support/bench.ts';
import { closedLoop, inTurn, type Timing } from '../support/load.ts';
import { compared, line } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { SESSION, startSystem, usualResult } from '../support/system.ts';

const FILES = {
  'icd/2024/de': 'icd10gm2024syst_kodes.txt',
  'chop/2026/de': 'CHOP2026_Systematisches_Verzeichnis_DE_CSV_2025_07_16.csv',
};
const SEARCHES = {
  icd: ['i21.0', 'vorderwand infarkt akut', 'diabetes typ 2 niere', 'fraktur femur', 'pneumonie'],
  chop: ['81.51.11', 'appendektomie laparoskopisch', 'hueft totalendoprothese erstimplantation', 'stent koronar'],
};

export const catalogue: Row = async (bench) => {
  const folder = process.env.REFERENCE_DATA_DIR;
  if (!folder) return [line(['Catalogue search and check: skipped, since REFERENCE_DATA_DIR is not set'])];
  const system = await startSystem(bench);
  for (const [path, file] of Object.entries(FILES)) {
    await system.admin('PUT', `/catalogues/${path}`, await readFile(join(folder, 'catalogues', file)));
  }
  const hospital = await system.addHospital();
  const { token } = hospital;
  const { sessionId } = await hospital.create();

  // Every beginning of every search, as a coder types them; the short ones match the most.
  const searches = Object.entries(SEARCHES).flatMap(([kind, texts]) =>
    texts.flatMap((text) =>
      [...text].map((_, index) => {
        const query = new URLSearchParams({ q: text.slice(0, index + 1), date: '2026-05-08' });
        return `/api/v1/coding/catalogues/${kind}/codes?${query}`;
      }),
    ),
  );
  const oneByOne = (work: (turn: number) => Promise<unknown>) => (): Promise<Timing> =>
    closedLoop({ clients: 1, turns: 2000 }, work);
  const baseline = oneByOne(() => system.http('GET', `${SESSION}/${sessionId}`, { token }));
  const search = oneByOne((turn) => system.http('GET', inTurn(searches, turn), { token }));
  const check = oneByOne(() => system.http('POST', '/api/v1/coding/check', { token, body: usualResult }));

  return [
    compared('Catalogue search, p99', await alternate(bench.rounds, { ours: search, baseline }), 'p99', { atMost: 5 }),
    compared('Checking one case, p99', await alternate(bench.rounds, { ours: check, baseline }), 'p99', { atMost: 5 }),
  ];
};
