import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { SaxesParser } from 'saxes';
import t from 'tap';
import { checkCase } from '../src/checks/index.ts';
import { endOfPlainElements } from '../src/document/plain-elements.ts';
import { startScan } from '../src/document/scan.ts';
import { createSource } from '../src/document/source.ts';
import { BLOCK_NAMES, readCase, replaceCases, SpigesError, scanDocument, setAttributes } from '../src/index.ts';
import { CLEAN, FORMS } from './support/documents.ts';
import { anyEdit, applyEdit } from './support/edits.ts';
import { damaged, holds, metBoth } from './support/fuzz.ts';
import { blocksOf, caseTexts, thrownBy } from './support/plain.ts';

const anyForm = fc.constantFrom(...Object.values(FORMS)).map((write) => write(CLEAN));
const edits = fc.array(anyEdit, { maxLength: 25, size: 'max' });

/** The names of a case's children, read with namespaces, so that an unbound prefix is an error. */
function childNames(xml, caseIndex) {
  const cases = [];
  const parser = new SaxesParser({ xmlns: true });
  let depth = 0;
  parser.on('opentag', ({ local, attributes, uri }) => {
    if (++depth === 3 && attributes.fall_id) cases.push([]);
    if (depth === 4 && BLOCK_NAMES.includes(local) && uri !== 'urn:k') cases.at(-1).push(local);
  });
  parser.on('closetag', () => depth--);
  parser.write(xml.trimStart()).close();
  return cases[caseIndex];
}

t.test('setting every attribute to the value it has gives the identical text', async (t) => {
  const property = fc.property(anyForm, fc.constantFrom(...BLOCK_NAMES), (xml, block) => {
    const [fall] = caseTexts(xml);
    for (const [index, { attributes }] of readCase(fall).blocks[block].entries()) {
      assert.equal(setAttributes(fall, { block, index }, attributes), fall);
    }
    assert.equal(replaceCases(xml, scanDocument(xml), new Map()), xml);
  });
  await holds(t, property, 300);
});

t.test('any run of edits reads back as what was meant, and leaves the rest as it was', async (t) => {
  const property = fc.property(anyForm, fc.nat(1), edits, (xml, index, steps) => {
    const outline = scanDocument(xml);
    const before = caseTexts(xml)[index];
    const meant = blocksOf(before);
    const after = steps.reduce((fall, step) => applyEdit(fall, meant, step), before);
    const result = replaceCases(xml, outline, new Map([[index, after]]));

    assert.deepEqual(blocksOf(caseTexts(result)[index]), meant);
    assert.equal(result, xml.slice(0, outline.cases[index].start) + after + xml.slice(outline.cases[index].end));
    const names = childNames(result, index);
    assert.deepEqual(
      names,
      names.toSorted((a, b) => BLOCK_NAMES.indexOf(a) - BLOCK_NAMES.indexOf(b)),
    );
    const foreign = /<!--.*?-->|<Extra>.*?<\/Extra>|<k:.*?\/>/g;
    assert.deepEqual(after.match(foreign), before.match(foreign));
  });
  await holds(t, property, 500);
});

const TOKENS = [
  ...'<>/"\'&=: \r\n\t\0\uD800\uFEFF\u0085\u00A0\u2028',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  '<?a?>',
  '&#x0;',
]
  .concat(['<Fall fall_id="9"/>', '</Fall>', '<Diagnose/>', '<Behandlung></Behandlung>', '<Operierende/>', '<a/>'])
  .concat([' xmlns=""', ' xmlns:sg="x"', ' constructor="1"', '<!DOCTYPE a>', '-1', '1e999']);
const damagedDocument = damaged(
  Object.values(FORMS).map((write) => write(CLEAN)),
  TOKENS,
);

const outcomeOf = (scan) => {
  const error = thrownBy(scan);
  return error ? { ...error, message: error.message } : scan();
};

function scanInPieces(pieces) {
  const cases = [];
  const scan = startScan(createSource(), { onCase: (span) => cases.push(span) });
  for (const piece of pieces) scan.write(piece);
  return { entId: scan.end(), cases };
}

t.test('skimming gives the outline, or the error and its place, that the parser alone gives', async (t) => {
  const nested = (levels) => `${'<a>'.repeat(levels)}<b/>${'</a>'.repeat(levels)}</Fall>`;
  const texts = [
    ...Object.values(FORMS).map((write) => write(CLEAN)),
    ...[28, 29].map((levels) => CLEAN.replace('</Fall>', nested(levels))),
    CLEAN.replace('</Fall>', '<a Aa="1" BB="2" b="c=\'d\'"/></Fall>'),
    CLEAN.replace('</Fall>', '<Personenidentifikatoren/></Fall>'),
    CLEAN.replace('</Fall>', `${'\n<Rechnung rech_id="1" rech_menge="2"/>'.repeat(20)}</Fall>`),
  ];
  const line = '<a b="1" c.d="2" cxd="3"/>';
  for (const [right, wrong] of [
    ['c.d', 'cxd'],
    ['c.d', 'c<d'],
    ['2', '<'],
    ['2', '&'],
    ['2', '\x01'],
    ['2', '"'],
    ['/>', '>'],
  ]) {
    const xml = CLEAN.replace('</Fall>', `${line.repeat(3)}${line.replace(right, wrong)}</Fall>`);
    t.match(
      outcomeOf(() => scanDocument(xml)),
      { code: 'MALFORMED_XML' },
      `after three alike, one with ${JSON.stringify(wrong)}`,
    );
  }
  const tokens = [...TOKENS, ...'\x01\x0B\x1F\uFFFE\uFFFF1-.', ' diagnose_id="1"', '\nabc_fall=""', '&amp;', '&a;'];
  const property = fc.property(damaged(texts, tokens), (xml) => {
    assert.deepEqual(
      outcomeOf(() => scanDocument(xml)),
      outcomeOf(() => scanInPieces([xml])),
    );
  });
  await holds(t, property, 20_000);
  t.equal(endOfPlainElements(CLEAN, CLEAN.indexOf('\n      <Admin')), CLEAN.indexOf('\n      <Behandlung'));
});

t.test('a document in pieces gives the outline, or the error and its place, that it gives whole', async (t) => {
  const property = fc.property(damagedDocument, fc.integer({ min: 1, max: 90 }), (xml, size) => {
    const whole = outcomeOf(() => scanDocument(xml));
    // These are looked for in a whole piece before it is parsed, so a shorter piece may show another fault first.
    fc.pre(
      !['INVALID_CHARACTER', 'BASE64', 'ESCAPED_XML', 'DOCTYPE'].includes(whole.code) && xml.trim().startsWith('<'),
    );
    const pieces = xml.match(new RegExp(`.{1,${size}}`, 'gsu'));
    const inPieces = outcomeOf(() => scanInPieces(pieces));
    // The parser notices stray text at the end of the piece that holds it.
    if (/outside of root/.test(whole.message)) assert.equal(inPieces.code, whole.code);
    else assert.deepEqual(inPieces, whole);
  });
  await holds(t, property, 3000);
});

t.test('a damaged document is refused by name, or else can be read, checked and edited', async (t) => {
  const seen = { accepted: 0, refused: 0 };
  const property = fc.property(damagedDocument, fc.array(anyEdit, { maxLength: 6 }), (xml, steps) => {
    const error = thrownBy(() => scanDocument(xml));
    seen[error ? 'refused' : 'accepted']++;
    if (error) {
      assert.ok(error instanceof SpigesError, error);
      assert.doesNotMatch(error.message, /E1120|\bF-1|Zürich|7601|diagnose_/);
      return;
    }
    const outline = scanDocument(xml);
    const falls = caseTexts(xml).map((fall, index) => {
      assert.equal(readCase(fall).fallId, outline.cases[index].fallId);
      checkCase(readCase(fall), { icd: null, chop: null });
      return steps.reduce((before, step) => {
        const meant = blocksOf(before);
        const after = applyEdit(before, meant, step);
        const shape = (blocks) => Object.values(blocks).map((list) => list.map((block) => block.surgeons.length));
        assert.deepEqual(shape(blocksOf(after)), shape(meant));
        return after;
      }, fall);
    });
    assert.deepEqual(caseTexts(replaceCases(xml, outline, new Map(falls.entries()))), falls);
  });
  await holds(t, property, 3000);
  metBoth(t, seen, 1 / 10);
});
