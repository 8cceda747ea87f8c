import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { until } from '../support/until.ts';
import { startDesk } from './support/desk.ts';

/** Notes each call in the page itself, so that one made while the clock ran cannot still be on its way to us. */
function recordCalls() {
  const { fetch } = window;
  window.calls = [];
  window.fetch = (url, options) => {
    const call = { name: `${options.method} ${url.split('/').at(-1)}`, isOpen: true };
    window.calls.push(call);
    return fetch(url, options).finally(() => Object.assign(call, { isOpen: false }));
  };
}

async function openWithClock({ context, open }, partner = undefined) {
  await context.clock.install();
  await context.addInitScript(recordCalls);
  const session = await open({}, partner);
  const { page } = session;

  /** The requests that the page makes when ten minutes pass. */
  async function callsInTenMinutes() {
    await until('no call is under way', () => page.evaluate(() => window.calls.every((call) => !call.isOpen)));
    const before = await page.evaluate(() => window.calls.length);
    await context.clock.runFor('10:00');
    return page.evaluate((from) => window.calls.slice(from).map(({ name }) => name), before);
  }

  return { ...session, callsInTenMinutes };
}

await t.test('in the background', { skip: skipWithoutChromium }, async (t) => {
  const { stack, hospital, test } = await startDesk(t);
  const expireIn = ({ sessionId }, interval) =>
    stack.sql('update sessions set expires_at = now() + $2::interval where id = $1', [sessionId, interval]);

  await test('a hidden page saves, and is otherwise quiet', async (t, browser) => {
    const session = await openWithClock(browser);
    await session.setHidden(true);
    await session.addDiagnosis('E78.0');
    t.match(await session.saved(), '"E780"');
    t.same(await session.callsInTenMinutes(), []);
    await session.setHidden(false);
    t.ok((await session.callsInTenMinutes()).includes(`GET ${session.sessionId}`), 'in sight, it asks for the status');
  });

  await test('an end from elsewhere is noticed, and then nothing more is asked', async (t, browser) => {
    const session = await openWithClock(browser);
    await hospital.call('POST', `/${session.sessionId}/cancel`, {});
    await browser.context.clock.runFor('00:16');
    await session.sees('Session closed');
    await session.setHidden(false);
    t.same(await session.callsInTenMinutes(), []);
  });

  await test('after Apply the page follows the delivery to its end, and no further', async (t, browser) => {
    const paused = await stack.addHospital({ webhookPaused: true });
    const session = await openWithClock(browser, paused);
    await session.apply();
    await session.sees('Sending to the hospital system');
    await paused.change({ webhookPaused: false });
    await session.sees('The hospital system has the result');
    t.same(await session.callsInTenMinutes(), []);
  });

  await test('a result that the HIS refuses, or will fetch itself, is said so', async (t, { open }) => {
    const refusing = await stack.addHospital();
    refusing.receiver.usual = 400;
    const refused = await open({}, refusing);
    await refused.apply();
    t.match(await refused.page.getByRole('alert').textContent(), new RegExp(`did not take.*${refused.sessionId}`));

    const polled = await open({}, await stack.addHospital({ webhookUrl: null }));
    await polled.apply();
    await polled.sees('The hospital system fetches the result itself');
  });

  await test('expiry is warned of, by the server’s clock, and can be put off', async (t, { open, context }) => {
    await context.clock.install({ time: Date.now() - 3_600_000 });
    const session = await open();
    const warning = session.page.getByText(/The session expires in [1-5] minute/);
    t.equal(await warning.count(), 0);
    await expireIn(session, '5 minutes');
    await session.setHidden(false);
    await warning.waitFor();
    await session.button('Extend').click();
    await warning.waitFor({ state: 'detached' });
    const { expiresAt } = (await hospital.call('GET', `/${session.sessionId}`)).body;
    t.ok(Date.parse(expiresAt) > Date.now() + 20 * 60_000);
  });

  await test('a session at its limit says so, and when it expires the work stays on screen', async (t, { open }) => {
    const session = await open();
    await stack.sql(`update sessions set created_at = now() - interval '24 hours' where id = $1`, [session.sessionId]);
    await expireIn(session, '5 minutes');
    await session.addDiagnosis('E78.0');
    await session.button('Extend').click();
    await session.sees('Apply your work before then');
    await expireIn(session, '0 seconds');
    await session.setHidden(false);
    await session.sees('Session expired');
    t.match(await session.page.locator('.left-over').textContent(), 'Diagnosis 2 E78.0');
  });
});
