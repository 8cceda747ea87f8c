import t from 'tap';
import { referenceFile, withReferenceData } from '../../packages/spiges/test/support/reference-data.ts';
import { skipWithoutChromium } from '../support/browser.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { call } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { loadRealCatalogues, startDesk, withChanges } from './support/desk.ts';

const MAX_DOCUMENT_CHARS = 5_242_880;
// biome-ignore format: one table
const USUAL_ANSWERS = {
  einw_instanz: '3', austritt_behandlung: '2', nationalitaet: 'CHE', wohnort_medstat: 'LU01', tarif: '1',
  grundversicherung: '1', liegeklasse: '1', versicherungsklasse: '1', hauptleistungsstelle: 'M100',
};

await t.test('with the real catalogues', { skip: skipWithoutChromium || withReferenceData.skip }, async (t) => {
  const { stack, hospital, test } = await startDesk(t);
  await loadRealCatalogues(stack);

  await test('six cases are coded by keyboard alone until no error is left', async (t, { open }) => {
    const data = referenceFile('spiges/spiges_testdata_v15.xml').toString();
    const session = await open({ data });
    const { page, press, type, enter, matches } = session;
    const errors = async () => (await session.findings()).filter((finding) => finding.startsWith('error'));
    const nextFinding = () => session.ready().then(() => press('F8'));

    async function choose(code) {
      const position = (await matches()).indexOf(code);
      t.ok(position >= 0, `${code} is offered`);
      await press(...Array(position).fill('ArrowDown'), 'Enter');
    }

    async function refine(code) {
      await nextFinding();
      await press('Enter');
      await choose(code);
    }

    const focusedId = () => page.evaluate(() => document.activeElement.id);
    const typed = [];

    /** Types into a field, or picks the entry of a list by its number. */
    async function give(value) {
      typed.push((await focusedId()).split('-').at(-1));
      if (await page.locator('select:focus').count()) await type(value);
      else await enter(value);
    }

    /** Steps from finding to finding, and answers each field once. */
    async function mendStay(particular = {}) {
      const answers = { ...USUAL_ANSWERS, ...particular };
      for (let step = 0; step < 60 && (await errors()).length > 0; step++) {
        await nextFinding();
        const attribute = (await focusedId()).split('-').at(-1);
        if (answers[attribute]) await give(answers[attribute]);
        delete answers[attribute];
      }
    }

    async function nextCase(key = 'Alt+PageDown') {
      t.same(await errors(), [], await page.locator('.case-title h2').textContent());
      await press(key);
    }

    await press('Enter');
    t.equal((await errors()).length, 14);
    await refine('I21.40');
    await refine('I50.01');
    await refine('E11.90');
    await refine('00.66.21');
    await nextFinding();
    await session.sees('must be written in capitals');
    await press('Enter', 'Tab', 'Tab');
    await enter('7.1.26 15:30');
    await nextFinding();
    t.equal(await session.focused(), 'Add procedure', 'a missing code leads to the field that adds one');
    await enter('99.b7.12');
    await nextFinding();
    await enter('8.1.');
    await mendStay({
      austritt_aufenthalt: '0',
      austritt_behandlung: '0',
      nems: '150',
      schwere_score: '61',
      art_score: 'S',
    });
    await nextCase();

    await press('Alt+b', 'ArrowUp');
    await type('hueft totalendoprothese erstimplantation');
    await choose('81.51.11');
    await nextFinding();
    await press('1');
    // A hip is not replaced in psychiatry.
    await press('Alt+2');
    for (let step = 0; step < 40 && !(await focusedId()).endsWith('hauptleistungsstelle'); step++) await press('Tab');
    await give('M200');
    await mendStay();
    await nextCase();

    await nextFinding();
    await press('Alt+3', 'Tab', 'Tab');
    await enter('3.25');
    await mendStay({
      aufnahmegewicht: '3450',
      missbildungen: '0',
      ...Object.fromEntries(
        ['schwanger', 'lebendgeburten', 'fehlgeburten', 'abbrueche'].map((name) => [`vorh_${name}`, '0']),
      ),
    });
    await nextCase('Alt+n');

    await refine('I10.90');
    await mendStay({ austrittsdatum: '9.7.26 10', austrittsentscheid: '1', austritt_aufenthalt: '1' });
    await nextCase();

    await nextFinding();
    await type('mamma exzision lokal');
    await choose('85.28');
    await press('Tab', '2');
    await mendStay();
    await nextCase();

    await refine('I21.41');
    await refine('N17.91');
    await nextFinding();
    await enter('360811');
    await mendStay({ wiedereintritt_aufenthalt: '1', grund_wiedereintritt: '1' });
    t.same(await errors(), []);

    await press('Control+Enter');
    await session.sees('6 cases have changed');
    t.equal(await session.focused(), 'Apply', 'the review has no error to warn of');
    await press('Enter');
    await session.sees('The hospital system has the result');

    const expected = withChanges(
      data,
      ['"I214" diagnose_poa', '"I2140" diagnose_poa'],
      ['"I500"', '"I5001"'],
      ['"E119"', '"E1190"'],
      ['"00.66"', '"006621"'],
      [
        '"89.65"/>',
        `"8965" behandlung_beginn="202601071530"/>
      <Behandlung behandlung_id="3" behandlung_chop="99B712" behandlung_beginn="20260108"/>`,
      ],
      [
        '"815113" behandlung_beginn="202602030930"',
        '"815111" behandlung_beginn="202602030930" behandlung_seitigkeit="1"',
      ],
      ['geburtszeit="0310"', 'geburtszeit="0325"'],
      ['"I10"', '"I1090"'],
      ['"85.21" behandlung_beginn="202604010900"', '"8528" behandlung_beginn="202604010900" behandlung_seitigkeit="2"'],
      ['"I214"', '"I2141"'],
      ['"N179"', '"N1791"'],
      ['"36.06"', '"360811"'],
    );
    const { result_data } = await session.webhook();
    const lessTyped = (xml) => xml.replace(new RegExp(`\\s(${typed.join('|')})="[^"]*"`, 'g'), '');
    t.equal(lessTyped(result_data), lessTyped(expected), 'nothing else has changed');
    t.match(result_data, 'austrittsentscheid="5" austritt_aufenthalt="0"');
    t.match(result_data, 'austrittsdatum="2026070910"');
    const check = { method: 'POST', token: hospital.coder, body: { data: result_data } };
    const { cases } = (await call(`${stack.url}/api/v1/coding/check`, check)).body;
    t.same(
      cases.map(({ findings }) => findings.filter(({ severity }) => severity === 'error').length),
      [0, 0, 0, 0, 0, 0],
      'the server agrees',
    );
  });

  await test('the catalogue is browsed from a heading down to a code, with its notes', async (t, { open }) => {
    const { press, type, dialog, procedures, focused } = await open();
    await press('Alt+b');
    await type('47.0');
    await press('Alt+k');
    const child = dialog.getByRole('button', { name: /^47\.01 / });
    await child.waitFor();
    await dialog.locator('[data-kind="exclusion"]').first().waitFor();
    await until('the first code below has the focus', async () => (await focused()).startsWith('47.00'));
    await press('ArrowDown', 'Enter');
    await until('the code can be used', async () => (await focused()) === 'Use 47.01');
    await press('Enter');
    t.same(await procedures(), ['47.01']);
    t.equal(await focused(), 'Add procedure');
  });

  await test('the last case of a document at the size limit is edited', async (t, { open }) => {
    const idOf = (index) => `C${String(index).padStart(6, '0')}`;
    const count = Math.floor((MAX_DOCUMENT_CHARS - 300) / (spigesCase(idOf(0)).length + 5));
    const data = spigesDocument(Array.from({ length: count }, (_, index) => spigesCase(idOf(index))).join('\n    '));
    const last = idOf(count - 1);
    const session = await open({ data });
    const { page, press, enter } = session;
    const saves = [];
    page.on('request', (request) => request.method() === 'PUT' && saves.push(request.postDataJSON().xml));

    await press('End', 'Enter');
    await session.sees(`Case ${last}`);
    t.ok((await page.getByRole('listbox', { name: 'Cases' }).getByRole('option').count()) < 40, `of ${count} rows`);
    await enter('K35.30');
    await press('Alt+l');
    await enter(idOf(count - 2));
    await session.sees(`Case ${idOf(count - 2)}`);
    await press('Control+Enter');
    await session.dialog.locator('.primary').click();

    const { result_data } = await session.webhook();
    t.ok(result_data === withChanges(data, [spigesCase(last), spigesCase(last, 'K3530')]), 'only that code differs');
    t.same([...new Set(saves)], [spigesCase(last, 'K3530')], 'only that case was sent');
  });
});
