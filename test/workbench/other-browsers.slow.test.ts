// Whatever runs in Firefox uses only the calls that Playwright and Puppeteer have in common.
import { createServer } from 'node:http';
import t from 'tap';
import { launchChromium, skipWithoutChromium } from '../support/browser.ts';
import { spigesDocument } from '../support/documents.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { SESSION, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { sample } from './support/desk.ts';
import {
  launchChromium109,
  launchFirefox,
  skipWithoutChromium109,
  skipWithoutFirefox,
} from './support/other-browsers.ts';

const CODES = 'input[id$="diagnose_kode"]';
const stack = await startStack(t);

// The hospital's page lies at another site, and frames whatever its query names.
const server = createServer(({ url }, response) => {
  const { src, sandbox } = Object.fromEntries(new URL(url, 'http://his').searchParams);
  const frame = src ? `<iframe width="1200" height="680" src="${src}" ${sandbox ? `sandbox="${sandbox}"` : ''}>` : '';
  response.setHeader('content-type', 'text/html');
  response.end(`<!doctype html><script>heard = []; onmessage = ({ data }) => heard.push(data.type)</script>${frame}`);
});
const his = `http://localhost:${stack.own(await listenOnLoopback(server)).port}`;
const hospital = await stack.addHospital({ frameAncestors: ['app://his', his], corsOrigins: [his] });

async function newPage(t, browser) {
  const page = await browser.newPage({ locale: 'en-GB' });
  t.teardown(() => page.close());
  page.setDefaultTimeout(60_000);
  return page;
}

async function frameIn(page, src, sandbox = '') {
  await page.goto(`${his}/?${new URLSearchParams({ src, sandbox })}`, { waitUntil: 'domcontentloaded' });
  return until('the frame is there', () => page.frames().find((frame) => frame.url().startsWith(stack.url)));
}

const sees = (frame, text) =>
  // biome-ignore lint/performance/useDomNodeTextContent: only what is on screen counts
  until(`it says "${text}"`, async () => (await frame.evaluate(() => document.body?.innerText))?.includes(text));

/** Open a stay in the hospital's frame, search, add, reorder, look a code up, review and apply. */
async function mainJob(t, browser, sandbox) {
  const page = await newPage(t, browser);
  const { keyboard } = page;
  async function pressAlt(key) {
    await keyboard.down('Alt');
    await keyboard.press(key);
    await keyboard.up('Alt');
  }

  const { sessionId, redirectUrl } = await hospital.open({ data: sample('appendicitis') });
  const frame = await frameIn(page, redirectUrl, sandbox);
  await frame.waitForSelector('.findings[aria-busy="false"]');
  const colour = await frame.$eval('.header .primary', (button) => getComputedStyle(button).backgroundColor);
  t.equal(colour, 'rgb(23, 89, 158)', 'its styles are understood');

  const rows = (await frame.$$(CODES)).length;
  await frame.click(CODES);
  await pressAlt('d');
  await keyboard.type('I10');
  await frame.waitForSelector('.matches:not([hidden]) ul[aria-busy="false"] .code');
  await keyboard.type('.90');
  await keyboard.press('Enter');
  await (await until('it has its row', async () => (await frame.$$(CODES))[rows])).click();
  await pressAlt('h');
  await pressAlt('k');
  await frame.waitForSelector('.code-entry');
  await keyboard.press('Escape');
  await frame.waitForSelector('.save-state[data-state="saved"]');
  await frame.click('.header .primary');
  await (await frame.waitForSelector('.modal .primary')).click();
  await sees(frame, 'The hospital system has the result');

  const { result_data } = (await hospital.receiver.first(sessionId)).event;
  t.match(result_data, /diagnose_id="1" diagnose_kode="I1090".*diagnose_id="2" diagnose_kode="K3530"/s);
  t.same(await page.evaluate(() => window.heard), ['ready', 'applied']);
}

async function inBrowser(t, launch) {
  const browser = await launch();
  t.teardown(() => browser.close());
  await t.test('the main job, with the two sandbox flags that it needs', (t) =>
    mainJob(t, browser, 'allow-scripts allow-same-origin'),
  );
  await t.test('a frame without allow-same-origin says so', async (t) => {
    const frame = await frameIn(await newPage(t, browser), (await hospital.open()).redirectUrl, 'allow-scripts');
    t.ok(await sees(frame, 'must add allow-same-origin'));
  });
  return browser;
}

await t.test('in Firefox ESR', { skip: skipWithoutFirefox }, (t) => inBrowser(t, launchFirefox));

await t.test('in Chromium 109', { skip: skipWithoutChromium109 }, (t) => inBrowser(t, launchChromium109));

await t.test('in the present Chromium', { skip: skipWithoutChromium }, async (t) => {
  const browser = await inBrowser(t, launchChromium);

  await t.test('a frame without allow-scripts says so', async (t) => {
    const frame = await frameIn(await newPage(t, browser), (await hospital.open()).redirectUrl, 'allow-same-origin');
    t.ok(await sees(frame, 'allow-scripts'));
  });

  await t.test('a browser that is too old says so, and spends no link', async (t) => {
    const page = await newPage(t, browser);
    await page.addInitScript(() => delete AbortSignal.timeout);
    const strict = await stack.addHospital({ launchMode: 'SINGLE_USE' });
    const session = await strict.open();
    await page.goto(session.redirectUrl, { waitUntil: 'commit' });
    await sees(page, 'This browser is too old');
    await page.waitForFunction(() => document.readyState === 'complete');
    t.equal(await page.locator('#root *').count(), 0);
    t.ok(await strict.pageToken(session));
  });

  await t.test('a link that was bent on its way still opens', async (t) => {
    const { redirectUrl } = await hospital.open();
    for (const bent of [
      redirectUrl.replace('/cases', '//cases/'),
      redirectUrl.replace('#', '%23'),
      `${redirectUrl}).`,
    ]) {
      const page = await newPage(t, browser);
      await page.goto(bent);
      t.equal(await page.locator(CODES).first().inputValue(), 'K35.8');
    }
  });

  await t.test('a HIS calls from its page, and no other site can', async (t) => {
    const page = await newPage(t, browser);
    async function createFrom(origin) {
      await page.goto(origin);
      const body = JSON.stringify({ data: spigesDocument(), source: 'BROWSER', instanceId: origin });
      const headers = { authorization: `Bearer ${hospital.coder}`, 'content-type': 'application/json' };
      return page.evaluate(
        ([url, request]) =>
          fetch(url, request).then(({ status, headers }) => [status, headers.has('x-request-id')], String),
        [stack.url + SESSION, { method: 'POST', headers, body }],
      );
    }
    t.same(await createFrom(his), [201, true]);
    t.match(await createFrom(his.replace('localhost', '127.0.0.1')), /^TypeError/);
  });
});
