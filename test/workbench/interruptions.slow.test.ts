import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { until } from '../support/until.ts';
import { startDesk } from './support/desk.ts';

const SAVES = '**/draft/cases/*';
const twoCases = (a, b) => spigesDocument(spigesCase('a', a), spigesCase('b', b));

function denyStorage() {
  for (const name of ['sessionStorage', 'localStorage']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Access is denied', 'SecurityError');
      },
    });
  }
}

await t.test('no edit is lost or silently overwritten', { skip: skipWithoutChromium }, async (t) => {
  const { stack, hospital, test } = await startDesk(t);

  await test('a reload in the middle of typing', async (t, { open }) => {
    const { page, press, type, ready, diagnoses, saved, sees } = await open({ data: twoCases() });
    await press('ArrowDown', 'Enter');
    await type('J13');
    await page.reload();
    await ready();
    await sees('Case b');
    t.same(await diagnoses(), ['J13']);
    t.equal(await saved(), twoCases(undefined, 'J13'));
  });

  for (const storage of ['allowed', 'denied']) {
    await test(`a reload while saves fail, on a single-use link, with storage ${storage}`, async (t, browser) => {
      const { context, open } = browser;
      if (storage === 'denied') await context.addInitScript(denyStorage);
      const session = await open({}, await stack.addHospital({ launchMode: 'SINGLE_USE' }));
      await context.route(SAVES, (route) => route.abort());
      await session.addDiagnosis('E78.0');
      await session.saveState('offline');
      const warned = session.page.waitForEvent('dialog');
      await session.page.reload();
      t.equal((await warned).type(), 'beforeunload');
      await session.ready();
      t.same(await session.diagnoses(), ['K35.8', 'E78.0']);
      await context.unroute(SAVES);
      t.match(await session.saved(), '"E780"');
    });
  }

  await test('a lost connection', async (t, { open, context }) => {
    const session = await open({ data: twoCases() });
    const { press, enter } = session;
    await context.setOffline(true);
    await press('Enter');
    await enter('J13');
    await session.saveState('offline');
    await press('Alt+PageDown');
    await enter('D62');
    await press('Control+Enter');
    await session.dialog.locator('.primary').click();
    await session.sees('The server does not answer. Nothing is lost');
    t.equal(await session.stored(), twoCases());
    await context.setOffline(false);
    t.equal(await session.saved(), twoCases('J13', 'D62'));
    await session.dialog.locator('.primary').click();
    t.equal((await session.webhook()).result_data, twoCases('J13', 'D62'));
  });

  await test('a save that arrives, but whose answer does not', async (t, { open, context }) => {
    const session = await open();
    await context.route(SAVES, (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await session.addDiagnosis('E78.0');
    await until('the save has arrived', async () => (await session.stored()).includes('E780'));
    await session.addDiagnosis('J13');
    t.match(await session.saved(), /E780.*J13/s, 'is no conflict with itself');
  });

  await test('an API restart', async (t, { open }) => {
    const session = await open();
    await stack.apis[0].stop();
    await session.addDiagnosis('E78.0');
    await session.saveState('offline');
    await stack.restartApi();
    t.match(await session.saved(), '"E780"');
  });

  await test('a second tab', async (t, { open, visit }) => {
    const first = await open({ data: twoCases() });
    const second = await visit(first.redirectUrl);
    await second.ready();
    await second.press('Enter');
    await second.enter('J13');
    await second.saveState('saved');
    await first.setHidden(false);
    await first.sees('Changed in another window and updated here: a');
    t.same(await first.diagnoses(), ['J13'], 'an untouched case follows the other tab');

    await second.setHidden(true);
    await first.press('Enter');
    await first.enter('D62');
    t.equal(await first.saved(), twoCases('D62'));
    await second.addDiagnosis('E78.0');
    await second.sees('Case a was changed in another window');
    await second.press('Enter', 'Escape');
    t.match(await second.dialog.textContent(), /In this window.*E78\.0.*In the other window.*D62/);
    t.equal(await first.stored(), twoCases('D62'), 'nothing is overwritten until the coder has chosen');

    await second.button('Take the other version').click();
    t.same(await second.diagnoses(), ['D62']);
    await second.press('Control+z');
    await second.saveState('saved');
    t.match(await first.stored(), /"J13".*"E780"/s, 'undo brings back the version that was not taken');
  });

  await test('Apply sends nothing that the review did not show', async (t, { open }) => {
    const session = await open({ data: twoCases() });
    await session.setHidden(true);
    await session.press('Control+Enter');
    await session.sees('Nothing has changed');
    await hospital.call('PUT', `/${session.sessionId}/draft/cases/1`, { xml: spigesCase('b', 'J13'), baseRevision: 0 });
    await session.dialog.locator('.primary').click();
    await session.sees('Please review the list again');
    t.match(await session.dialog.textContent(), 'K35.8 → J13');
    await session.dialog.locator('.primary').click();
    t.equal((await session.webhook()).result_data, twoCases(undefined, 'J13'));
  });

  /** Replaces the link while the save of an edit is on its way. `arrive` lets that save reach the server. */
  async function relaunchDuringSave({ open, context }) {
    const session = await open();
    const held = Promise.withResolvers();
    await context.route(SAVES, (route) => held.resolve(route), { times: 1 });
    await session.addDiagnosis('E78.0');
    const save = await held.promise;
    const { redirectUrl } = (await hospital.call('POST', `/${session.sessionId}/launch`, {})).body;
    return { ...session, redirectUrl, arrive: () => save.continue() };
  }

  await test('a new link in the same tab', async (t, browser) => {
    const { page, redirectUrl, arrive, sees, saved } = await relaunchDuringSave(browser);
    await arrive();
    await sees('This link does not work');
    await sees('Your unsaved changes are kept');
    await page.goto(redirectUrl);
    t.match(await saved(), '"E780"');
  });

  await test('a late refusal of the old link does not shut out the new one', async (t, browser) => {
    const { page, redirectUrl, arrive, sees, saved } = await relaunchDuringSave(browser);
    await page.goto(redirectUrl);
    await sees('Opening the session');
    await arrive();
    t.match(await saved(), '"E780"');
  });
});
