import { call } from '../../support/stack.ts';

/** A user's tab on the demo hospital. */
export async function visitHospital(t, browser, { hisUrl }) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: 'en-GB' });
  context.setDefaultTimeout(60_000);
  t.teardown(() => context.close());
  const page = await context.newPage();
  await page.goto(hisUrl);
  await page.getByRole('option', { name: 'appendicitis.xml' }).waitFor({ state: 'attached' });

  /** Presses one of the two buttons, and returns the new session's id. */
  async function open(where) {
    await Promise.all([
      page.waitForResponse((response) => response.url().includes('/stays?')),
      page.getByRole('button', { name: `Open in ${where}` }).click(),
    ]);
    return (await call(`${hisUrl}/overview`)).body.stays[0]?.sessionId;
  }
  return { page, frame: page.frameLocator('iframe'), open };
}

export const principalCode = (workbench) => workbench.getByRole('combobox', { name: 'Diagnosis 1: Code' });

export async function changePrincipal(workbench, code) {
  await principalCode(workbench).fill(code);
  await principalCode(workbench).press('Enter');
}

/** Presses Apply or Discard in the header, and again in the dialog that asks. */
export async function confirm(workbench, action) {
  await workbench.getByRole('banner').getByRole('button', { name: action }).click();
  await workbench
    .getByRole('dialog')
    .getByRole('button', { name: new RegExp(`^${action}`) })
    .click();
}
