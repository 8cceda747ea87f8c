import { launchChromium } from '../../support/browser.ts';
import { logIn } from '../support/keycloak.ts';

export async function operatorSignInTests(t, { stack, keycloak }) {
  const browser = await launchChromium();
  t.teardown(() => browser.close());

  await t.test('an operator signs in from Swagger UI with PKCE, and lists the profiles', async (t) => {
    const page = await browser.newPage();
    page.context().setDefaultTimeout(60_000);
    await page.goto(`${stack.url}/docs`);
    await page.getByRole('button', { name: 'Authorize', exact: true }).click();

    const flow = page.locator('.auth-container', { hasText: 'authorization_code' });
    await flow.waitFor();
    const headings = await page.locator('.auth-container:visible h4').allTextContents();
    t.same(headings.filter((heading) => heading.includes('OAuth2')).length, 1, 'no other grant is offered');
    t.equal(await page.locator('.modal-ux-content').evaluate(({ scrollTop }) => scrollTop), 0);
    const [popup] = await Promise.all([page.waitForEvent('popup'), flow.locator('button.authorize').click()]);
    await popup.waitForURL(/code_challenge_method=S256/);
    await logIn(popup, 'operator', keycloak.env.OPERATOR_PASSWORD);
    await flow.getByText('Authorized').waitFor();
    await page.locator('.close-modal').click();

    const operation = page.locator('#operations-Profiles-listProfiles');
    await operation.locator('.opblock-summary-control').click();
    const [answer] = await Promise.all([
      page.waitForResponse(/\/integration-profiles/),
      operation.getByRole('button', { name: 'Execute' }).click(),
    ]);
    t.equal(answer.status(), 200);
  });
}
