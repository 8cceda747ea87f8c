import t from 'tap';
import { call, startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { addScriptedHospital, LOGIN, newKey } from './support/scripted-provider.ts';
import { endReasons, postLogoutToken, signInSteps } from './support/sign-in.ts';

const stack = await startStack(t, { workers: 0 });
const partner = await addScriptedHospital(stack, LOGIN);
const { hospital, provider } = partner;
const open = async (at = partner) => signInSteps(at, await at.hospital.open());

t.test('the link alone opens nothing', async (t) => {
  const session = await open();
  for (const code of [undefined, null, '', 'guess']) {
    t.match(await session.trade(code), { status: 401, body: { error: 'SIGN_IN_REQUIRED' } }, `code: ${code}`);
  }
  t.equal((await session.begin({ launch: 'guess' })).status, 401, 'and no sign-in begins without it');
});

t.test('the provider is asked for a code with PKCE, state and nonce, all new each time', async (t) => {
  const session = await open();
  const ask = async (wish) =>
    Object.fromEntries(new URL(succeeded(await session.begin(wish)).authorizationUrl).searchParams);
  const [first, second] = [await ask(), await ask({ askAgain: true })];
  t.match(first, {
    response_type: 'code',
    client_id: LOGIN.oidcClientId,
    redirect_uri: `${stack.url}/spiges/sign-in/callback`,
    scope: 'openid',
    code_challenge_method: 'S256',
    prompt: undefined,
  });
  for (const name of ['state', 'nonce', 'code_challenge']) t.not(first[name], second[name], name);
  t.equal(second.prompt, 'login');
  t.notMatch(JSON.stringify(first), session.launch, "the link's secret does not go to the provider");
});

t.test('the callback and our code each work once, and the code only for a minute and for its link', async (t) => {
  const [session, another] = [await open(), await open()];
  const newCode = async () => (await session.comeBack(await session.approve())).code;

  const callback = await session.approve();
  const { code, launch } = await session.comeBack(callback);
  t.equal(launch, session.launch);
  const calls = provider.calls.token;
  t.same(await session.comeBack(callback), { status: 400 });
  t.equal(provider.calls.token, calls, 'the provider is not offered its code again');

  t.equal((await another.trade(code)).status, 401, 'at another session');
  t.equal((await session.trade(code, { launch: 'guess' })).status, 401, 'without the link');
  t.equal(await session.access(succeeded(await session.trade(code)).token), 'OK');
  t.equal((await session.trade(code)).status, 401, 'a second time');

  const late = await newCode();
  await stack.sql("update sign_in_codes set expires_at = expires_at - interval '1 minute'");
  t.equal((await session.trade(late)).status, 401, 'after a minute');

  const [replaced, away] = [await newCode(), await session.approve()];
  const { redirectUrl } = succeeded(await hospital.call('POST', `/${session.sessionId}/launch`));
  t.equal((await session.trade(replaced, { launch: redirectUrl.split('#launch=')[1] })).status, 401, 'with a new link');
  t.equal((await session.comeBack(away)).signInError, 'FAILED', 'a browser that left with the old link');
});

t.test('only the owner, with a role and a sound answer from the provider, gets a code', async (t) => {
  const session = await open();
  const refusal = async (callback) => (await session.comeBack(await callback)).signInError;
  t.equal(await refusal(session.approve({ sub: 'colleague' })), 'NOT_OWNER');
  t.equal(await refusal(session.approve({ nonce: 'another' })), 'FAILED');
  t.equal(await refusal(session.approve({ aud: 'another-client' })), 'FAILED');
  t.equal(await refusal(session.approve({ iss: `${provider.url}/another` })), 'FAILED');
  t.equal(await refusal((await session.approve()).replace(/code=[^&]+/, 'error=access_denied')), 'FAILED');

  const [mine, other] = [new URL(await session.approve()), new URL(await session.approve())];
  mine.searchParams.set('code', other.searchParams.get('code'));
  t.equal(await refusal(mine), 'FAILED', "another attempt's code does not fit this one's verifier");

  provider.roles = ['nurse'];
  t.equal(await refusal(session.approve()), 'FORBIDDEN');
  provider.roles = ['kodemed-coder'];
  t.same(await stack.sql('select id from sign_ins where session_id = $1', [session.sessionId]), []);
  for (const query of ['', '?state=x', '?state=%00']) {
    t.equal((await call(`${stack.url}/spiges/sign-in/callback${query}`)).status, 400, `callback${query}`);
  }
});

t.test('the roles may be in the ID token, beside an opaque access token', async (t) => {
  const other = await addScriptedHospital(stack, { ...LOGIN, oidcRolesFallbackClaimPath: 'roles' });
  other.provider.amend = (answer) => ({ ...answer, access_token: 'opaque' });
  const session = await open(other);
  t.equal(await session.access(await session.signIn({ roles: ['Coder'] })), 'OK');
});

t.test("the provider's tokens and the client secret are in no answer, table or log line", async (t) => {
  const session = await open();
  const popup = await call(await session.approve({}, { display: 'popup' }));
  const traded = await session.trade(/data-code="(.+?)"/.exec(popup.body)[1]);
  t.equal(await session.access(traded.body.token), 'OK');

  const { form, answer } = provider.exchanges.at(-1);
  const pending = await session.begin();
  const rows = await stack.sql(
    `select encode(tokens, 'escape') || sign_ins::text as row from sign_ins
     union all select encode(content, 'escape') from sign_in_attempts
     union all select encode(secrets, 'escape') || settings::text from profiles
     union all select audit_events::text from audit_events`,
  );
  const profile = await stack.admin('GET', `/integration-profiles/${hospital.id}`);
  const seen = JSON.stringify([popup.body, traded.body, pending.body, profile.body, rows, stack.apis[0].lines]);
  const { access_token, id_token, refresh_token } = answer;
  const secrets = { access_token, id_token, refresh_token, ...form, ...LOGIN, launch: session.launch };
  const names = ['access_token', 'id_token', 'refresh_token', 'code', 'code_verifier', 'oidcClientSecret', 'launch'];
  for (const name of names) t.notOk(seen.includes(secrets[name]), name);
});

t.test("a change of the profile's mode or client shuts out the pages from before", async (t) => {
  const other = await addScriptedHospital(stack);
  const session = await open(other);
  const byLink = await other.hospital.pageToken(session);
  t.equal((await session.begin()).status, 409, 'there is no sign-in in launch mode LINK');
  await other.hospital.change(LOGIN);
  t.equal(await session.access(byLink), 'SIGN_IN_REQUIRED');

  const signedIn = await session.signIn();
  await other.hospital.change({ oidcClientId: 'another-client' });
  t.equal(await session.access(signedIn), 'SIGN_IN_REQUIRED');
});

t.test('a provider that cannot be reached is a 503', async (t) => {
  const other = await addScriptedHospital(stack, { ...LOGIN, oidcJwksUri: `${provider.url}/keys` });
  const session = await other.hospital.open({}, { token: await provider.token({ iss: other.provider.issuer }) });
  other.provider.instead.discovery = (response) => response.destroy();
  t.equal((await signInSteps(other, session).begin()).status, 503);
});

t.test("signing out ends the browser's sign-ins for good, also where the provider has no address for it", async (t) => {
  const [session, sameBrowser, elsewhere] = [await open(), await open(), await open()];
  const token = await session.signIn({ sid: 'browser' });
  const tokens = [await sameBrowser.signIn({ sid: 'browser' }), await elsewhere.signIn()];
  t.same(succeeded(await session.signOut(token)), { endSessionUrl: null });
  t.equal(await sameBrowser.access(tokens[0]), 'SIGN_IN_REQUIRED');
  t.equal(await elsewhere.access(tokens[1]), 'OK');
  await session.signIn({ sid: 'browser' });
  t.equal(await session.access(token), 'SIGN_IN_REQUIRED', 'a new sign-in does not revive the old token');
  t.same(await endReasons(stack, session.sessionId), ['SIGNED_OUT']);
});

t.test('back-channel logout takes only a logout token that the provider signed for our client', async (t) => {
  const session = await open();
  const [first, second] = [await session.signIn({ sid: 'first' }), await session.signIn({ sid: 'second' })];
  const events = { 'http://schemas.openid.net/event/backchannel-logout': {} };
  const logOut = async (claims, options) => {
    const usual = { aud: LOGIN.oidcClientId, sub: 'coder', sid: 'first', events };
    return (await postLogoutToken(stack, await provider.sign({ ...usual, ...claims }, options))).status;
  };

  t.equal(await logOut({}, { key: await newKey(provider.keys[0].kid) }), 400, 'another key');
  const faults = {
    'another client': { aud: 'his' },
    'no event': { events: undefined },
    'a nonce': { nonce: 'n' },
    'nobody named': { sub: undefined, sid: undefined },
    'ten minutes old': { iat: Math.floor(Date.now() / 1000) - 600 },
  };
  for (const [name, claims] of Object.entries(faults)) t.equal(await logOut(claims), 400, name);
  t.equal(await session.access(first), 'OK');

  t.equal(await logOut({}), 200);
  t.same([await session.access(first), await session.access(second)], ['SIGN_IN_REQUIRED', 'OK']);
  t.equal(await logOut({ sid: undefined }), 200);
  t.equal(await session.access(second), 'SIGN_IN_REQUIRED', 'without a sid, every sign-in of the user ends');
});

t.test("the worker deletes an ended session's provider tokens, and sign-ins that were never finished", async (t) => {
  const [ended, active] = [await open(), await open()];
  await ended.signIn();
  const token = await active.signIn();
  await active.comeBack(await active.approve());
  await active.begin();
  succeeded(await hospital.call('POST', `/${ended.sessionId}/cancel`));
  await stack.sql(`update sessions set ended_at = ended_at - interval '10 minutes';
    update sign_in_attempts set expires_at = now(); update sign_in_codes set expires_at = now()`);

  await stack.startWorker();
  const left = `select from sign_ins where session_id = $1
    union all select from sign_in_attempts union all select from sign_in_codes`;
  await until('they are gone', async () => (await stack.sql(left, [ended.sessionId])).length === 0);
  t.equal(await active.access(token), 'OK');
});
