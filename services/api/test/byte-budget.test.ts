import { EventEmitter } from 'node:events';
import { setImmediate as settled } from 'node:timers/promises';
import t from 'tap';
import { createByteBudget } from '../src/plumbing/http/byte-budget.ts';

const MB = 1024 * 1024;

/** `ask('a1', 6)` is a request of hospital `a` for 6 MB. `news()` lists what has been answered since the last look. */
function startBudget(t) {
  const budget = createByteBudget({ oldest: 20 * MB, further: 10 * MB });
  const events = [];
  function ask(name, megabytes) {
    const request = {
      caller: { profile: { id: name[0] } },
      response: Object.assign(new EventEmitter(), { setTimeout() {} }),
    };
    const end = () => request.response.emit('close');
    const more = (wanted) =>
      void budget.reserve(wanted * MB, request).then(
        () => events.push(name),
        (error) => events.push(`${name}: ${error.code}`),
      );
    more(megabytes);
    t.teardown(end);
    return { more, end };
  }
  return { ask, news: () => settled().then(() => events.splice(0).sort()) };
}

await t.test('large requests take turns; small ones and those that leave do not count', async (t) => {
  const { ask, news } = startBudget(t);
  const [first, , leaving] = [ask('a1', 6), ask('a2', 6), ask('a3', 6)];
  const huge = ask('a4', 99);
  ask('a5', 1);
  ask('a6', 0.001);
  t.same(await news(), ['a1', 'a2', 'a6']);
  for (const [request, expected] of [
    [leaving, 'a3: SERVICE_UNAVAILABLE'],
    [first, 'a4'],
    [huge, 'a5'],
  ]) {
    request.end();
    t.same(await news(), [expected]);
  }
});

await t.test('a hospital that holds and asks for all that it can keeps no other waiting', async (t) => {
  const { ask, news } = startBudget(t);
  for (let count = 0; count < 201; count++) ask('a', 5);
  t.same(await news(), ['a', 'a', 'a', 'a: SERVICE_UNAVAILABLE']);
  const other = ask('b1', 5);
  ask('b2', 5);
  ask('c1', 5);
  t.same(await news(), ['b1', 'c1']);
  other.end();
  t.same(await news(), ['b2']);
});

await t.test('many hospitals together are bounded too', async (t) => {
  const { ask, news } = startBudget(t);
  const [first] = [...'abcdef'].map((hospital) => ask(hospital, 5));
  t.same(await news(), [...'abcd']);
  first.end();
  t.same(await news(), ['e']);
});

await t.test('bodies that have each arrived in part do not wait for one another', async (t) => {
  const { ask, news } = startBudget(t);
  const [, second, third] = [ask('a1', 5), ask('a2', 5), ask('a3', 5)];
  await news();
  third.more(5);
  second.more(5);
  t.same(await news(), ['a2']);
  second.end();
  t.same(await news(), ['a3']);
});
