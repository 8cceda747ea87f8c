import { join } from 'node:path';
import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { sample, startDesk, withChanges } from './support/desk.ts';

const { SCREENSHOT_DIR } = process.env;
const SOUND = sample('appendicitis');

const THIRTY_FINDINGS = withChanges(
  sample('hip-fracture')
    .replaceAll(' diagnose_poa="2"', '')
    .replace(
      / (liegeklasse|versicherungsklasse|einw_instanz|tarif|grundversicherung|wohnort_medstat|hauptleistungsstelle)="\w+"/g,
      '',
    ),
  ['"I1090" diagnose_poa="1"', '"I1090"'],
  ['geschlecht="2"', 'geschlecht="7" beatmung="5" nems="40" chlz=""'],
  ['nationalitaet=', 'nationalitat='],
  ['austrittsentscheid="1"', 'austrittsentscheid="5"'],
  ['"815222"', '"81.52.22"'],
  ['202604200930', '202605200930'],
  [
    '</Fall>',
    `<Patientenbewegung episode_id="1" episode_art="3" episode_beginn="2026042010" episode_ende="2026042018"/>
    <Rechnung rech_id="1" rech_kostentraeger="0" rech_betrag="0" rech_tariftyp="010" rech_basispreis="980" rech_ext_faktor="1"/></Fall>`,
  ],
);

await t.test('findings in the page', { skip: skipWithoutChromium }, async (t) => {
  const { stack, test } = await startDesk(t);

  await test('thirty are grouped, and F8 keeps the one visited in sight', async (t, { open }) => {
    const session = await open({ data: THIRTY_FINDINGS });
    const { page, press, focused } = session;
    t.equal((await session.findings()).length, 30);
    t.same(await page.locator('.findings h3').allTextContents(), [
      'Coding · 6',
      'Stay · 19',
      'Costs and invoices · 5',
      'Not checked',
    ]);
    t.equal(await page.locator('.summary-main').first().textContent(), 'Sex 7, 84 years');
    await press(...Array(8).fill('F8'));
    t.equal(await focused(), 'Stay data: Referred by');
    for (const viewport of [
      { width: 800, height: 600 },
      { width: 1440, height: 900 },
    ]) {
      await page.setViewportSize(viewport);
      await press('F8', 'Shift+F8');
      const isInSight = (item) => {
        const { x, y } = item.getBoundingClientRect();
        return item.contains(document.elementFromPoint(x + 20, y + 4));
      };
      t.ok(await page.locator('.finding[data-visited="true"]').evaluate(isInSight), `at ${viewport.width} px`);
      if (SCREENSHOT_DIR)
        await page.screenshot({ path: join(SCREENSHOT_DIR, `thirty-findings-${viewport.width}.png`) });
    }
  });

  await test('one fault in many invoices is listed once, and counted in full', async (t, { open }) => {
    const invoice = (id) => `<Rechnung rech_id="${id}" rech_kostentraeger="1" rech_tariftyp="010" rech_betrag="" />`;
    const withInvoices = (...ids) => withChanges(SOUND, ['</Fall>', `${ids.map(invoice).join('')}</Fall>`]);
    const ofOne = await (await open({ data: withInvoices(1) })).findings();
    const { findings, page, sees } = await open({ data: withInvoices(1, 2, 3) });
    t.same(await findings(), ofOne);
    await sees('Invoice 1 and 2 more');
    const counts = await page.locator('.findings-state .count').allTextContents();
    t.equal(
      counts.reduce((sum, text) => sum + Number(/\d+/.exec(text)), 0),
      3 * ofOne.length,
    );
  });

  await test('what is muted or not checked is said', async (t, { open }) => {
    const quiet = await stack.addHospital({ mutedRules: [1662] });
    const session = await open({ data: withChanges(SOUND, [' tarif="1"', '']) }, quiet);
    const { sees, press } = session;
    t.same(await session.findings(), []);
    await sees('Partly checked');
    await sees('These rules are muted: 1662.');
    await sees('The codes were not checked against ICD-10-GM');
    await press('Alt+7');
    await sees('Whether costs and invoices are present was not checked');
  });

  await test('a misspelt attribute is mended by its button, and the length follows the tariff', async (t, { open }) => {
    const session = await open({ data: withChanges(SOUND, ['tarif="1"', 'Tarif="5"']) });
    const { button, saved, page } = session;
    const length = () => page.locator('.summary-main').last().textContent();
    t.equal(await length(), '3 days');
    await button('Correct the name').click();
    t.equal(await length(), '4 days');
    t.same(await session.findings(), ['error, Rule 1641']);
    t.match(await saved(), 'austritt_behandlung="2" tarif="5"/>');
  });

  await test('a case number that is used twice is reported at the second case', async (t, { open }) => {
    const session = await open({ data: SOUND.replace(/<Fall.*<\/Fall>/s, '$&$&') });
    const { press, addDiagnosis } = session;
    await press('Enter');
    t.same(await session.findings(), []);
    await press('Alt+PageDown');
    await addDiagnosis('J13');
    t.same(await session.findings(), ['warning, Rule 1644', 'error, Rule 755']);
  });

  await test('a language is fetched when it is chosen, or once the connection is back', async (t, {
    open,
    context,
  }) => {
    const fetched = [];
    context.on('request', (request) => request.url().endsWith('.json') && fetched.push(request.url()));
    const { button, sees, page } = await open({ data: withChanges(SOUND, [' tarif="1"', '']) });
    t.equal(fetched.length, 2, 'the page’s texts and the wording, in one language');
    await context.setOffline(true);
    await Promise.all([
      page.waitForEvent('requestfailed', (request) => request.url().endsWith('.json')),
      button('DE').click(),
    ]);
    await sees('Tariff: this is missing.');
    await context.setOffline(false);
    await sees('Tarif: Die Angabe fehlt.');
  });
});
