import { hash } from 'node:crypto';
import { openDatabase } from '../../packages/shared/src/db/index.ts';
import { findDueProfiles } from '../../services/webhook-worker/src/upkeep/sweep.ts';
import type { Bench, Row } from '../support/bench.ts';
import { hospitalWithConnector } from '../support/connector.ts';
import { applyAndAwait } from '../support/deliver.ts';
import { addHistory } from '../support/history.ts';
import { closedLoop, inTurn, type Timing } from '../support/load.ts';
import { compared } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { type Hospital, startSystem } from '../support/system.ts';

const ACTIVE_HOSPITALS = 100;
const TURNS = { clients: 32, turns: 2000 };
const WORKS = [
  'Create',
  'Apply, delivered',
  'Apply, delivered by connector',
  'Sweep',
  'Admin lists',
  'Finding a stay',
  'The overview',
  'The notices',
] as const;

/** A system with this much history, and how to time each kind of work on it. The traffic is the same on both. */
async function systemWith(
  bench: Bench,
  profiles: number,
  sessions: number,
): Promise<Record<(typeof WORKS)[number], () => Promise<Timing>>> {
  const system = await startSystem(bench);
  const hospitals: Hospital[] = [];
  await closedLoop({ clients: 4, turns: profiles }, async () => hospitals.push(await system.addHospital()));
  hospitals.length = ACTIVE_HOSPITALS;
  await addHistory(system.pool, sessions);
  await system.startWorker();
  const inside = await hospitalWithConnector(bench, system);
  const db = openDatabase(system.env.DATABASE_URL, console);
  bench.defer(() => db.$client.end());

  const lists = hospitals.flatMap(({ id }) => [
    `/deliveries?profileId=${id}`,
    `/deliveries?profileId=${id}&status=FAILED`,
    '/deliveries?status=FAILED',
    '/deliveries?status=PENDING',
    `/deliveries?instanceId=${id}`,
    '/deliveries/overview',
    `/audit-events?profileId=${id}`,
    '/audit-events?action=delivery.replayed',
    '/integration-profiles',
  ]);
  // Stored sessions by their instanceId, and those of this run by their fall_id.
  const searches = Array.from({ length: 500 }, (_, turn) => [
    `/search?q=${hash('md5', String(1 + turn * 199))}`,
    `/sessions?fallId=${String(1 + turn * 3).padStart(6, '0')}`,
  ]).flat();
  const reading = (paths: string[]) => (): Promise<Timing> =>
    closedLoop({ clients: 4, seconds: 2 }, (turn) => system.admin('GET', inTurn(paths, turn)));
  const open: { hospital: Hospital; sessionId: string }[] = [];
  function create(): Promise<Timing> {
    return closedLoop(TURNS, async (turn) => {
      const hospital = inTurn(hospitals, turn);
      open.push({ hospital, ...(await hospital.create()) });
    });
  }

  return {
    Create: create,
    async 'Apply, delivered'() {
      if (open.length === 0) await create();
      const batch = open.splice(0, TURNS.turns);
      return closedLoop(TURNS, (turn) => {
        const { hospital, sessionId } = inTurn(batch, turn);
        return Promise.all([bench.receiver.arrival(`${sessionId}:case.coded`), hospital.apply(sessionId)]);
      });
    },
    'Apply, delivered by connector': async () =>
      closedLoop({ ...TURNS, turns: 500 }, await applyAndAwait(bench, inside, 500)),
    Sweep: () => closedLoop({ clients: 1, seconds: 1 }, () => findDueProfiles(db, {})),
    'Admin lists': reading(lists),
    'Finding a stay': reading(searches),
    'The overview': reading(['/deliveries/overview?order=trouble&limit=25']),
    'The notices': reading(['/notifications?status=OPEN&limit=25', '/notifications/unread-count']),
  };
}

export const history: Row = async (bench) => {
  const large = await systemWith(bench, 1000, 1_000_000);
  const small = await systemWith(bench, 100, 100_000);
  const lines: string[] = [];
  for (const work of WORKS) {
    const rounds = await alternate(bench.rounds, { ours: large[work], baseline: small[work] });
    lines.push(compared(`${work}: 1,000,000 stored against 100,000`, rounds, 'rate', { atLeast: 0.9 }));
  }
  return lines;
};
