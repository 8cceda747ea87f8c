import { readFile } from 'node:fs/promises';
import { get } from 'node:http';
import { join } from 'node:path';
import t from 'tap';
import { REAL_FILES, referencePath } from '../../packages/spiges/test/support/reference-data.ts';
import { launchChromium, skipWithoutChromium } from '../support/browser.ts';
import { call } from '../support/stack.ts';
import { changePrincipal, confirm, principalCode, visitHospital } from './support/demo-page.ts';
import { SAMPLE, startSandbox } from './support/sandbox.ts';

const { REFERENCE_DATA_DIR } = process.env;
const referenceFile = join(REFERENCE_DATA_DIR ?? '', 'spiges/spiges_testdata_v15.xml');
const withReferenceFile = { skip: !REFERENCE_DATA_DIR && 'REFERENCE_DATA_DIR is not set' };
const catalogues = REFERENCE_DATA_DIR ? [REAL_FILES.icd, REAL_FILES.chop].map(referencePath) : [];

const sandbox = await startSandbox(t, { flags: catalogues.flatMap((file) => ['--catalogue', file]) });

await t.test('in Chromium', { skip: skipWithoutChromium }, async (t) => {
  const browser = await launchChromium();
  t.teardown(() => browser.close());

  async function openFile(t, user, file = { name: 'stay.xml', mimeType: 'text/xml', buffer: Buffer.from(SAMPLE) }) {
    const tab = await visitHospital(t, browser, sandbox);
    await tab.page.getByRole('radio', { name: user }).check();
    await tab.page.getByLabel('Or your own SpiGes file').setInputFiles(file);
    return { ...tab, sessionId: await tab.open('iframe') };
  }

  await t.test('Apply in the cross-site iframe changes one attribute', async (t) => {
    const { page, frame, sessionId } = await openFile(t, 'Coder');
    await changePrincipal(frame, 'K35.8');
    const cookieInFrame = await frame.locator('body').evaluate(() => {
      // biome-ignore lint/suspicious/noDocumentCookie: whether this works is the question
      document.cookie = 'probe=1; SameSite=None; Secure';
      return document.cookie;
    });
    t.equal(cookieInFrame, '', 'third-party cookies are blocked');
    await confirm(frame, 'Apply');

    t.hasStrict(await sandbox.received(sessionId), {
      outcome: 'case.coded',
      result: SAMPLE.replace('K3530', 'K358'),
      event: { spiges: { fall_id: '260101' } },
    });
    await page.getByText('Signature verified').waitFor();
    t.strictSame(await page.locator('del, ins').allTextContents(), ['K3530', 'K358']);
  });

  await t.test('and so it does in a document that others wrote', withReferenceFile, async (t) => {
    const { frame, sessionId } = await openFile(t, 'Coder', referenceFile);
    await changePrincipal(frame, 'I21.0');
    await confirm(frame, 'Apply');
    const original = await readFile(referenceFile, 'utf8');
    t.hasStrict(await sandbox.received(sessionId), {
      outcome: 'case.coded',
      result: original.replace('diagnose_kode="I214"', 'diagnose_kode="I210"'),
      event: { spiges: { fall_id: '5443546' } },
    });
  });

  await t.test('the hospital can fetch its results by connector', async (t) => {
    const { page, frame, sessionId } = await openFile(t, 'Coder');
    const profile = async () => (await sandbox.admin('GET', '/integration-profiles')).body.items[0];
    const turn = (action) =>
      Promise.all([page.waitForResponse('**/connector'), page.getByLabel('fetch by connector')[action]()]);
    await turn('check');
    t.has(await profile(), { webhookTransport: 'CONNECTOR' });
    await confirm(frame, 'Apply');
    t.hasStrict(await sandbox.received(sessionId), { outcome: 'case.coded', result: SAMPLE });
    await turn('uncheck');
    t.has(await profile(), { webhookTransport: 'HTTP' });
  });

  await t.test('Discard returns no result', async (t) => {
    const { page, frame, sessionId } = await openFile(t, 'Coder');
    await changePrincipal(frame, 'I21.0');
    await confirm(frame, 'Discard');
    await page.getByText('Signature verified').waitFor();
    t.hasStrict(await sandbox.received(sessionId), { outcome: 'case.discarded', result: undefined });
  });

  await t.test('a viewer can only look and close', async (t) => {
    const { page, frame, sessionId } = await openFile(t, 'Viewer');
    await frame.getByText('READ ONLY', { exact: true }).waitFor();
    t.ok(await principalCode(frame).isDisabled());
    t.equal(await frame.getByRole('button', { name: 'Apply' }).count(), 0);
    await t.rejects(sandbox.clientOf('viewer').complete(sessionId), { status: 403 });
    await frame.getByRole('button', { name: 'Close', exact: true }).click();
    await page.getByText('Signature verified').waitFor();
    t.hasStrict(await sandbox.received(sessionId), { outcome: 'case.discarded', result: undefined });
  });

  await t.test('in a window, with two 503s shown as retries', async (t) => {
    const { page, open } = await visitHospital(t, browser, sandbox);
    await Promise.all([
      page.waitForResponse('**/outage'),
      page.getByLabel('Our webhook endpoint').selectOption('Answers 503 twice'),
    ]);
    const [workbench, sessionId] = await Promise.all([page.waitForEvent('popup'), open('window')]);
    await changePrincipal(workbench, 'K35.8');
    await confirm(workbench, 'Apply');

    await page.getByText('Answered 200').waitFor();
    t.strictSame(await page.getByText(/^Answered/).allTextContents(), ['Answered 503', 'Answered 503', 'Answered 200']);
    t.equal(await page.getByText(`Idempotency-Key: ${sessionId}:case.coded`).count(), 3);
    t.equal((await sandbox.received(sessionId)).result, SAMPLE.replace('K3530', 'K358'));
  });

  await t.test('a session that was left is opened again with its draft', async (t) => {
    const { page, frame, open } = await visitHospital(t, browser, sandbox);
    await open('iframe');
    await Promise.all([
      page.waitForResponse((response) => response.url().includes('/draft/') && response.request().method() === 'PUT'),
      changePrincipal(frame, 'K35.8'),
    ]);
    await page.reload();
    await page.getByRole('navigation').getByRole('button').first().click();
    await page.getByRole('button', { name: 'Open the session again' }).click();
    t.equal(await principalCode(frame).inputValue(), 'K35.8');
  });

  await t.test('the frame stays open while it shows work that the hospital did not get', async (t) => {
    const { page, frame, sessionId } = await openFile(t, 'Coder');
    await principalCode(frame).waitFor();
    await page.route('**/draft/cases/*', async (route) => {
      await sandbox.clientOf('coder').complete(sessionId);
      await route.continue();
    });
    const heard = page.evaluate(
      () => new Promise((resolve) => addEventListener('message', ({ data }) => data.leftOver && resolve(data))),
    );
    await changePrincipal(frame, 'K35.8');
    t.hasStrict(await heard, { type: 'applied', sessionId });
    t.match(await frame.locator('.left-over').textContent(), 'K35.8');
  });

  await t.test("in launch mode LOGIN, the coder signs in at the sandbox's provider", async (t) => {
    const [{ id }] = (await sandbox.admin('GET', '/integration-profiles')).body.items;
    const setMode = (launchMode) => sandbox.admin('PATCH', `/integration-profiles/${id}`, { launchMode });
    await setMode('LOGIN');
    t.teardown(() => setMode('LINK'));
    const { page, frame, open } = await visitHospital(t, browser, sandbox);
    await open('iframe');
    const [signIn] = await Promise.all([
      page.waitForEvent('popup'),
      frame.getByRole('button', { name: 'Sign in' }).click(),
    ]);
    await signIn.getByRole('button', { name: 'Sign in as coder' }).click();
    t.equal(await principalCode(frame).inputValue(), 'K35.30');
  });

  await t.test('a file that is no SpiGes is refused with the cause', async (t) => {
    const { page, open } = await visitHospital(t, browser, sandbox);
    const buffer = Buffer.from(SAMPLE.replace('</Fall>', ''));
    await page.getByLabel('Or your own SpiGes file').setInputFiles({ name: 'cut.xml', mimeType: 'text/xml', buffer });
    await open('iframe');
    const line = SAMPLE.split('\n').findIndex((text) => text.includes('</Standort>')) + 1;
    t.match(await page.getByRole('alert').innerText(), new RegExp(`^VALIDATION_ERROR: data: .*line ${line},`));
  });

  await t.test('an operator signs in to Swagger UI and runs an example as it stands', async (t) => {
    const { page } = await visitHospital(t, browser, sandbox);
    await page.goto(await page.getByRole('link', { name: 'Swagger UI' }).getAttribute('href'));
    await page.getByRole('button', { name: 'Authorize', exact: true }).click();
    const [signIn] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByRole('button', { name: 'Apply given OAuth2 credentials' }).click(),
    ]);
    await signIn.getByRole('button', { name: 'Sign in as operator' }).click();
    await page.getByRole('button', { name: 'Remove authorization' }).waitFor();
    await page.getByRole('button', { name: 'Close', exact: true }).first().click();

    await page.getByText('Register a partner', { exact: true }).click();
    const [answer] = await Promise.all([
      page.waitForResponse('**/integration-profiles'),
      page.getByRole('button', { name: 'Execute' }).click(),
    ]);
    t.equal(answer.status(), 201);
  });
});

await t.test('the demo hospital takes no webhook with a wrong signature', async (t) => {
  const authorization = `HMAC-SHA256 t=${Math.floor(Date.now() / 1000)},v1=${'0'.repeat(64)}`;
  const body = { event_type: 'case.coded', session_id: 'unsigned', instance_id: 'unsigned' };
  t.equal((await call(`${sandbox.hisUrl}/webhook`, { method: 'POST', headers: { authorization }, body })).status, 401);
  t.equal((await call(`${sandbox.hisUrl}/stays/unsigned`)).status, 404);
});

await t.test('it gives no token to a page of another site', async (t) => {
  const statusWith = (headers) =>
    new Promise((resolve) =>
      get(`${sandbox.hisUrl}/token/coder`, { headers }, (answer) => resolve(answer.resume().statusCode)),
    );
  t.equal(await statusWith({}), 200);
  t.equal(await statusWith({ origin: 'https://elsewhere.example' }), 403);
  t.equal(await statusWith({ host: 'elsewhere.example' }), 403);
});

await t.test("the samples have no errors, by the publishers' catalogues if they are at hand", async (t) => {
  t.equal((await sandbox.admin('GET', '/catalogues')).body.items.length, catalogues.length);
  const { samples } = (await call(`${sandbox.hisUrl}/overview`)).body;
  t.equal(samples.length, 3);
  for (const name of samples) {
    const cases = await sandbox.clientOf('coder').check((await call(`${sandbox.hisUrl}/samples/${name}`)).body);
    t.strictSame(
      cases.flatMap(({ findings }) => findings.filter(({ severity }) => severity === 'error')),
      [],
      name,
    );
  }
});
