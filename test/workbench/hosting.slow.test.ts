import { createServer, request } from 'node:http';
import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { until } from '../support/until.ts';
import { sample, startDesk } from './support/desk.ts';
import { workbenchIn } from './support/workbench.ts';

const HIS_PAGE = `<!doctype html><iframe width="1200" height="800"></iframe>
<script>window.heard = []; onmessage = ({ data }) => heard.push(data);</script>`;

await t.test('in a hospital’s page', { skip: skipWithoutChromium }, async (t) => {
  const { stack, hospital, test } = await startDesk(t);

  /** `localhost` is another site than the API's 127.0.0.1. */
  async function startHis() {
    const server = createServer((_, response) => response.setHeader('content-type', 'text/html').end(HIS_PAGE));
    return `http://localhost:${stack.own(await listenOnLoopback(server)).port}`;
  }

  const [his, stranger] = [await startHis(), await startHis()];
  await hospital.change({ frameAncestors: [his] });
  const heardBy = (page) => page.evaluate(() => window.heard);

  async function frameIn({ page }, url) {
    const navigated = page.waitForEvent('framenavigated');
    await page.locator('iframe').evaluate((iframe, src) => Object.assign(iframe, { src }), url);
    return workbenchIn(page, await navigated);
  }

  async function windowFrom({ page }, url) {
    const opened = page.waitForEvent('popup');
    await page.evaluate((address) => void window.open(address), url);
    return workbenchIn(await opened);
  }

  const ENDINGS = {
    applied: (workbench) => workbench.apply(),
    discarded: (workbench) => workbench.button('Discard').click(),
    async expired(workbench, sessionId) {
      await stack.sql('update sessions set expires_at = now() where id = $1', [sessionId]);
      await workbench.setHidden(false);
    },
  };

  for (const [type, show] of [
    ['applied', frameIn],
    ['expired', frameIn],
    ['discarded', windowFrom],
  ]) {
    await test(`the host hears ready and ${type}, and no case data`, async (t, { visit }) => {
      const host = await visit(his);
      const { sessionId, redirectUrl } = await hospital.open();
      const workbench = await show(host, redirectUrl);
      await workbench.ready();
      await ENDINGS[type](workbench, sessionId);
      await until('two messages are there', async () => (await heardBy(host.page)).length > 1);
      t.strictSame(await heardBy(host.page), [
        { source: 'casebridge', type: 'ready', sessionId },
        { source: 'casebridge', type, sessionId },
      ]);
    });
  }

  await test('an origin that the profile does not list cannot frame the page', async (t, { visit, faults }) => {
    const unlisted = await stack.addHospital();
    for (const [origin, partner] of [
      [stranger, hospital],
      [his, unlisted],
    ]) {
      const { frame } = await frameIn(await visit(origin), (await partner.open()).redirectUrl);
      await until('the browser has refused', () => faults.length > 0);
      t.match(faults.splice(0), [/frame-ancestors/]);
      t.match(frame.url(), /^chrome-error:/);
    }
  });

  await test('nor does it hear anything from a window that it opened', async (t, { visit }) => {
    const host = await visit(stranger);
    const workbench = await windowFrom(host, (await hospital.open()).redirectUrl);
    await workbench.ready();
    await workbench.apply();
    // Messages from one window arrive in order.
    await workbench.page.evaluate(() => window.opener.postMessage('last', '*'));
    t.same(await until('a message is there', async () => (await heardBy(host.page))[0]), 'last');
  });

  await test('the policy allows no inline script or style, and nothing from outside', async (t, browser) => {
    const origins = new Set();
    browser.context.on('request', (sent) => origins.add(new URL(sent.url()).origin));
    const { page, redirectUrl } = await browser.open();
    t.same([...origins], [stack.url]);
    const policy = (await fetch(redirectUrl)).headers.get('content-security-policy');
    t.match(policy, /^default-src 'none';/);
    t.notMatch(policy, /unsafe|\*/);

    await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    });
    t.equal(await page.evaluate(() => window.ran), undefined);
    await until('the browser has refused', () => browser.faults.length > 0);
    t.match(browser.faults.splice(0), [/inline script/]);
  });

  await test('text from the document stays text', async (t, { open }) => {
    const text = '<img src=x>{{count}}$t(actions.apply)';
    const escaped = text.replace('<', '&lt;');
    const odd = spigesCase(escaped, escaped).replace(
      'geschlecht="2"',
      `geschlecht="${escaped}" constructor="${escaped}"`,
    );
    const session = await open({ data: spigesDocument(odd, spigesCase('b')), instanceId: text });
    const { page, press } = session;
    const textOf = (selector) => page.locator(selector).first().textContent();
    t.equal(await textOf('.instance'), text);
    t.equal(await textOf('.case-id'), text);
    t.equal(await textOf('.case-title h2'), `Case ${text}`);
    t.same(await session.diagnoses(), [text]);
    await press('Alt+2');
    t.equal(await textOf('.facts'), `constructor${text}`);
    await page.getByLabel('Stay data: Nationality').fill('"/><b>&');
    await press('Control+Enter');
    t.equal(await textOf('.modal .case-changes h3'), `Case ${text}`);
    t.equal(await textOf('.modal ins'), '"/><b>&');
    t.equal(await page.locator('img, b').count(), 0);
    t.match(await session.saved(), /nationalitaet="&quot;\/(>|&gt;)&lt;b(>|&gt;)&amp;"/);
  });

  for (const [who, fields, options] of [
    ['a viewer', {}, { token: hospital.viewer }],
    ['a coder who asked for it', { readOnly: true }, {}],
  ]) {
    await test(`${who} gets the page read-only`, async (t, { open }) => {
      const session = await open({ data: sample('two-sites'), ...fields }, hospital, options);
      const { page, press, button } = session;
      await page.locator('header').getByText('READ ONLY').waitFor();
      t.equal((await button('Apply').count()) + (await button('Discard').count()), 0);
      const inputs = page.locator('input, select, textarea');
      const states = new Set();
      const gather = async () => states.add(await inputs.evaluateAll((all) => all.every((input) => input.disabled)));
      await button('Procedure 1: Surgeons and place').click();
      t.ok((await inputs.count()) > 30);
      await gather();
      await press('Alt+x', 'Alt+ArrowDown', 'Alt+d', 'Control+Enter');
      t.equal((await session.procedures()).join(), '00.66.29,36.08.21,00.40,88.56');
      await press('Alt+l', 'End', 'Enter');
      for (const section of '1234567') await press(`Alt+${section}`).then(gather);
      t.same([...states], [true], 'every input of every section is disabled');
      await button('Close').click();
      t.equal((await session.webhook()).event_type, 'case.discarded');
    });
  }

  await test('a link that opens nothing says why, and shows no case', async (t, { visit }) => {
    const [active, applied, cancelled, expired] = await Promise.all([1, 2, 3, 4].map(() => hospital.open()));
    await hospital.call('POST', `/${applied.sessionId}/complete`, {});
    await hospital.call('POST', `/${cancelled.sessionId}/cancel`, {});
    await stack.sql('update sessions set expires_at = now() where id = $1', [expired.sessionId]);
    const disabled = await stack.addHospital();
    const barred = await disabled.open();
    await disabled.change({ enabled: false });
    for (const [url, title] of [
      [active.redirectUrl.split('#')[0], 'This link does not work'],
      [active.redirectUrl.slice(0, -5), 'This link does not work'],
      [active.redirectUrl.replace(active.sessionId, 'unknown'), 'This link does not work'],
      [applied.redirectUrl, 'Coding applied'],
      [cancelled.redirectUrl, 'Session closed'],
      [expired.redirectUrl, 'Session expired'],
      [barred.redirectUrl, 'No access'],
    ]) {
      const { page, sees } = await visit(url);
      await sees(title);
      t.notMatch(await page.content(), /F-1|K35/, title);
      await page.close();
    }
  });

  await test('the page works below a path', async (t, { visit }) => {
    const proxy = createServer((incoming, response) => {
      const { url, method, headers } = incoming;
      if (!url.startsWith('/coding/')) return response.writeHead(404).end();
      const relay = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      incoming.pipe(request(stack.url + url.slice('/coding'.length), { method, headers }, relay));
    });
    const { url } = stack.own(await listenOnLoopback(proxy));
    const workbench = await visit((await hospital.open()).redirectUrl.replace(stack.url, `${url}/coding`));
    await workbench.ready();
    t.same(await workbench.diagnoses(), ['K35.8']);
  });
});
