import t from 'tap';
import { SOUND_RECORD } from '../support/record.ts';
import { startStack } from '../support/stack.ts';
import { liveThrough } from './model/run.ts';

const { MODEL_SEED = 1, MODEL_RUNS = 24, MODEL_STEPS = 80 } = process.env;
const SIDE_BY_SIDE = 12;
const stack = await startStack(t, { workers: 2, env: { SWEEP_INTERVAL_MS: '200' } });

await t.test('whatever happens, the hospital ends with the latest result of each stay', async (t) => {
  const seeds = Array.from({ length: Number(MODEL_RUNS) }, (_, run) => Number(MODEL_SEED) + run).values();
  const totals = { applied: 0, extracts: 0, ...SOUND_RECORD };
  async function takeSeeds() {
    for (const seed of seeds) {
      const { verdict, story, ...counts } = await liveThrough(stack, { seed, steps: Number(MODEL_STEPS) });
      t.strictSame(verdict, SOUND_RECORD, `MODEL_SEED=${seed} MODEL_RUNS=1`, { story });
      for (const [name, count] of Object.entries({ ...counts, ...verdict })) totals[name] += count;
    }
  }
  await Promise.all(Array.from({ length: SIDE_BY_SIDE }, takeSeeds));
  t.comment(JSON.stringify(totals));
  t.same(
    stack.processes.flatMap((service) => service.logged('upkeep failed').concat(service.logged('claim failed'))),
    [],
  );
});
