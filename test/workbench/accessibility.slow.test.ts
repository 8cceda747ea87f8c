import { join } from 'node:path';
import axe from 'axe-core';
import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { startDesk } from './support/desk.ts';
import { tour } from './support/states.ts';

const { SCREENSHOT_DIR } = process.env;
const WCAG_21_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

const DISPLAYS = [
  { locale: 'de-CH', colorScheme: 'light', viewport: { width: 1440, height: 900 } },
  { locale: 'fr-CH', colorScheme: 'dark', viewport: { width: 800, height: 600 } },
];

async function violationsIn(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const options = { runOnly: WCAG_21_AA, resultTypes: ['violations'], preload: false };
  const { violations } = await page.evaluate((given) => window.axe.run(given), options);
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** What sticks out of the window, or makes a part of the page scroll sideways. */
function tooWide() {
  return [...document.querySelectorAll('html, .header, .tabs, .section, .modal-body, .findings-list')]
    .filter((element) => element.scrollWidth > element.clientWidth)
    .map((element) => `too wide: ${element.className || element.tagName}`);
}

await t.test('every state meets WCAG 2.1 AA and fits', { skip: skipWithoutChromium }, async (t) => {
  const desk = await startDesk(t);
  for (const display of DISPLAYS) {
    const label = `${display.locale}-${display.viewport.width}-${display.colorScheme}`;
    const inspect = (t, browser) =>
      tour({ ...desk, ...browser }, async (state, page) => {
        t.same([...(await violationsIn(page)), ...(await page.evaluate(tooWide))], [], state);
        if (SCREENSHOT_DIR)
          await page.screenshot({ path: join(SCREENSHOT_DIR, label, `${state}.png`), caret: 'initial' });
      });
    await desk.test(label, inspect, display);
  }
});
