import { until } from '../../test/support/until.ts';
import { closedLoop } from './load.ts';
import type { Hospital, System } from './system.ts';

/** A paused hospital with this many results, each made by a create and an Apply. */
export async function hospitalWithBacklog(system: System, count: number, settings: object): Promise<Hospital> {
  const hospital = await system.addHospital({ ...settings, webhookPaused: true });
  await closedLoop({ clients: 16, turns: count }, async () => hospital.apply((await hospital.create()).sessionId));
  return hospital;
}

/** Pauses the hospital and makes its first `count` results pending again, so that each round has the same work. */
export async function refill({ pool }: System, hospital: Hospital, count: number): Promise<void> {
  await hospital.change({ webhookPaused: true });
  await until(
    'no send is under way',
    async () => (await pool.query('select from delivery_leases where profile_id = $1', [hospital.id])).rowCount === 0,
  );
  await pool.query(
    `update deliveries
     set status = case when turn <= $2 then 'PENDING' else 'DELIVERED' end, failures = 0, next_attempt_at = now() + turn * interval '1 us'
     from (select session_id, row_number() over (order by position) as turn from deliveries where profile_id = $1) as turns
     where deliveries.session_id = turns.session_id`,
    [hospital.id, count],
  );
  await pool.query('vacuum analyze deliveries');
}
