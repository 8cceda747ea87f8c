import { exportJWK, generateKeyPair } from 'jose';
import { freePort } from '../../../tools/sandbox/src/free-port.ts';
import { SWAGGER_CLIENT } from '../../../tools/sandbox/src/provider/realms.ts';
import { startProvider } from '../../../tools/sandbox/src/provider/server.ts';
import { launchChromium } from '../../support/browser.ts';
import { startStack } from '../../support/stack.ts';

async function signingKey() {
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  return { ...(await exportJWK(privateKey)), kid: 'test', alg: 'RS256', use: 'sig' };
}

/** What an operator does and sees. `actions` counts each click, and each entry with its Enter. */
function consoleIn(page, url) {
  const named = (role, name, within = page) => within.getByRole(role, { name, exact: typeof name === 'string' });
  const view = {
    page,
    actions: 0,
    named,
    sees: (text) => page.getByText(text).first().waitFor(),
    async go(path) {
      await page.goto(`${url}/console/#${path}`);
      view.actions = 0;
    },
    async click(role, name, within = page) {
      view.actions += 1;
      await named(role, name, within).first().click();
    },
    /** Presses a button, and the one of the same name in the dialog that it opens. */
    async confirm(name) {
      await view.click('button', name);
      await view.click('button', name, page.getByRole('dialog'));
      await page.getByRole('dialog').waitFor({ state: 'detached' });
    },
    async find(term) {
      view.actions += 1;
      await named('searchbox', 'Find a stay').fill(term);
      await page.keyboard.press('Enter');
    },
    /** The rows of a table, each as the texts of its cells. */
    async rows(name) {
      const table = named('table', name);
      await table.waitFor();
      return table.evaluate(({ tBodies }) =>
        [...tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
      );
    },
  };
  return view;
}

/** An operator's office: the whole stack, the sandbox's provider for signing in, and Chromium. */
export async function startOffice(t) {
  const port = await freePort();
  const env = { ADMIN_OIDC_ISSUER: `http://127.0.0.1:${port}/realms/operators`, ADMIN_OIDC_CLIENT_ID: SWAGGER_CLIENT };
  const [stack, browser, key] = await Promise.all([startStack(t, { env }), launchChromium(), signingKey()]);
  t.teardown(() => browser.close());
  const provider = stack.own(
    await startProvider({ port, apiUrl: stack.url, signingKeys: { hospital: key, operators: key } }),
  );
  stack.adminToken = await provider.tokenFor('operator');

  /** A browser profile of its own, at the sign-in page. `t` fails on an uncaught error, or if the policy blocks anything. */
  async function visit(t, options = {}) {
    const context = await browser.newContext({ locale: 'en-GB', viewport: { width: 1440, height: 900 }, ...options });
    t.teardown(() => context.close());
    context.setDefaultTimeout(60_000);
    context.on('weberror', (error) => t.fail(error.error().stack));
    context.on('console', (line) => /Content.Security.Policy/.test(line.text()) && t.fail(line.text()));
    const view = consoleIn(await context.newPage(), stack.url);
    await view.go('/');
    return view;
  }

  return { stack, visit };
}

export async function signIn(view) {
  await view.click('button', 'Sign in');
  await view.click('button', 'Sign in as operator');
  await view.named('button', 'Sign out').waitFor();
  return view;
}
