import t from 'tap';
import * as spiges from '../src/index.ts';
import { CLEAN, NAMESPACE } from './support/documents.ts';
import { blocksOf, caseTexts, thrownBy } from './support/plain.ts';

const { addBlock, addSurgeon, makePrincipal, moveBlock, removeBlock, renumber, setAttributes } = spiges;
const [FALL] = caseTexts(CLEAN);
const FIRST = { block: 'Diagnose', index: 0 };
const diagnoses = (...rows) => `<Fall fall_id="1">${rows.map((row) => `<Diagnose ${row}/>`).join('')}</Fall>`;
const column = (fall, name) => blocksOf(fall).Diagnose.map(({ attributes }) => attributes[name]);

t.test('an attribute changes in place, however its tag is laid out', async (t) => {
  const fall = diagnoses(`note="diagnose_poa='9' >"\r\n\tdiagnose_poa = '2'  x="&#65;"`);
  t.equal(setAttributes(fall, FIRST, { diagnose_poa: '1', x: 'A' }), fall.replace("'2'", "'1'"));
  t.equal(setAttributes(fall, FIRST, { diagnose_poa: '' }), fall.replace("\r\n\tdiagnose_poa = '2'", ''));
});

t.test('a value stays text', async (t) => {
  const value = `"/><Diagnose a='&amp;\t\r\n$&`;
  t.strictSame(column(setAttributes(FALL, FIRST, { note: value }), 'note'), [value, undefined]);
});

t.test('diagnose_zusatz', async (t) => {
  const zusatz = (fall) => column(fall, 'diagnose_zusatz');
  t.strictSame(zusatz(setAttributes(FALL, FIRST, { diagnose_kode: 'E1121' })), [undefined, 'E1121'], 'follows an edit');
  t.strictSame(zusatz(removeBlock(FALL, FIRST)), [undefined], 'goes with its code');
  t.strictSame(zusatz(makePrincipal(FALL, 1)), ['E1120', undefined], 'is no rank');
  const twice = addBlock(FALL, 'Diagnose', { diagnose_kode: 'E1120' });
  t.strictSame(zusatz(removeBlock(twice, FIRST)), ['E1120', undefined], 'stays while the code is still in the case');
  const dotted = FALL.replaceAll('E1120', 'E11.20');
  t.equal(setAttributes(dotted, FIRST, { diagnose_kode: 'E1120' }), FALL, 'follows a corrected spelling');
});

t.test('ranks decide the order, not the place in the text', async (t) => {
  const fall = diagnoses('diagnose_id="7" k="c"', 'k="d"', 'diagnose_id="01" k="a"', 'diagnose_id="3" k="b"');
  t.strictSame(column(fall, 'k'), ['a', 'b', 'c', 'd']);
  t.equal(
    renumber(fall, 'Diagnose'),
    diagnoses('diagnose_id="3" k="c"', 'k="d" diagnose_id="4"', 'diagnose_id="01" k="a"', 'diagnose_id="2" k="b"'),
  );
  t.strictSame(column(makePrincipal(fall, 2), 'k'), ['c', 'a', 'b', 'd']);
  t.strictSame(column(makePrincipal(diagnoses('diagnose_id="2"'), 0), 'diagnose_id'), ['1']);
});

t.test('adding and then removing gives the first text again', async (t) => {
  t.equal(removeBlock(addSurgeon(FALL, 1, { op_gln: '1' }), { block: 'Behandlung', index: 1, surgeon: 0 }), FALL);
  t.equal(removeBlock(addBlock(FALL, 'Diagnose', { diagnose_kode: 'A' }, 0), FIRST), FALL);
  t.equal(removeBlock(addBlock(FALL, 'Psychiatrie', {}), { block: 'Psychiatrie', index: 0 }), FALL);
  t.equal(moveBlock(moveBlock(FALL, 'Behandlung', 0, 1), 'Behandlung', 1, 0), FALL);
});

t.test('an empty case gets its first block', async (t) => {
  t.equal(addBlock("<s:Fall a='1'/>", 'Diagnose', {}), "<s:Fall a='1'><s:Diagnose diagnose_id='1'/></s:Fall>");
  t.equal(addBlock('<Fall>\r\n\t\t</Fall>', 'Psychiatrie', {}), '<Fall>\r\n\t\t\t<Psychiatrie/>\r\n\t\t</Fall>');
});

t.test('a new block repeats a declaration that stands on its sibling alone', async (t) => {
  const sibling = `<n:Administratives xmlns:n="${NAMESPACE}"/>`;
  t.equal(
    addBlock(`<Fall>${sibling}</Fall>`, 'Neugeborene', {}),
    `<Fall>${sibling}<n:Neugeborene xmlns:n="${NAMESPACE}"/></Fall>`,
  );
});

t.test('an edit that cannot be made is refused by name', async (t) => {
  const refusals = [
    [() => removeBlock(FALL, { block: 'Diagnose', index: 2 }), /no Diagnose at index 2/],
    [() => removeBlock(FALL, { block: 'Behandlung', index: 1, surgeon: 0 }), /no Operierende/],
    [() => moveBlock(FALL, 'Diagnose', 0, -1), /index -1/],
    [() => addBlock(FALL, 'Diagnose', {}, 3), /index 3/],
    [() => addBlock(FALL, 'Administratives', {}), /at most one/],
    [() => setAttributes(FALL, FIRST, { 'a="1" b': '1' }), /name/],
    [() => setAttributes(FALL, FIRST, { xmlns: 'urn:other' }), /name/],
    [() => setAttributes(FALL, FIRST, { a: '\u0007' }), /character/],
    [() => setAttributes(FALL, FIRST, { a: '\uD800' }), /character/],
    [() => spiges.replaceCases(CLEAN, spiges.scanDocument(CLEAN), new Map([[2, FALL]])), /no case at index 2/],
  ];
  for (const [edit, message] of refusals) t.match(thrownBy(edit), { code: 'INVALID_EDIT', message });
});

t.test('codes and dates', async (t) => {
  t.strictSame([' i21.0 ', 'B95.0!', 'E11.20†', '47.0-'].map(spiges.normalizeCode), ['I210', 'B950', 'E1120', '470']);
  t.strictSame(
    [spiges.formatCode('icd', 'I2140'), spiges.formatCode('chop', '81511'), spiges.formatCode('chop', '00.66')],
    ['I21.40', '81.51.1', '00.66'],
  );
  t.strictSame(spiges.parseMoment('202402290005'), { date: '2024-02-29', hour: 0, minute: 5 });
  for (const bad of ['20260229', '20261301', '2026010724', '2026-01-07', ''])
    t.equal(spiges.parseMoment(bad), undefined);
  const dateOf = (fall) => spiges.catalogueDate(spiges.readCase(fall));
  t.strictSame([FALL, FALL.replace('austrittsdatum', 'x'), '<Fall/>'].map(dateOf), ['2026-01-12', '2026-01-07', null]);
});
