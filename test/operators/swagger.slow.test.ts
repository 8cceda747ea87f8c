import { createServer } from 'node:http';
import t from 'tap';
import { launchChromium, skipWithoutChromium } from '../support/browser.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { startStack } from '../support/stack.ts';

const GRANTS = ['authorization_code', 'implicit', 'refresh_token', 'password', 'client_credentials', 'urn:other'];

await t.test(
  'Authorize has one form for each way in, however many grants the provider knows',
  { skip: skipWithoutChromium },
  async (t) => {
    const provider = await listenOnLoopback(
      createServer((_request, response) => {
        const endpoints = { authorization_endpoint: `${provider.url}/auth`, token_endpoint: `${provider.url}/token` };
        response.writeHead(200, { 'content-type': 'application/json', 'access-control-allow-origin': '*' });
        response.end(JSON.stringify({ issuer: provider.url, ...endpoints, grant_types_supported: GRANTS }));
      }),
    );
    t.teardown(provider.stop);
    const stack = await startStack(t, { workers: 0, env: { ADMIN_OIDC_ISSUER: provider.url } });
    const browser = await launchChromium();
    t.teardown(() => browser.close());
    const page = await browser.newPage();

    await page.goto(`${stack.url}/docs`);
    await page.getByRole('button', { name: 'Authorize', exact: true }).click();
    await page
      .getByRole('heading', { name: /operatorSignIn/ })
      .first()
      .waitFor();
    const headings = await page.locator('.auth-container h4').allTextContents();
    t.match(
      headings.filter((heading) => heading.includes('operatorSignIn')),
      [/authorization_code/],
    );
    t.equal(headings.length, new Set(headings.map((heading) => heading.split(/\s/)[0])).size);
  },
);
