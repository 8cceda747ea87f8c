import t from 'tap';
import { caseXml } from '../../packages/spiges/test/support/cases.ts';
import { ICD_FILE, INDEX_FILES, icdRow } from '../../packages/spiges/test/support/catalogue-files.ts';
import { documentOf } from '../../packages/spiges/test/support/documents.ts';
import { catalogueCalls } from '../catalogues/support.ts';
import { skipWithoutChromium } from '../support/browser.ts';
import { startDesk, withChanges } from './support/desk.ts';

const stay = (Diagnose, Behandlung = []) =>
  caseXml({ Administratives: [{ austrittsdatum: '2026050810' }], Diagnose, Behandlung });
const diagnoses = (...codes) => codes.map((diagnose_kode, index) => ({ diagnose_id: index + 1, diagnose_kode }));

await t.test('entering codes', { skip: skipWithoutChromium }, async (t) => {
  const { stack, hospital, test } = await startDesk(t);
  const { load } = await catalogueCalls(stack);
  await load('icd/2024/de', ICD_FILE + icdRow({ code: 'O994', title: 'Herzinfarkt, schwanger' }));
  await load('icd/2024/de/index', INDEX_FILES.alphabet);

  await test('a term of the index adds its codes, linked, once, and as one step', async (t, { open }) => {
    const coder = await open({ data: documentOf(stay(diagnoses('I210'))) });
    await coder.press('Alt+d');
    await coder.type('dreifaches ubel');
    t.strictSame(await coder.matches(), ['I21.1']);
    await coder.sees('Dreifaches Übel');
    await coder.sees('+ N08.3*');
    await coder.press('Enter');
    await coder.addDiagnosis('dreifaches');
    await coder.frame.locator('.matches:not([hidden])').waitFor({ state: 'detached' });
    t.strictSame(await coder.diagnoses(), ['I21.0', 'I21.1', 'N08.3', 'Z37.0']);
    t.match(
      await coder.saved(),
      /"I211" ?\/>.*"N083" diagnose_zusatz="I211" ?\/>.*"Z370" diagnose_zusatz="I211" ?\/>/s,
    );

    await coder.type('herzinfarkt');
    t.equal((await coder.matches())[0], 'O99.4', 'the case is now one of birth, so the obstetric code leads');
    await coder.press('Escape', 'Control+z');
    t.strictSame(await coder.diagnoses(), ['I21.0']);
    await coder.type('herzinfarkt');
    t.equal((await coder.matches()).filter((code) => code.includes('.')).at(-1), 'O99.4');
  });

  await test('one action respells every dotted code of the document, and nothing else', async (t, { open }) => {
    const linked = { diagnose_id: 2, diagnose_kode: 'n08.3*', diagnose_zusatz: 'I21.1+' };
    const first = stay([...diagnoses('I21.1'), linked]);
    const second = stay(diagnoses('I210', 'n. b.?'), [{ behandlung_id: 1, behandlung_chop: '81.51.11' }]);
    const data = documentOf(first + second.replace('fall_id="1"', 'fall_id="2"'));
    const coder = await open({ data });
    await coder.button('Respell all 4 dotted codes in the document').press('Enter');
    const changes = [
      ['"I21.1"', '"I211"'],
      ['n08.3*', 'N083'],
      ['I21.1+', 'I211'],
      ['81.51.11', '815111'],
    ];
    t.equal(await coder.saved(), withChanges(data, ...changes));
    t.equal(await coder.frame.locator('.respell-all').count(), 0);
  });

  await test("the language starts from the token's locale, until the coder chooses one", async (t, { open }) => {
    async function languageFor(locale) {
      const coder = await open({}, hospital, { token: await hospital.realm.token({ locale }) });
      return { coder, language: await coder.frame.locator('html').getAttribute('lang') };
    }
    t.equal((await languageFor('rm')).language, 'en-CH', "the browser's, where we do not speak it");
    const { coder, language } = await languageFor('fr_CH');
    t.equal(language, 'fr-CH');
    await coder.button('IT').click();
    t.equal((await languageFor('fr')).language, 'it-CH');
  });
});
