import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { spigesDocument } from '../support/documents.ts';
import { until } from '../support/until.ts';
import { sample, startDesk, withChanges } from './support/desk.ts';

const hip = sample('hip-fracture');

await t.test('editing', { skip: skipWithoutChromium }, async (t) => {
  const { hospital, test } = await startDesk(t);

  await test('pasted codes are one step for undo and redo', async (t, { open, context }) => {
    const { page, press, diagnoses, saved } = await open();
    await context.grantPermissions(['clipboard-write']);
    await page.evaluate(() => navigator.clipboard.writeText('i10.90\tHypertonie\nE78.0\tCholesterin'));
    await press('Alt+d', 'ControlOrMeta+v');
    t.same(await diagnoses(), ['K35.8', 'I10.90', 'E78.0']);
    await press('Control+z');
    t.same(await diagnoses(), ['K35.8']);
    t.equal(await saved(), spigesDocument());
    await press('Control+y');
    t.match(await saved(), /"2" diagnose_kode="I1090".*"3" diagnose_kode="E780"/s);
  });

  await test('ranks, references and surgeons keep themselves right', async (t, { open }) => {
    const { page, press, enter, saved } = await open({ data: hip });
    await page.getByLabel('Diagnosis 4: Code').focus();
    await press('Alt+h');
    await enter('G30.0');
    t.match(await saved(), /"1" diagnose_kode="G300".*"2" diagnose_kode="S7201".*"F001" diagnose_zusatz="G300"/s);
    await press('Alt+x');
    t.match(await saved(), /"1" diagnose_kode="S7201".*"4" diagnose_kode="F001" diagnose_poa/s);

    await press('Alt+b', 'ArrowUp', 'Alt+ArrowUp');
    t.match(await saved(), /"1" behandlung_chop="990410"[^>]*\/>\s*<Behandlung behandlung_id="2"[^>]*>\s*<Operierende/);
    await press('Alt+o', 'Tab', 'Tab', 'Enter');
    await enter('7601000000040');
    t.match(await saved(), /"990410"[^>]*>\s*<Operierende op_gln="7601000000040"\/>\s*<\/Behandlung>/);
  });

  await test('the other blocks are edited through their forms', async (t, { open }) => {
    const { page, press, enter, saved, sees } = await open();
    await press('Alt+2');
    await page.getByLabel('Stay data: Discharge', { exact: true }).selectText();
    await enter('11.5.26 9');
    await sees('5 days');
    await press('Alt+5', 'Tab', 'Enter');
    await enter('J02AC04');
    const expected = withChanges(
      spigesDocument(),
      ['2026050810', '2026051109'],
      ['"K358"/>', '"K358"/>\n      <Medikament medi_id="1" medi_atc="J02AC04"/>'],
    );
    t.equal(await saved(), expected);
  });

  await test('a date that is not understood is said so, also in the review', async (t, { open }) => {
    const { press, type, saved, sees } = await open({ data: hip });
    await press('Alt+b', 'ArrowUp', 'Tab', 'Tab');
    await type('31.4.26');
    await press('Control+Enter');
    await sees('One entry was not understood');
    await press('Escape');
    await sees('A date such as 7.1.26');
    t.equal(await saved(), hip);
  });

  await test('Enter ahead of the search takes the first match when it comes', async (t, { open, context }) => {
    const { addDiagnosis, diagnoses } = await open();
    const held = Promise.withResolvers();
    await context.route('**/codes?*', (route) => held.promise.then(() => route.continue()).catch(() => {}));
    await addDiagnosis('E78.0');
    t.same(await diagnoses(), ['K35.8', 'E78.0'], 'a code does not wait');
    await addDiagnosis('pneumococcal');
    held.resolve();
    t.equal(await until('the match is added', async () => (await diagnoses())[2]), 'J13');
  });

  await test('keys that come faster than the page paints are all counted', async (t, { open }) => {
    const { page, press, type, matches, diagnoses } = await open();
    await press('Alt+d');
    await type('I');
    const offered = await matches();
    const keys = ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowDown', 'Enter'];
    // A busy browser hands over waiting keys before it runs anything else; only from inside can a test do the same.
    await page.evaluate(async (pressed) => {
      for (const key of pressed) {
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
        await Promise.resolve();
      }
    }, keys);
    t.same(await diagnoses(), ['K35.8', offered[3]]);
  });

  await test('the highlighted match is scrolled into sight', async (t, { open }) => {
    const { page, press, type, matches } = await open();
    await press('Alt+d');
    await type('I');
    await matches();
    await press('PageDown', 'PageDown');
    t.ok(
      await until('the list has scrolled', () =>
        page.locator('.matches:not([hidden]) ul').evaluate((list) => list.scrollTop),
      ),
    );
  });

  await test('the mouse does what the keys do', async (t, { open }) => {
    const { page, button, diagnoses } = await open();
    await page.getByLabel('Add diagnosis').fill('pneumococcal');
    await page.getByRole('option', { name: /^J13 / }).click();
    await button('Diagnosis 2: Make principal').click();
    t.same(await diagnoses(), ['J13', 'K35.8']);
    await page.getByRole('button', { name: /^Warning Diagnosis 2/ }).click();
    await page.locator('select:focus').selectOption('yes');
    await button('Diagnosis 1: Remove').click();
    const log = page.getByRole('complementary', { name: 'Changes' });
    t.ok(await until('the log has followed', async () => /K35\.8.*empty → yes$/.test(await log.textContent())));
    await button('Undo').click();
    t.same(await diagnoses(), ['J13', 'K35.8']);
  });

  await test('the sample catalogue is marked, and calls no code unknown', async (t, { open }) => {
    const session = await open({ data: hip });
    await session.sees('Sample catalogue');
    await session.addDiagnosis('Q89.3');
    t.same(await session.findings(), ['warning, Rule 1644']);
  });

  await test('Apply with an open error asks first, and is not blocked', async (t, { open }) => {
    const session = await open({ data: hip });
    const { press, enter, focused, sees } = session;
    await press('Alt+b', 'ArrowUp', 'Tab', 'Tab');
    await enter('1.6.26');
    await press('Control+Enter');
    await sees(/errors? (is|are) still open/);
    t.match(await session.dialog.textContent(), 'Start 20.04.2026 09:30 → 01.06.2026');
    await press('Enter');
    t.equal(await focused(), 'Procedure 2: Start', 'a plain Enter leads to the error');
    await press('Control+Enter');
    await session.button('Apply anyway').click();
    t.equal((await session.webhook()).result_data, withChanges(hip, ['202604200930', '20260601']));
  });

  await test('Discard asks only when there are changes', async (t, { open }) => {
    const untouched = await open();
    await untouched.button('Discard').click();
    t.equal((await untouched.webhook()).event_type, 'case.discarded');

    const session = await open();
    await session.addDiagnosis('E78.0');
    await session.press('Alt+q');
    await session.sees('Discard your changes?');
    await session.press('Enter');
    t.equal((await hospital.call('GET', `/${session.sessionId}`)).body.status, 'ACTIVE');
    await session.press('Alt+q', 'Tab', 'Enter');
    await session.sees('Session closed');
    t.match(await session.webhook(), { event_type: 'case.discarded', result_data: undefined });
  });

  await test('the case list is searched and filtered', async (t, { open }) => {
    const { page, press, enter, type, button } = await open({ data: sample('two-sites') });
    const listed = () => page.locator('.case-id').allTextContents();
    await press('Alt+l');
    await type('10000012 14.5.26');
    t.same(await listed(), ['260340', '260341']);
    await enter(' z38.0');
    await enter('Z38.1');
    await page.getByRole('searchbox').clear();
    await button('Changed').click();
    t.same(await listed(), ['260341']);
  });

  await test('the focus stays in sight in a small frame', async (t, { open }) => {
    const { page, addDiagnosis, ready } = await open({ data: hip });
    await page.setViewportSize({ width: 800, height: 500 });
    await addDiagnosis('E78.0 J13 I48.0 Z92.1');
    await ready();
    const isInSight = () => {
      const { x, y, height } = document.activeElement.getBoundingClientRect();
      return document.elementFromPoint(x + 5, y + height / 2) === document.activeElement;
    };
    t.ok(await until('the field is in sight', () => page.evaluate(isInSight)));
  });

  await test(
    'the language follows the locale, and a switch is remembered',
    async (t, { open }) => {
      const { page, button, sees } = await open({ data: hip });
      await sees('Cas 260214');
      await button('IT').click();
      await page.reload();
      await sees('Caso 260214');
      t.equal(await page.locator('html').getAttribute('lang'), 'it-CH');
    },
    { locale: 'fr-CH' },
  );
});
