import { createServer } from 'node:http';
import { launchChromium } from '../../support/browser.ts';
import { listenOnLoopback } from '../../support/listen.ts';
import { succeeded } from '../../support/stack.ts';
import { until } from '../../support/until.ts';
import { workbenchIn } from '../../workbench/support/workbench.ts';
import { logIn } from '../support/keycloak.ts';
import { endReasons, inBurst, passTime, signInSteps } from '../support/sign-in.ts';

/** A HIS on another site, whose page frames the link that it is given. */
async function startHis() {
  const html = `<iframe width="1400" height="850"></iframe>
    <script>document.querySelector('iframe').src = decodeURIComponent(location.hash.slice(1))</script>`;
  const server = await listenOnLoopback(
    createServer((_request, response) => response.setHeader('content-type', 'text/html').end(html)),
  );
  return { ...server, origin: `http://his.localhost:${server.port}` };
}

export async function signInTests(t, { stack, keycloak }) {
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const his = stack.own(await startHis());
  const realm = keycloak.realm('hospital-a', 'his');
  const login = {
    launchMode: 'LOGIN',
    oidcClientId: 'casebridge-login',
    oidcClientSecret: keycloak.env.LOGIN_CLIENT_SECRET,
  };
  const hospital = await stack.addHospital({ ...realm.settings, ...login, frameAncestors: [his.origin] }, { realm });
  const coder = await realm.userPath('coder');
  await realm.manage('PUT', '/events/config', {
    eventsEnabled: true,
    enabledEventTypes: ['REFRESH_TOKEN', 'REFRESH_TOKEN_ERROR'],
  });
  const refreshes = async () => (await realm.manage('GET', '/events?client=casebridge-login')).map(({ type }) => type);
  const browserSessions = async () =>
    (await realm.manage('GET', `${coder}/sessions`)).filter(({ clients }) =>
      Object.values(clients).includes('casebridge-login'),
    );
  const enter = (page, username = 'coder') => logIn(page, username, keycloak.env.DEMO_PASSWORD);

  /** A new session, and a browser in which nobody is signed in. */
  async function setUp(t) {
    await realm.manage('POST', `${coder}/logout`);
    await realm.manage('DELETE', '/events');
    hospital.coder = await realm.token();
    const context = await browser.newContext({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
    context.setDefaultTimeout(60_000);
    t.teardown(() => context.close());
    const session = signInSteps({ hospital }, await hospital.open());

    /** Opens the link in a new tab. `token` is what the page last got for it. */
    async function openTab({ framed = false, link = session.redirectUrl } = {}) {
      const page = await context.newPage();
      await page.goto(framed ? `${his.origin}/#${encodeURIComponent(link)}` : link);
      const frame = framed ? await until('the frame is there', () => page.frame({ url: /\/cases/ })) : page.mainFrame();
      const tab = { ...workbenchIn(page, frame), calls: [], token: undefined };
      page.on('request', (request) => {
        if (request.url().includes('/api/v1/')) tab.calls.push(request.url());
        tab.token = request.headers().authorization?.replace('Bearer ', '') ?? tab.token;
      });
      return tab;
    }

    async function signedInTab({ known = false, ...where } = {}) {
      const tab = await openTab(where);
      await tab.button('Sign in').click();
      if (!known) await enter(tab.page);
      await tab.ready();
      return tab;
    }

    const pass = (interval, { sessionId } = session) => passTime(stack, sessionId, interval);
    return { context, session, openTab, signedInTab, pass, reasons: () => endReasons(stack, session.sessionId) };
  }

  const popupOf = async ({ page, button }, name) =>
    (await Promise.all([page.waitForEvent('popup'), button(name).click()]))[0];
  /** The page looks at its session when its window gets the focus. */
  const comeBackTo = ({ frame }) => frame.evaluate(() => window.dispatchEvent(new Event('focus')));
  async function addDiagnosis(tab, code) {
    await tab.frame.getByRole('combobox', { name: 'Add diagnosis' }).click();
    await tab.enter(code);
  }

  await t.test("the check tells Keycloak's client secret from a wrong one", async (t) => {
    const signInStep = async () =>
      succeeded(await stack.admin('POST', `/integration-profiles/${hospital.id}/check`)).steps.find(
        ({ step }) => step === 'sign-in',
      );
    await hospital.change({ oidcClientSecret: 'wrong' });
    t.match(await signInStep(), { outcome: 'fail', remedy: 'oidcClientSecret' });
    await hospital.change(login);
    t.match(await signInStep(), { outcome: 'pass' });
  });

  await t.test('in a window: a colleague is turned away, the owner gets in by redirect and signs out', async (t) => {
    const { session, openTab, reasons } = await setUp(t);
    const tab = await openTab();
    await tab.button('Sign in').click();
    await enter(tab.page, 'colleague');
    await tab.sees('belongs to someone else');
    t.equal(tab.token, undefined);

    await tab.button('Sign in').click();
    await enter(tab.page);
    await tab.ready();
    t.same(await tab.diagnoses(), ['K35.8']);
    t.equal(tab.page.url(), session.redirectUrl, 'the code has left the address bar');
    await tab.page.reload();
    await tab.ready();
    t.equal((await browserSessions()).length, 1);

    await tab.button('Sign out').click();
    await tab.sees('You are logged out');
    t.match(tab.page.url(), 'id_token_hint=');
    t.same(await browserSessions(), []);
    t.same([await session.access(tab.token), await reasons()], ['SIGN_IN_REQUIRED', ['SIGNED_OUT']]);
  });

  await t.test(
    'in a cross-site frame: a pop-up, back-channel logout, a new sign-in, and the draft is applied',
    async (t) => {
      const { context, session, openTab, reasons } = await setUp(t);
      const tab = await openTab({ framed: true });
      const popup = await popupOf(tab, 'Sign in');
      await enter(popup);
      await tab.ready();
      await until('the pop-up is closed', () => popup.isClosed());
      t.same(await context.cookies(stack.url), [], 'without any cookie of ours');
      await addDiagnosis(tab, 'I10.90');
      await until('it is saved', async () =>
        (await hospital.call('GET', `/${session.sessionId}/data`)).body.data.includes('I1090'),
      );

      await realm.manage('DELETE', `/sessions/${(await browserSessions())[0].id}`);
      t.same([await session.access(tab.token), await reasons()], ['SIGN_IN_REQUIRED', ['BACKCHANNEL_LOGOUT']]);
      t.same(await refreshes(), [], 'at once, and not by a refresh');

      await addDiagnosis(tab, 'E11.90');
      await enter(await popupOf(tab, 'Sign in'));
      await tab.ready();
      t.same(await tab.diagnoses(), ['K35.8', 'I10.90', 'E11.90'], 'with the edit that could not be saved');
      await tab.button('Apply').click();
      await tab.dialog.getByRole('button', { name: /^Apply/ }).click();
      t.match((await hospital.receiver.first(session.sessionId)).event.result_data, /K358.*I1090.*E1190/s);
    },
  );

  await t.test("signing out in a frame ends Keycloak's session in a pop-up", async (t) => {
    const { openTab } = await setUp(t);
    const tab = await openTab({ framed: true });
    await enter(await popupOf(tab, 'Sign in'));
    await tab.ready();
    await (await popupOf(tab, 'Sign out')).getByText('You are logged out').first().waitFor();
    await tab.sees('Please sign in');
    t.same(await browserSessions(), []);
  });

  await t.test(
    'with rotation on, 20 concurrent requests from three tabs over two replicas make one refresh',
    async (t) => {
      t.match(await realm.manage('GET', ''), { revokeRefreshToken: true, refreshTokenMaxReuse: 0 });
      const { session, signedInTab, pass } = await setUp(t);
      const tabs = [await signedInTab(), await signedInTab({ known: true }), await signedInTab({ known: true })];
      const other = signInSteps({ hospital }, await hospital.open());
      const otherTab = await signedInTab({ known: true, link: other.redirectUrl });
      const tokens = tabs.map(({ token }) => token);

      for (const count of [1, 2]) {
        await pass('4 minutes');
        t.same(await inBurst(stack, tokens, session.access), ['OK']);
        await until(
          'it is stored',
          async () => (await stack.sql('select from sign_ins where refreshing')).length === 0,
        );
        t.same(await refreshes(), Array(count).fill('REFRESH_TOKEN'));
      }
      await pass('5 minutes', other);
      t.equal(
        await other.access(otherTab.token),
        'OK',
        "another session's refresh token in that browser is still good",
      );
    },
  );

  await t.test('invalid_grant ends the sign-in once; the page stops asking and offers to sign in again', async (t) => {
    const { session, signedInTab, pass, reasons } = await setUp(t);
    const tab = await signedInTab();
    await addDiagnosis(tab, 'I10.90');
    await tab.saveState('saved');
    // Keycloak sends no back-channel logout for this.
    await realm.manage('PUT', coder, { enabled: false });
    await pass('5 minutes');
    const answers = await inBurst(stack, [tab.token], session.access);
    await realm.manage('PUT', coder, { enabled: true });
    t.same([answers, await reasons()], [['SIGN_IN_REQUIRED'], ['REFRESH_REFUSED']]);

    await tab.page.clock.install();
    await comeBackTo(tab);
    await tab.sees('Please sign in');
    const callsSoFar = tab.calls.length;
    await comeBackTo(tab);
    await tab.page.clock.runFor('05:00');
    t.same(await refreshes(), ['REFRESH_TOKEN_ERROR']);
    t.same(tab.calls.slice(callsSoFar), []);

    await tab.button('Sign in').click();
    await tab.ready();
    t.same(await tab.diagnoses(), ['K35.8', 'I10.90']);
  });

  await t.test('a coder who is made a viewer reads only, from the next refresh on', async (t) => {
    const { session, signedInTab, pass } = await setUp(t);
    const tab = await signedInTab();
    await realm.mapRole('POST', 'coder', 'kodemed-viewer');
    await realm.mapRole('DELETE', 'coder', 'kodemed-coder');
    await pass('5 minutes');
    t.equal((await hospital.call('POST', `/${session.sessionId}/complete`, {}, { token: tab.token })).status, 403);
    await comeBackTo(tab);
    await tab.sees('READ ONLY');

    await realm.mapRole('DELETE', 'coder', 'kodemed-viewer');
    await pass('5 minutes');
    t.equal(await session.access(tab.token), 'SIGN_IN_REQUIRED', 'and is out with neither role');
  });
}
