import t from 'tap';
import { documentOf, hospitalRecord, judgeRecord, SOUND_RECORD } from '../support/record.ts';
import { skipWithoutRedis } from '../support/servers.ts';
import { storm } from './storm/storm.ts';
import { tally } from './storm/tally.ts';

const { FAULT_SEED = 1, FAULT_SESSIONS = 300, FAULT_ROUNDS = 1, SWEEP_INTERVAL_MS } = process.env;
const size = { seed: Number(FAULT_SEED), sessions: Number(FAULT_SESSIONS), env: { SWEEP_INTERVAL_MS } };
const SOUND = { lost: 0, wrongBytes: 0, twoOutcomes: 0, outOfOrder: 0, undelivered: 0, died: 0, ...SOUND_RECORD };

await t.test('the tally sees every kind of damage', async (t) => {
  const promise = (sessionId, accepted = ['complete']) => ({ sessionId, accepted, data: 'right' });
  const webhook = (session_id, result_data = 'right') => ({
    body: Buffer.from(result_data),
    event: { session_id, instance_id: 'stay', event_type: 'case.coded', result_data },
  });
  const promised = [promise('a'), promise('b'), promise('c'), promise('d', ['complete', 'cancel'])];
  const counts = tally(promised, [webhook('a'), webhook('b', 'wrong'), webhook('a'), webhook('d')]);
  t.same(counts, { lost: 1, wrongBytes: 1, twoOutcomes: 1, outOfOrder: 1, duplicates: 1 });
});

await t.test('so does the judge of what a hospital holds', async (t) => {
  const applied = [documentOf(['A', 'B'], 'r1'), documentOf(['A'], 'r2'), documentOf(['C'], 'r3')];
  const record = hospitalRecord();
  const send = (key, xml) =>
    record.take({
      headers: { 'idempotency-key': key },
      body: Buffer.from(xml),
      event: { event_type: 'case.coded', result_data: xml },
    });
  t.same(
    [send('2', applied[1]), send('1', applied[0]), send('2', applied[1]), send('2', applied[2])],
    [200, 200, 200, 409],
  );
  record.store(documentOf(['D'], 'r4'));
  t.same(judgeRecord(applied, record), { notLatest: 2, olderAfterNewer: 1, neverApplied: 1, conflicts: 1 });
});

await t.test(
  'under faults, every result that was accepted arrives, once or more, in order',
  { skip: skipWithoutRedis },
  async (t) => {
    const counts = await storm(t, { ...size, rounds: Number(FAULT_ROUNDS) });
    t.comment(JSON.stringify(counts));
    t.hasStrict(counts, SOUND);
  },
);

await t.test('without faults there are no duplicates', { skip: skipWithoutRedis }, async (t) => {
  const counts = await storm(t, { ...size, rounds: 0 });
  t.comment(JSON.stringify(counts));
  t.hasStrict(counts, { ...SOUND, duplicates: 0 });
});
