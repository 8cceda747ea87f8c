import { readFileSync } from 'node:fs';
import t from 'tap';
import { caseXml } from '../../packages/spiges/test/support/cases.ts';
import { documentOf } from '../../packages/spiges/test/support/documents.ts';
import { call, startStack } from '../support/stack.ts';

const SOUND = readFileSync(new URL('../../examples/spiges/appendicitis.xml', import.meta.url), 'utf8');
const stack = await startStack(t, { workers: 0 });
const hospital = await stack.addHospital();
const check = async (body, { coder } = hospital) =>
  (await call(`${stack.url}/api/v1/coding/check`, { method: 'POST', token: coder, body })).body;
const reasons = ({ notChecked }) => notChecked.map(({ reason }) => reason);
const rules = ({ findings }) => findings.map(({ rule }) => rule);

await t.test('an empty list of findings comes with what was not checked', async (t) => {
  const answer = await check({ data: SOUND.replaceAll('202603', '202703').replace('K3530', 'Q9999'), language: 'fr' });
  t.strictSame(answer.cases[0].findings, []);
  t.strictSame(reasons(answer.cases[0]), ['no-icd-catalogue', 'no-chop-catalogue']);
  t.match(answer.cases[0].notChecked[0].message, /pas été vérifiés/);
  t.strictSame(reasons(answer), ['partial-submission']);
});

await t.test('errors come first, then the groups; what lies outside the cases has a line', async (t) => {
  const data = SOUND.replace(' diagnose_poa="2"', '')
    .replace('tarif=', 'tariff=')
    .replace('</Standort>', '<Extra/></Standort>');
  const answer = await check({ data, fullSubmission: true });
  t.strictSame(rules(answer.cases[0]), ['format-attribute', 1662, 1643, 1644, 1449, 1447]);
  t.match(answer.cases[0].findings[0], {
    group: 'stay',
    meant: 'tarif',
    field: { block: 'Administratives', index: 0 },
  });
  t.match(answer.findings, [{ rule: 'format-element', element: 'Extra', line: SOUND.split('\n').length - 2 }]);
  t.strictSame(answer.notChecked, []);
  t.ok((await hospital.open({ data })).redirectUrl, 'a session is still created for it');
});

await t.test('a profile mutes rules, and the answer says so', async (t) => {
  const quiet = await stack.addHospital({ mutedRules: [1662, 'format-attribute'] });
  const data = SOUND.replace('tarif=', 'tariff=');
  for (const padding of ['', ' '.repeat(200_000)]) {
    const answer = await check({ data: data + padding }, quiet);
    t.strictSame(rules(answer.cases[0]), []);
    t.match(answer.notChecked.at(-1), { reason: 'muted-rules', message: /1662, format-attribute/ });
  }
  t.strictSame(rules((await check({ data })).cases[0]), ['format-attribute', 1662], 'not for another hospital');
});

await t.test('a document with few findings on coding is answered, however many others it has', async (t) => {
  const sparse = caseXml({ Administratives: [{ abc_fall: 'A' }], Psychiatrie: [{}] });
  const answer = await check({ data: documentOf(sparse.repeat(6000)) });
  t.equal(answer.cases.length, 6000);
  t.ok(answer.cases[0].findings.length > 40);
  t.strictSame(rules(answer.cases.at(-1)), [1642]);
  t.equal(reasons(answer).at(-1), 'too-many-findings');
});
