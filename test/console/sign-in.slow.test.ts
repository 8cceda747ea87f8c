import t from 'tap';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { skipWithoutChromium } from '../support/browser.ts';
import { until } from '../support/until.ts';
import { signIn, startOffice } from './support/office.ts';

await t.test('the console’s sign-in and polling', { skip: skipWithoutChromium }, async (t) => {
  const { stack, visit } = await startOffice(t);
  const { coder } = await stack.addHospital();

  await t.test('a reload signs in again by itself, on the same page, and signing out is for good', async (t) => {
    const view = await visit(t);
    const { page, named, click } = view;
    await view.go('/catalogues');
    await signIn(view);
    await page.reload();
    await named('heading', 'Catalogues').waitFor();
    t.equal(page.url(), `${stack.url}/console/#/catalogues`);
    t.notMatch(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage])), 'eyJ', 'no token is stored');
    await click('button', 'Sign out');
    await page.waitForURL(/logout/);
    await click('button', 'Sign out');
    await named('heading', 'Sign in to the console').waitFor();
  });

  await t.test('with a pasted token: a coder is turned away, and an operator’s polling is orderly', async (t) => {
    const view = await visit(t);
    const { page } = view;
    async function paste(token) {
      await page.getByText('Use an access token').click();
      await page.getByLabel('An operator’s access token').fill(token);
      await view.click('button', 'Continue');
    }
    await page.clock.install();
    await page.reload();
    await paste(coder);
    await view.sees("not from the operators' issuer");
    await paste(stack.adminToken);
    await view.rows('Hospitals');
    await page.waitForFunction(() => !document.querySelector('.loading'));

    const calls = [];
    page.on('request', (request) => calls.push(new URL(request.url()).pathname.replace('/api/v1/admin', '')));
    const setHidden = (hidden) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, hidden);
    await setHidden(true);
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.clock.runFor('05:00');
    t.same(calls, [], 'quiet while hidden');
    await setHidden(false);
    await page.clock.runFor(5000);
    await until('it has caught up', () => calls.length >= 4);
    t.same(
      calls.sort(),
      ['/activity', '/deliveries/overview', '/notifications', '/notifications/unread-count'],
      'each once',
    );

    await page.clock.resume();
    await page.context().setOffline(true);
    await until('it says so', () => page.clock.runFor(5000).then(() => page.getByText('may be out of date').count()));
    t.ok((await view.rows('Hospitals')).length > 0, 'and keeps what it has');
  });

  await t.test('below a path it finds its files and the API, and no other site may frame it', async (t) => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/coding`;
    await stack.startApi({ PORT: String(port), PUBLIC_URL: url, ADMIN_OIDC_CLIENT_ID: undefined });
    const view = await visit(t);
    const answer = await view.page.goto(`${url}/console`);
    t.match(
      answer.headers()['content-security-policy'],
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    );
    await view.sees('ADMIN_OIDC_CLIENT_ID');
    await view.page.getByLabel('An operator’s access token').fill(`Authorization: Bearer ${stack.adminToken}`);
    await view.click('button', 'Continue');
    t.match(await view.rows('Hospitals'), [['Test hospital']]);
  });
});
