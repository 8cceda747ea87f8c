import { join } from 'node:path';
import axe from 'axe-core';
import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { signIn, startOffice } from './support/office.ts';
import { makeBusy, tourDetails, tourHospital, tourPages } from './support/tour.ts';

const { SCREENSHOT_DIR } = process.env;

const DISPLAYS = {
  light: { colorScheme: 'light', viewport: { width: 1440, height: 900 } },
  dark: { colorScheme: 'dark', viewport: { width: 860, height: 900 } },
};

/** Every rule that axe runs by default, its best practices included. */
async function faultsIn(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
      ...(scrollWidth > clientWidth ? ['too wide'] : []),
    ];
  });
}

await t.test('every screen passes axe and fits, empty and busy', { skip: skipWithoutChromium }, async (t) => {
  const { stack, visit } = await startOffice(t);
  const views = {};
  for (const [name, display] of Object.entries(DISPLAYS)) views[name] = await visit(t, display);

  async function inspect(scene, tour) {
    for (const [display, view] of Object.entries(views)) {
      const { page } = view;
      await tour(view, async (screen) => {
        await page.waitForFunction(() => document.querySelector('h1') && !document.querySelector('.loading'));
        t.same(await faultsIn(page), [], `${scene} ${screen}, ${display}`);
        if (SCREENSHOT_DIR)
          await page.screenshot({ path: join(SCREENSHOT_DIR, display, `${scene}-${screen}.png`), caret: 'initial' });
      });
    }
  }

  await inspect('empty', (view, look) => look('sign-in').then(() => signIn(view)));
  await inspect('empty', tourPages);
  const fresh = await stack.addHospital({ name: 'New Hospital' });
  await inspect('empty', (view, look) => tourHospital(view, look, fresh));
  await stack.admin('DELETE', `/integration-profiles/${fresh.id}`);

  const busy = await makeBusy(stack);
  await inspect('busy', async (view, look) => {
    await view.page.reload();
    await view.named('button', 'Sign out').waitFor();
    await tourPages(view, look);
    await tourHospital(view, look, busy.hospital);
    await tourDetails(view, look, busy);
  });

  await t.test('of 1,000 hospitals the overview fetches one page, and its filter finds any', async (t) => {
    const { go, sees, rows, named, click } = views.light;
    await go('/');
    await sees('1,000 hospitals');
    const firstPage = await rows('Hospitals');
    t.match([firstPage.length, firstPage[0][0]], [25, 'Lakeside']);
    await click('button', 'Next page');
    await named('link', 'Lakeside Cantonal Hospital').waitFor({ state: 'detached' });
    await named('searchbox', 'Filter by name').fill('hospital 993');
    await sees('1 hospital,');
    t.match(await rows('Hospitals'), [['Regional Hospital 993']]);
  });
});
