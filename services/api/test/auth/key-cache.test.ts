import { mock } from 'node:test';
import { createOutbound, parseCidrs } from '@casebridge/shared/outbound';
import t from 'tap';
import { newKey, sendJson, startScriptedProvider } from '../../../../test/identity/support/scripted-provider.ts';
import { until } from '../../../../test/support/until.ts';
import { createKeyCache } from '../../src/plumbing/auth/key-cache.ts';
import { verifyAccessToken } from '../../src/plumbing/auth/verify-token.ts';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const outbound = createOutbound({ OUTBOUND_ALLOWED_CIDRS: parseCidrs('127.0.0.0/8') });
t.teardown(() => outbound.close());

const down = (response) => response.writeHead(503).end();
const times = (count, run) => Promise.all(Array.from({ length: count }, run));

/** A cache on a clock that the test moves, in front of a real server. */
async function setUp(t) {
  const provider = await startScriptedProvider();
  t.teardown(() => provider.stop());
  const state = { time: 0, fetches: 0, warnings: [] };
  const cache = createKeyCache({
    outbound,
    log: { warn: ({ err }) => state.warnings.push(err.message) },
    onFetch: () => state.fetches++,
    now: () => state.time,
  });
  const verdict = async (token, { issuer, audience } = provider) =>
    verifyAccessToken(cache, await token, { provider: { issuer }, audience }).then(
      () => 'OK',
      (error) => error.code,
    );
  const verdicts = async (count, token) => [...new Set(await times(count, () => verdict(token)))];
  return { provider, state, verdict, verdicts };
}

t.test('concurrent misses make one fetch, and known keys none', async (t) => {
  const { provider, state, verdicts } = await setUp(t);
  t.same(await verdicts(50, provider.token()), ['OK']);
  state.time += 3 * MINUTE;
  t.same(await verdicts(50, provider.token()), ['OK']);
  t.match(provider.calls, { discovery: 1, keys: 1 });

  provider.keys.push(await newKey());
  t.same(await verdicts(50, provider.token()), ['OK']);
  t.equal(provider.calls.keys, 2);
});

t.test('keys are never shared between issuers, even with the same kid', async (t) => {
  const { provider, verdict } = await setUp(t);
  const other = await startScriptedProvider({ kid: provider.keys[0].kid });
  t.teardown(() => other.stop());
  t.equal(await verdict(provider.token()), 'OK');
  t.equal(await verdict(other.token(), other), 'OK');
  t.equal(await verdict(other.token({ iss: provider.issuer })), 'UNAUTHENTICATED');
  t.equal(await verdict(provider.token({ iss: other.issuer }), other), 'UNAUTHENTICATED');
});

t.test('jku, x5u and jwk in a token are ignored', async (t) => {
  const { provider, verdict } = await setUp(t);
  const other = await startScriptedProvider();
  t.teardown(() => other.stop());
  const header = { jku: `${other.url}/keys`, x5u: `${other.url}/keys`, jwk: other.keys[0].jwk };
  t.equal(await verdict(other.token({ iss: provider.issuer }, { header })), 'UNAUTHENTICATED');
  t.same(other.calls, { discovery: 0, keys: 0, token: 0 });
});

t.test(
  "jose's 30 s cooldown: a flood of unknown kids fetches once per 3 s, and a new key works after that",
  async (t) => {
    const { provider, state, verdict } = await setUp(t);
    await verdict(provider.token());
    for (let step = 0; step < 90; step++, state.time += 100) {
      await times(3, (_, index) => verdict(provider.token({}, { header: { kid: `unknown-${step}-${index}` } })));
    }
    t.equal(provider.calls.keys, 1 + 3, 'in nine seconds');

    t.equal(await verdict(provider.token({}, { header: { kid: 'unknown' } })), 'UNAUTHENTICATED');
    provider.keys.push(await newKey());
    state.time += 3 * SECOND;
    t.equal(await verdict(provider.token()), 'OK');
  },
);

t.test('a new key is found for tokens that have no kid', async (t) => {
  const { provider, state, verdict } = await setUp(t);
  const unnamed = () => provider.token({}, { header: { kid: undefined } });
  t.equal(await verdict(unnamed()), 'OK');
  for (const number of ['second', 'third']) {
    provider.keys.push(await newKey());
    t.equal(await verdict(unnamed()), 'OK', `the ${number} key`);
    state.time += 3 * SECOND;
  }
});

t.test('a withdrawn key stops within ten minutes', async (t) => {
  for (const traffic of ['steady', 'none', 'a failed fetch and then none']) {
    const { provider, state, verdict } = await setUp(t);
    const token = await provider.token();
    await verdict(token);
    provider.keys = [await newKey()];
    if (traffic !== 'none') {
      if (traffic !== 'steady') provider.instead.keys = down;
      state.time = 4 * MINUTE;
      await verdict(token);
      await until('the refresh is over', () => state.fetches === 2);
      provider.instead = {};
    }
    if (traffic !== 'steady') state.time = 9 * MINUTE;
    t.equal(await verdict(token), 'UNAUTHENTICATED', `traffic: ${traffic}`);
  }
});

t.test("jose's stale cache: with the provider down, known keys serve for an hour and fetches back off", async (t) => {
  const { provider, state, verdict, verdicts } = await setUp(t);
  const token = await provider.token();
  await verdict(token);
  provider.instead.discovery = down;

  const fetchedAt = [];
  for (let second = 0; second < 100; second++) {
    state.time = 10 * MINUTE + second * SECOND;
    const before = state.fetches;
    if ((await verdicts(2, token)).join() !== 'OK') t.fail(`refused at second ${second}`);
    // An unknown key waits for a fetch that is under way; within the backoff it starts none.
    await verdict(provider.token({}, { header: { kid: 'unknown' } }));
    if (state.fetches > before) fetchedAt.push(second);
  }
  t.same(fetchedAt, [0, 1, 3, 7, 15, 31, 61, 91]);
  t.equal(
    await verdict(provider.token({}, { header: { kid: 'new' } })),
    'SERVICE_UNAVAILABLE',
    'a key that may be new',
  );

  state.time = 59 * MINUTE;
  t.equal(await verdict(token), 'OK');
  state.time = 60 * MINUTE;
  t.equal(await verdict(token), 'SERVICE_UNAVAILABLE');
  provider.instead = {};
  state.time += 30 * SECOND;
  t.equal(await verdict(token), 'OK', 'once it is back');
});

t.test('with no keys the answer is 503, whatever the provider does wrong', async (t) => {
  const faults = {
    'an error status': { keys: down },
    'a redirect': { keys: (response) => response.writeHead(302, { location: '/keys' }).end() },
    'no content': { keys: (response) => response.writeHead(204).end() },
    'a dropped connection': { keys: (response) => response.destroy() },
    HTML: { discovery: (response) => response.end('<html>') },
    'no key set': { keys: (response) => sendJson(response, { keys: 'none' }) },
    'a reply of 2 MB': { keys: (response) => sendJson(response, { keys: [], padding: 'x'.repeat(2e6) }) },
  };
  for (const [name, instead] of Object.entries(faults)) {
    const { provider, verdict } = await setUp(t);
    provider.instead = instead;
    t.equal(await verdict(provider.token()), 'SERVICE_UNAVAILABLE', name);
  }
  for (const address of [undefined, 7, 'keys', 'ftp://127.0.0.1/keys']) {
    const { provider, verdict } = await setUp(t);
    provider.metadata = { jwks_uri: address };
    t.equal(await verdict(provider.token()), 'SERVICE_UNAVAILABLE', `jwks_uri is ${address}`);
  }
});

t.test('openid-client skips the issuer check for a full address, so we make it; and plain http works', async (t) => {
  const { provider, state, verdict } = await setUp(t);
  provider.metadata = { issuer: `${provider.url}/another` };
  t.equal(await verdict(provider.token()), 'SERVICE_UNAVAILABLE');
  t.same(state.warnings, ['The discovery document names another issuer']);
  t.equal(provider.calls.keys, 0);

  provider.metadata = {};
  state.time += SECOND;
  t.match(provider.issuer, /^http:/);
  t.equal(await verdict(provider.token()), 'OK');
});

t.test('a provider that hangs holds up no other, nor callers whose keys are known', async (t) => {
  const { provider, state, verdict } = await setUp(t);
  const other = await startScriptedProvider();
  t.teardown(() => other.stop());
  const held = [];
  provider.instead.keys = (_response, usual) => held.push(usual);

  const waiting = times(20, () => verdict(provider.token()));
  await until('the fetch hangs', () => held.length === 1);
  t.equal(await verdict(other.token(), other), 'OK');
  t.equal(state.fetches, 1, 'the hanging fetch was still open');
  held.pop()();
  t.same([...new Set(await waiting)], ['OK']);

  state.time += 5 * MINUTE;
  t.equal(await verdict(provider.token()), 'OK');
  t.equal(state.fetches, 2, 'answered while the refresh hangs');
});

t.test('a token that has passed is good only for its audience, its lifetime and its key', async (t) => {
  const { provider, state, verdict } = await setUp(t);
  const token = await provider.token({ aud: 'ours' });
  const { issuer } = provider;
  t.equal(await verdict(token, { issuer, audience: 'ours' }), 'OK');
  t.equal(await verdict(token, { issuer, audience: 'theirs' }), 'UNAUTHENTICATED');
  t.equal((await verdict(token, { issuer: `${issuer}/other` })) === 'OK', false, 'nor for another issuer');

  t.equal(await verdict(token), 'OK');
  mock.timers.enable({ apis: ['Date'], now: Date.now() + 121 * MINUTE });
  t.equal(await verdict(token).finally(() => mock.timers.reset()), 'UNAUTHENTICATED');

  t.equal(await verdict(token), 'OK');
  provider.keys.splice(0, 1, await newKey());
  state.time += 10 * MINUTE;
  t.equal(await verdict(token), 'UNAUTHENTICATED');
});
