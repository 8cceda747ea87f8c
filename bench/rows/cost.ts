import type { Row } from '../support/bench.ts';
import { createRequests, usualDocument } from '../support/documents.ts';
import { closedLoop } from '../support/load.ts';
import { cpuMilliseconds } from '../support/processes.ts';
import { alone } from '../support/report.ts';
import { SESSION, startSystem } from '../support/system.ts';

const SESSIONS = 600;
const SAVES = 20;
const SEARCHES = 40;
// What erasure leaves: every table but those that hold case data.
const CASE_DATA = ['documents', 'draft_cases'];

/** What one session costs when a coder works in it: create, open, 40 searches, 20 saves, Apply and the webhook. */
export const cost: Row = async (bench) => {
  const system = await startSystem(bench);
  const { http, pool } = system;
  const worker = await system.startWorker();
  const hospital = await system.addHospital();
  const document = usualDocument(1);
  const request = createRequests(document);
  const xml = document.slice(document.indexOf('<Fall '), document.indexOf('</Fall>') + '</Fall>'.length);

  async function code(): Promise<void> {
    const { sessionId, redirectUrl } = await hospital.create(request());
    const path = `${SESSION}/${sessionId}`;
    const body = { launch: redirectUrl.split('#launch=')[1] };
    const { token } = await http<{ token: string }>('POST', `${path}/token`, { body });
    await http('GET', `${path}/workbench`, { token });
    for (let turn = 0; turn < SEARCHES; turn++)
      await http('GET', '/api/v1/coding/catalogues/icd/codes?q=herz', { token });
    for (let baseRevision = 0; baseRevision < SAVES; baseRevision++) {
      await http('PUT', `${path}/draft/cases/0`, { token, body: { xml, baseRevision } });
    }
    await Promise.all([bench.receiver.arrival(`${sessionId}:case.coded`), http('POST', `${path}/complete`, { token })]);
  }

  async function used(): Promise<Record<string, number>> {
    // Earlier versions of the drafts are space that is used again, not data.
    await pool.query('vacuum full draft_cases');
    const { rows } = await pool.query(
      `select sum(pg_total_relation_size(relid)) filter (where relname = any($1)) / 1000 as erased,
              sum(pg_total_relation_size(relid)) filter (where relname <> all($1)) / 1000 as kept,
              (pg_current_wal_lsn() - '0/0') / 1000 as wal
       from pg_stat_user_tables`,
      [CASE_DATA],
    );
    return {
      'API CPU, ms': cpuMilliseconds(system.api.pid),
      'worker CPU, ms': cpuMilliseconds(worker.pid),
      'PostgreSQL CPU, ms': cpuMilliseconds(bench.databasePid),
      'stored until erased, kB': Number(rows[0].erased),
      'stored for good, kB': Number(rows[0].kept),
      'write-ahead log, kB': Number(rows[0].wal),
    };
  }

  await closedLoop({ clients: 16, turns: SESSIONS / 10 }, code);
  const before = await used();
  await closedLoop({ clients: 16, turns: SESSIONS }, code);
  return Object.entries(await used()).map(([label, after]) => {
    const [name, unit] = label.split(', ');
    return alone(`One whole session: ${name}`, (after - (before[label] ?? 0)) / SESSIONS, ` ${unit}`);
  });
};
