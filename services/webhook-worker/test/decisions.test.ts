import t from 'tap';
import { roomFor } from '../src/delivery/room.ts';
import { judge } from '../src/delivery/verdict.ts';

const policy = { webhookMaxRetries: 3, webhookRetryBaseMs: 5000, webhookRetryMultiplier: 5 };
const answer = (status, headers = {}) => ({ answered: true, status, headers });
const waitAfter = (result, failures, random = 0.5) =>
  judge(result, failures, { ...policy, webhookMaxRetries: 100 }, () => random).waitMs;

await t.test('the outcome of a reply', async (t) => {
  const OUTCOMES = {
    DELIVERED: [200, 202, 299],
    PENDING: [408, 429, 500, 503, 599],
    FAILED: [301, 304, 400, 401, 409, 422],
  };
  for (const [expected, statuses] of Object.entries(OUTCOMES)) {
    for (const status of statuses) t.equal(judge(answer(status), 0, policy).status, expected, String(status));
  }
  t.equal(judge({ answered: false, cause: 'TIMEOUT' }, 2, policy).status, 'PENDING');
  t.equal(judge({ answered: false, cause: 'TIMEOUT' }, 3, policy).status, 'FAILED');
});

await t.test('the backoff grows, has jitter, and is capped at an hour', async (t) => {
  t.same(
    [0, 1, 2, 5, 99].map((failures) => waitAfter(answer(503), failures)),
    [5000, 25_000, 125_000, 3_600_000, 3_600_000],
  );
  t.same(
    [0, 1].map((random) => waitAfter(answer(503), 0, random)),
    [4000, 6000],
  );
  for (const [header, expected] of [
    ['60', 60_000],
    ['1', 5000],
    ['99999999999', 3_600_000],
    ['soon', 5000],
    ['Fri, 01 Jan 2100 00:00:00 GMT', 3_600_000],
  ]) {
    t.equal(waitAfter(answer(429, { 'retry-after': header }), 0), expected, `Retry-After: ${header}`);
  }
});

await t.test('only a failure that may pass is recoverable', async (t) => {
  t.same(
    [answer(503), answer(429), { answered: false, cause: 'REFUSED' }, answer(400), answer(302)].map(
      (result) => judge(result, 3, policy).recoverable,
    ),
    [true, true, true, false, false],
  );
});

await t.test('room for more sends', async (t) => {
  const MB = 1024 * 1024;
  const holding = (count, profileId, bodyBytes, ageMs = 0) =>
    Array(count).fill({ profileId, bodyBytes, claimedAt: -ageMs });
  const room = (profileId, inHand, answering = []) =>
    roomFor(profileId, { inHand, answering: new Set(answering), concurrency: 10 }, 0);
  const ONE = { count: 1, bytes: 1 };
  t.same(room('a', holding(4, 'a', MB)), { count: 6, bytes: 28 * MB });
  t.equal(room('a', holding(10, 'a', 1, 5000), ['a']), undefined, 'its own sends always count');
  const withSlots = (slots, claims) => claims.map((claim) => ({ ...claim, slots }));
  t.equal(room('a', withSlots(4, holding(4, 'a', 1)), ['a']), undefined, "it holds all of the profile's slots");
  t.match(room('a', withSlots(5, holding(4, 'a', 1)), ['a']), { count: 6 });
  t.match(room('a', withSlots(4, holding(4, 'a', 1, 1001)), ['a']), { count: 6 }, 'the limit may have been raised');
  t.equal(room('a', holding(7, 'a', 5 * MB), ['a']), undefined);
  t.same(room('b', holding(200, 'a', 1)), ONE, 'a full worker still starts one for another partner');
  t.equal(room('b', [...holding(10, 'a', 1), ...holding(1, 'b', 1)]), undefined, 'and no more until that answers');
  t.same(room('b', holding(10, 'a', 1), ['a', 'b']), ONE, 'partners that answer share the room');
  t.match(room('b', holding(10, 'a', 1), ['b']), { count: 10 }, 'one that has not answered takes none');
  t.match(room('b', holding(10, 'a', 1, 1001), ['a', 'b']), { count: 10 }, 'nor one that has begun to hang');
  t.equal(room('b', holding(26, 'a', 5 * MB)), undefined, 'memory has a limit');
  t.same(room('b', holding(26, 'a', 5 * MB), ['b']), { count: 10, bytes: MB }, 'which leaves room for small results');
});
