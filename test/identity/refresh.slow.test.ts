import t from 'tap';
import { spigesCase } from '../support/documents.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { addScriptedHospital, LOGIN, sendJson } from './support/scripted-provider.ts';
import { endReasons, inBurst, passTime, signInSteps } from './support/sign-in.ts';

const stack = await startStack(t, { apis: 2, workers: 0 });

/** A coder who has just signed in at a provider of the test's own, whose tokens live five minutes. */
async function signedIn(amend = (answer) => answer) {
  const { hospital, provider } = await addScriptedHospital(stack, LOGIN);
  provider.amend = amend;
  const session = signInSteps({ hospital, provider }, await hospital.open());
  const token = await session.signIn({ sid: 'browser' });
  provider.calls.token = 0;
  return {
    hospital,
    provider,
    session,
    token,
    burst: () => inBurst(stack, [token], session.access),
    pass: (interval) => passTime(stack, session.sessionId, interval),
    reasons: () => endReasons(stack, session.sessionId),
  };
}

t.test('a refresh comes ahead of expiry, once for all replicas, and with the newest refresh token', async (t) => {
  const { provider, burst, pass } = await signedIn();
  await pass('2 minutes');
  t.same([await burst(), provider.calls.token], [['OK'], 0], 'not while the tokens are young');
  await pass('2 minutes');
  t.same([await burst(), provider.calls.token], [['OK'], 1], 'a minute before they expire');
  await pass('20 minutes');
  t.same([await burst(), provider.calls.token], [['OK'], 2], 'after a pause');
  const [, first, second] = provider.exchanges;
  t.equal(second.form.refresh_token, first.answer.refresh_token);
});

t.test('short-lived tokens are refreshed as time goes by, long-lived ones within five minutes', async (t) => {
  const short = await signedIn((answer) => ({ ...answer, expires_in: 1 }));
  const answers = new Set();
  await until('it has been refreshed twice', async () => {
    answers.add(await short.session.access(short.token));
    return short.provider.calls.token >= 2;
  });
  t.same([...answers], ['OK']);

  const long = await signedIn((answer) => ({ ...answer, expires_in: 3600 }));
  await long.pass('4 minutes');
  t.same([await long.burst(), long.provider.calls.token], [['OK'], 1]);
});

t.test('if the provider returns no new refresh token or ID token, the old ones are kept', async (t) => {
  const { provider, burst, pass } = await signedIn();
  provider.amend = ({ refresh_token, id_token, ...answer }) => answer;
  for (const count of [1, 2]) {
    await pass('5 minutes');
    t.same([await burst(), provider.calls.token], [['OK'], count]);
  }
  t.equal(provider.exchanges[2].form.refresh_token, provider.exchanges[0].answer.refresh_token);
});

t.test('without any refresh token, the sign-in lasts as long as its access token', async (t) => {
  const { provider, burst, pass, reasons } = await signedIn(({ refresh_token, ...answer }) => ({
    ...answer,
    expires_in: 3600,
  }));
  await pass('50 minutes');
  t.same(await burst(), ['OK']);
  await pass('10 minutes');
  t.same([await burst(), await reasons(), provider.calls.token], [['SIGN_IN_REQUIRED'], ['EXPIRED'], 0]);
});

t.test('invalid_grant ends the sign-in once, with no further calls, and the draft is kept', async (t) => {
  const { hospital, provider, session, token, burst, pass, reasons } = await signedIn();
  const draft = `/${session.sessionId}/draft`;
  const xml = spigesCase('F-1', 'K352');
  succeeded(await hospital.call('PUT', `${draft}/cases/0`, { xml, baseRevision: 0 }, { token }));

  provider.instead.token = (response) => sendJson(response, { error: 'invalid_grant' }, 400);
  await pass('5 minutes');
  t.same([await burst(), await burst()], [['SIGN_IN_REQUIRED'], ['SIGN_IN_REQUIRED']]);
  t.same([provider.calls.token, await reasons()], [1, ['REFRESH_REFUSED']]);

  provider.instead = {};
  const { body } = await hospital.call('GET', draft, undefined, { token: await session.signIn() });
  t.equal(body.cases[0].xml, xml);
});

t.test('a passing failure starts a cooldown that all replicas share, and the coder stays in', async (t) => {
  const failures = {
    'a 503': (response) => response.writeHead(503).end(),
    'a dropped connection': (response) => response.destroy(),
    'a page of HTML': (response) => response.end('<html>'),
    invalid_client: (response) => sendJson(response, { error: 'invalid_client' }, 401),
  };
  const { provider, burst, pass, reasons } = await signedIn();
  for (const [name, failure] of Object.entries(failures)) {
    provider.calls.token = 0;
    provider.instead.token = failure;
    await pass('5 minutes');
    t.same([await burst(), await burst(), provider.calls.token], [['OK'], ['OK'], 1], name);
  }

  await pass('1 hour');
  t.same(await burst(), ['SERVICE_UNAVAILABLE'], 'after an hour without word, the page must wait');
  provider.instead = {};
  await pass('30 seconds');
  t.same([await burst(), await reasons()], [['OK'], []], 'and goes on once the provider is back');
});

t.test('a refresh that is under way holds up nobody whose sign-in is still valid', async (t) => {
  const { provider, session, token, burst, pass } = await signedIn();
  const held = [];
  provider.instead.token = (_response, usual) => held.push(usual);
  await pass('4 minutes');
  const refreshing = session.access(token);
  await until('the refresh hangs', () => held[0]);
  t.same([await burst(), held.length], [['OK'], 1]);
  held[0]();
  t.equal(await refreshing, 'OK');
});

t.test('a late refusal does not end a sign-in that was renewed meanwhile', async (t) => {
  const { provider, session, token, pass, reasons } = await signedIn();
  const held = [];
  provider.instead.token = (response) => held.push(response);
  await pass('5 minutes');
  const refreshing = session.access(token);
  await until('the refresh hangs', () => held[0]);
  provider.instead = {};
  await session.signIn({ sid: 'browser' });
  sendJson(held[0], { error: 'invalid_grant' }, 400);
  t.same([await refreshing, await reasons()], ['OK', []]);
});

t.test('a change of role takes effect at the next refresh', async (t) => {
  const { hospital, provider, session, token, burst, pass, reasons } = await signedIn();
  const ask = (method, path, body) => hospital.call(method, `/${session.sessionId}${path}`, body, { token });
  provider.roles = ['kodemed-viewer'];
  t.equal((await ask('GET', '')).body.readOnly, false);
  await pass('4 minutes');
  t.equal((await ask('GET', '')).body.readOnly, true);
  t.equal((await ask('POST', '/complete', {})).status, 403);

  provider.roles = [];
  await pass('5 minutes');
  t.same([await burst(), await reasons()], [['SIGN_IN_REQUIRED'], ['ROLE_WITHDRAWN']]);
});

t.test('a role in the old ID token does not outlive a refresh whose access token names none', async (t) => {
  const { hospital, provider } = await addScriptedHospital(stack, LOGIN);
  const session = signInSteps({ hospital, provider }, await hospital.open());
  const token = await session.signIn({ groups: ['coder'] });
  provider.roles = [];
  provider.amend = ({ id_token, ...answer }) => answer;
  await passTime(stack, session.sessionId, '5 minutes');
  t.equal(await session.access(token), 'SIGN_IN_REQUIRED');
});

t.test('a replica that dies in the middle of a refresh is relieved by another', async (t) => {
  const { provider, session, token, pass } = await signedIn();
  const doomed = await stack.startApi();
  provider.instead.token = () => doomed.stop();
  await pass('5 minutes');
  await t.rejects(session.access(token, doomed));
  provider.instead = {};
  await pass('15 seconds');
  t.same([await session.access(token), provider.calls.token], ['OK', 2]);
});
