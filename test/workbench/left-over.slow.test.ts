import { randomUUID } from 'node:crypto';
import t from 'tap';
import { addScriptedHospital, LOGIN } from '../identity/support/scripted-provider.ts';
import { endReasons, passTime, signInSteps } from '../identity/support/sign-in.ts';
import { skipWithoutChromium } from '../support/browser.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { startDesk, withChanges } from './support/desk.ts';

const SAVES = '**/draft/cases/*';
const newStay = () => spigesDocument(spigesCase(randomUUID()));
const codesIn = (xml) => [...xml.matchAll(/diagnose_kode="(\w+)"/g)].map(([, code]) => code);

/** As WebView2 does for a desktop HIS. */
function listenAsWebView() {
  window.heard = [];
  window.chrome = Object.assign(window.chrome ?? {}, {
    webview: { postMessage: (message) => window.heard.push(message) },
  });
}

await t.test('the page says only what is true of the work', { skip: skipWithoutChromium }, async (t) => {
  const { stack, hospital, test } = await startDesk(t);
  const expire = ({ sessionId }) => stack.sql('update sessions set expires_at = now() where id = $1', [sessionId]);
  const leftOver = ({ page }) => page.locator('.left-over').textContent();
  const lastHeard = ({ page }) => page.evaluate(() => window.heard.at(-1));

  async function add(session, code) {
    await session.addDiagnosis(code);
    await until(`${code} is saved`, async () => (await session.saved()).includes(code.replace('.', '')));
  }

  /** Returns the function that takes the session's rows back to now, as an asynchronous failover would. */
  async function mark({ sessionId }) {
    const tables = { sessions: 'id', draft_cases: 'session_id', documents: 'session_id', deliveries: 'session_id' };
    const steps = [];
    for (const [table, key] of Object.entries(tables)) {
      const rows = `from ${table} where ${key} = '${sessionId}'`;
      const [{ saved }] = await stack.sql(`select quote_literal(coalesce(json_agg(${table}), '[]')) as saved ${rows}`);
      steps.push(
        `delete ${rows}`,
        `insert into ${table} select * from json_populate_recordset(null::${table}, ${saved})`,
      );
    }
    return () =>
      stack.sql(steps.join(';').replaceAll(' select * from json', ' overriding system value select * from json'));
  }

  for (const means of ['with', 'without']) {
    await test(`Apply sends what the review showed after saves were lost, ${means} crypto.subtle`, async (t, browser) => {
      if (means === 'without') await browser.context.addInitScript(() => delete Crypto.prototype.subtle);
      const data = spigesDocument(spigesCase(randomUUID()), spigesCase(randomUUID()));
      const session = await browser.open({ data });
      await session.setHidden(true);
      await session.press('Enter');
      await add(session, 'E78.0');
      const goBack = await mark(session);
      await add(session, 'J13');
      await goBack();
      // This save gets the lost one's revision, so a counter would see nothing amiss.
      await session.press('Alt+PageDown');
      await add(session, 'D62');
      t.same(codesIn(await session.stored()), ['K358', 'E780', 'K358', 'D62']);

      await session.press('Control+Enter');
      t.match(await session.dialog.textContent(), /E78\.0.*J13.*D62/);
      await session.dialog.locator('.primary').click();
      t.same(codesIn((await session.webhook()).result_data), ['K358', 'E780', 'J13', 'K358', 'D62']);
    });
  }

  await test('lost saves are made again unasked, and coding goes on', async (t, { open }) => {
    const session = await open({ data: newStay() });
    const goBack = await mark(session);
    await add(session, 'E78.0');
    await goBack();
    await session.setHidden(false);
    await until('it is saved again', async () => (await session.stored()).includes('E780'));
    await goBack();
    await add(session, 'J13');
    t.same(codesIn(await session.stored()), ['K358', 'E780', 'J13']);
  });

  await test('a lost Apply is taken back', async (t, { open }) => {
    const paused = await stack.addHospital({ webhookPaused: true });
    const session = await open({ data: newStay() }, paused);
    const goBack = await mark(session);
    await add(session, 'E78.0');
    await session.apply();
    await session.sees('Sending to the hospital system');
    await goBack();
    await session.sees('Please apply again');
    await paused.change({ webhookPaused: false });
    await session.apply();
    t.same(codesIn((await session.webhook()).result_data), ['K358', 'E780']);
  });

  const NOTICES = {
    async Apply(session) {
      await session.press('Control+Enter');
      await session.dialog.locator('.primary').click();
      await session.page.locator('.message').waitFor();
    },
    'a look at the status': (session) => session.setHidden(false),
  };
  for (const [name, notice] of Object.entries(NOTICES)) {
    await test(`the HIS completes with other data, and ${name} finds out`, async (t, { open, context }) => {
      await context.addInitScript(listenAsWebView);
      const data = newStay();
      const session = await open({ data });
      await session.setHidden(true);
      await add(session, 'E78.0');
      succeeded(await hospital.call('POST', `/${session.sessionId}/complete`, { data: data.replace('K358', 'I210') }));
      await stack.delivery(session.sessionId, 'DELIVERED');
      await notice(session);
      await session.setHidden(false);
      for (const look of ['at once', 'after a reload']) {
        await session.sees('Completed elsewhere');
        t.match(await leftOver(session), 'E78.0', look);
        t.notMatch(await session.page.locator('main').textContent(), /has the result|Coding applied/);
        t.hasStrict(await lastHeard(session), { type: 'applied', leftOver: true });
        await session.page.reload();
      }
    });
  }

  await test('the HIS completes with the draft, and nothing is left over', async (t, { open, context }) => {
    await context.addInitScript(listenAsWebView);
    const session = await open({ data: newStay() });
    await add(session, 'E78.0');
    succeeded(await hospital.call('POST', `/${session.sessionId}/complete`));
    await session.setHidden(false);
    await session.sees('The hospital system has the result');
    t.equal(await session.page.locator('.left-over').count(), 0);
    t.strictSame(await lastHeard(session), { source: 'casebridge', type: 'applied', sessionId: session.sessionId });
  });

  await test('unsaved edits outlive the expiry, a reload and the tab', async (t, { open, context }) => {
    await context.addInitScript(listenAsWebView);
    const data = newStay();
    const evening = await open({ data });
    await add(evening, 'E78.0');
    await context.route(SAVES, (route) => route.abort());
    await evening.addDiagnosis('J13');
    await evening.saveState('offline');
    await expire(evening);
    for (const look of ['before the page knew', 'after it did']) {
      await evening.page.reload();
      await evening.sees('only in this window');
      t.match(await leftOver(evening), 'J13', `a reload ${look}`);
    }
    t.hasStrict(await lastHeard(evening), { type: 'expired', leftOver: true });
    await context.unroute(SAVES);
    await evening.sees('offered when you open the case again');
    await evening.page.close();

    const morning = await open({ data });
    t.same(await morning.diagnoses(), ['K35.8'], 'nothing is taken unasked');
    await morning.button('Show draft').click();
    t.match(await morning.dialog.textContent(), /E78\.0.*J13/);
    t.notMatch(await morning.dialog.textContent(), 'has changed');
    await morning.button('Continue with this draft').click();
    await morning.apply();
    t.same(codesIn((await morning.webhook()).result_data), ['K358', 'E780', 'J13']);
  });

  await test('they are on the server before a host can close the frame', async (t, { open, context }) => {
    await context.addInitScript(listenAsWebView);
    const session = await open({ data: newStay() });
    await session.setHidden(true);
    await expire(session);
    await session.addDiagnosis('J13');
    await until('the host has heard', async () => (await lastHeard(session)).type === 'expired');
    t.same(codesIn(await session.stored()), ['K358', 'J13']);
  });

  await test("the offer names the hospital's changes, and keeps them", async (t, { open }) => {
    const data = newStay();
    const evening = await open({ data });
    await add(evening, 'E78.0');
    succeeded(await stack.admin('POST', `/sessions/${evening.sessionId}/cancel`, {}));
    await evening.setHidden(false);
    await evening.sees('offered when you open the case again');

    const morning = await open({ data: withChanges(data, ['2026050810', '2026050911']) });
    await morning.sees('The hospital system’s data has changed since');
    await morning.button('Show draft').click();
    t.match(await morning.dialog.textContent(), /E78\.0.*08\.05\.2026.*→ 09\.05\.2026/);
    const dismissed = morning.page.waitForResponse('**/dismiss');
    await morning.button('Continue with this draft').click();
    await dismissed;
    t.equal(await morning.stored(), withChanges(await evening.stored(), ['2026050810', '2026050911']));
    await morning.press('Control+z');
    t.same(await morning.diagnoses(), ['K35.8'], 'and can be undone');
  });

  await test('signing out while the provider is down keeps the edits, and ends the access', async (t, browser) => {
    const { hospital, provider } = await addScriptedHospital(stack, LOGIN);
    const steps = signInSteps({ hospital, provider }, await hospital.open());
    const session = await browser.visit(await steps.approve());
    await session.ready();
    provider.instead.token = (response) => response.writeHead(503).end();
    await passTime(stack, steps.sessionId, '2 hours');
    await session.addDiagnosis('E78.0');
    await session.saveState('offline');
    await session.page.getByRole('button', { name: 'Sign out' }).click();
    await session.sees('Your unsaved changes are kept');
    t.same(await endReasons(stack, steps.sessionId), ['SIGNED_OUT']);
  });

  await test('an offer that is turned down does not come again', async (t, { open }) => {
    const data = newStay();
    const evening = await open({ data });
    await add(evening, 'E78.0');
    await expire(evening);
    const morning = await open({ data });
    await morning.button('Show draft').click();
    const dismissed = morning.page.waitForResponse('**/dismiss');
    await morning.button('Drop this draft').click();
    await dismissed;
    t.equal(await morning.stored(), data);
    t.same((await hospital.call('GET', `/${morning.sessionId}/earlier-draft`)).body.cases, []);
  });
});
