import { EventEmitter } from 'node:events';
import { setImmediate as settled } from 'node:timers/promises';
import t from 'tap';
import { createByteBudget } from '../src/plumbing/http/byte-budget.ts';

const MB = 1024 * 1024;

await t.test('large requests take turns; small ones and those that leave do not count', async (t) => {
  const budget = createByteBudget(10 * MB);
  const events = [];
  function ask(name, bytes) {
    const response = new EventEmitter();
    budget.reserve(bytes, response).then(
      () => events.push(name),
      (error) => events.push(`${name}: ${error.code}`),
    );
    return () => response.emit('close');
  }

  const [endFirst, leave] = [ask('first', 6 * MB), ask('leaving', 6 * MB)];
  const endHuge = ask('huge', 99 * MB);
  ask('last', MB);
  ask('small', 1000);
  await settled();
  t.same(events.splice(0).sort(), ['first', 'small']);
  for (const [step, expected] of [
    [leave, 'leaving: SERVICE_UNAVAILABLE'],
    [endFirst, 'huge'],
    [endHuge, 'last'],
  ]) {
    step();
    await settled();
    t.same(events.splice(0), [expected]);
  }
});
