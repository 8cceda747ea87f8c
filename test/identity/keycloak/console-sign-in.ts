import { launchChromium } from '../../support/browser.ts';
import { logIn } from '../support/keycloak.ts';

export async function consoleSignInTests(t, { stack, keycloak }) {
  const browser = await launchChromium();
  t.teardown(() => browser.close());
  const realm = keycloak.realm('operators');
  // A second use of one refresh token then ends the sign-in.
  await realm.manage('PUT', '', { revokeRefreshToken: true });

  const page = await browser.newPage();
  page.context().setDefaultTimeout(60_000);
  const grants = [];
  const tokens = [];
  page.on('request', (request) => {
    if (request.url().endsWith('/token')) grants.push(request.postDataJSON().grant_type);
    if (request.url().includes('/api/v1/admin/')) tokens.push(request.headers().authorization);
  });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const heading = (name) => page.getByRole('heading', { name, exact: true }).waitFor();

  async function signIn() {
    await press('Sign in');
    await page.waitForURL(/code_challenge_method=S256/);
    await logIn(page, 'operator', keycloak.env.OPERATOR_PASSWORD);
    await heading('Hospitals');
  }

  await t.test('the console signs in with PKCE, and renews its token once for all its calls', async (t) => {
    await page.clock.install();
    await page.goto(`${stack.url}/console`);
    await signIn();
    await page.waitForFunction(() => !document.querySelector('.loading'));
    const [first] = tokens;
    // Keycloak's tokens last five minutes.
    const [answer] = await Promise.all([
      page.waitForResponse((response) => ![first, undefined].includes(response.request().headers().authorization)),
      page.clock.fastForward('04:00'),
    ]);
    t.equal(answer.status(), 200);
    t.same(grants, ['authorization_code', 'refresh_token']);
  });

  await t.test('a sign-in that the provider has ended is said so, and signing out ends it there', async (t) => {
    await realm.manage('POST', '/logout-all');
    await page.clock.fastForward('04:00');
    await page.getByText('Your sign-in has ended').waitFor();

    await page.clock.setSystemTime(Date.now());
    await signIn();
    await Promise.all([page.waitForRequest(/openid-connect\/logout/), press('Sign out')]);
    await heading('Sign in to the console');
    t.same(await realm.manage('GET', `${await realm.userPath('operator')}/sessions`), []);
  });
}
