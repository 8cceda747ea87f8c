import t from 'tap';
import { skipWithoutChromium } from '../support/browser.ts';
import { sample, startDesk } from './support/desk.ts';

const CODES = Array.from({ length: 130 }, (_, index) => `K${201 + index}`);
const FAULTY_ROW = 90;

const rows = CODES.map(
  (code, index) =>
    `<Diagnose diagnose_id="${index + 1}" diagnose_kode="${code}"${index === FAULTY_ROW ? '' : ' diagnose_poa="1"'}/>`,
);
const data = sample('appendicitis').replace(/<Diagnose.*<Diagnose[^>]*>/s, rows.join('\n      '));
const codesIn = (xml) => xml.match(/(?<=diagnose_kode=")\w+/g);

await t.test('a long list has fields only where the coder is', { skip: skipWithoutChromium }, async (t) => {
  const { test } = await startDesk(t);

  await test('the keys reach every row', async (t, { open }) => {
    const { page, press, enter, focused, findings, diagnoses, saved } = await open({ data });
    t.ok((await diagnoses()).length < 40);
    t.equal(await page.getByText('K32.0').count(), 1, 'the others stand as text');

    await press('F8');
    t.equal(await focused(), 'Diagnosis 91: On admission');
    await press('2');
    t.same(await findings(), []);

    await press('Alt+d', ...Array(50).fill('ArrowUp'));
    t.equal(await focused(), 'Diagnosis 81: Code');
    await press(...Array(30).fill('Alt+ArrowUp'));
    t.equal(await focused(), 'Diagnosis 51: Code');
    await press('Alt+h', 'Alt+d');
    await enter('J13');
    t.same(codesIn(await saved()), [CODES[80], ...CODES.toSpliced(80, 1), 'J13']);
  });

  await test('a row that is scrolled to gets its fields, and what is being typed stays', async (t, { open }) => {
    const { page, type, press, saved } = await open({ data });
    await page.locator('#Diagnose-5-diagnose_kode').fill('');
    await type('D62');
    await page.locator('.plain-rows', { hasText: 'K27.0' }).scrollIntoViewIfNeeded();
    await page.locator('#Diagnose-69-diagnose_kode').waitFor();
    await press('Enter');
    await page.locator('.case-log').waitFor();
    await page.locator('.plain-rows', { hasText: 'K31.0' }).scrollIntoViewIfNeeded();
    await page.locator('#Diagnose-109-diagnose_zusatz').focus();
    await page.locator('#Diagnose-109-diagnose_zusatz').selectOption('D62');
    const xml = await saved();
    t.same(codesIn(xml), CODES.with(5, 'D62'));
    t.match(xml, /diagnose_kode="K310"[^>]* diagnose_zusatz="D62"/);
  });

  await test('a late answer does not take the coder back from further down', async (t, { open, context }) => {
    const { page, type, press, matches, ready } = await open({ data });
    let held = Promise.withResolvers();
    await context.route('**/catalogues/**', (route) => held.promise.then(() => route.continue()).catch(() => {}));
    const scrolled = () => page.locator('#section').evaluate((section) => section.scrollTop);
    const isFarDown = async () => {
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
      return (await scrolled()) > 1000;
    };
    const scrollAway = () => page.locator('#section').evaluate((section) => section.scrollTo(0, 2000));

    await page.locator('#Diagnose-5-diagnose_kode').fill('');
    await type('D62');
    await scrollAway();
    held.resolve();
    t.same(await matches(), ['D62']);
    t.ok(await isFarDown(), 'not the matches');

    held = Promise.withResolvers();
    await page.locator('#Diagnose-5-diagnose_kode').fill('J13');
    await scrollAway();
    await press('Enter');
    t.notOk(await isFarDown(), 'an edit does');
    await scrollAway();
    held.resolve();
    await ready();
    t.ok(await isFarDown(), 'nor the title');
  });
});
