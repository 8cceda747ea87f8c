import t from 'tap';
import * as spiges from '../src/index.ts';
import { CLEAN, documentOf, FORMS } from './support/documents.ts';
import { blocksOf, caseTexts, thrownBy } from './support/plain.ts';
import { referenceFile, withReferenceData } from './support/reference-data.ts';

const { replaceCases, SpigesError, scanDocument } = spiges;

function edited(xml) {
  let [fall] = caseTexts(xml);
  fall = spiges.addBlock(fall, 'Diagnose', { diagnose_kode: 'I1090' });
  fall = spiges.addSurgeon(fall, 1, { op_gln: '1' });
  fall = spiges.setAttributes(fall, { block: 'Diagnose', index: 0 }, { diagnose_kode: 'E1121', diagnose_poa: '1' });
  fall = spiges.moveBlock(fall, 'Behandlung', 0, 1);
  fall = spiges.addBlock(fall, 'Medikament', { medi_atc: 'B01' });
  return replaceCases(xml, scanDocument(xml), new Map([[0, fall]]));
}

for (const [name, write] of Object.entries(FORMS)) {
  t.test(`accepts ${name}`, async (t) => {
    const xml = write(CLEAN);
    const outline = scanDocument(xml);
    t.equal(outline.entId, '007');
    t.strictSame(
      outline.cases.map(({ burnr, fallId }) => `${burnr} ${fallId}`),
      ['0001 F-1', '0002 F-1'],
    );
    t.strictSame(caseTexts(xml).map(blocksOf), caseTexts(CLEAN).map(blocksOf), 'reads as the clean document');
    t.equal(replaceCases(xml, outline, new Map(caseTexts(xml).entries())), xml, 'goes back as it came');
    // The one new start tag, that of a procedure with its first surgeon, keeps the space that it had.
    t.equal(edited(xml).replace('" >', '">'), write(edited(CLEAN)), 'edits are written in the same manner');
  });
}

t.test('accepts faulty coding and odd ids', async (t) => {
  const xml = documentOf('<Fall fall_id=" 00/ä &amp; "><Diagnose diagnose_id="x" diagnose_kode=""/></Fall>');
  t.equal(scanDocument(xml).cases[0].fallId, ' 00/ä & ');
  t.strictSame(blocksOf(caseTexts(xml)[0]).Diagnose[0].attributes, { diagnose_id: 'x', diagnose_kode: '' });
});

const nested = (levels) =>
  documentOf(`<Fall fall_id="1">${'<a>'.repeat(levels - 3)}${'</a>'.repeat(levels - 3)}</Fall>`);

t.test('accepts nesting of 32 levels', async (t) => t.equal(scanDocument(nested(32)).cases.length, 1));

const SECRET = 'Geheim';
const marked = CLEAN.replace('Zürich', SECRET);
const inCase = (text) => marked.replace('<Kantonsdaten', `${text}<Kantonsdaten`);
const base64 = Buffer.from(marked).toString('base64');
const escaped = marked.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

// biome-ignore format: one form a line
const REFUSED = [
  ['nothing', '', 'EMPTY', /empty/],
  ['only white space', '\uFEFF \r\n', 'EMPTY', /empty/],
  ['a cut-off document', marked.slice(0, marked.indexOf('</Fall>')), 'MALFORMED_XML', /unclosed tag/, 13, 4],
  ['a wrong closing tag', inCase(`<${SECRET}></b>`), 'MALFORMED_XML', /does not match/, 12, 18],
  ['an attribute given twice', inCase(`<a ${SECRET}="1" ${SECRET}="2"/>`), 'MALFORMED_XML', /duplicate attribute/, 12],
  ['an unquoted value', inCase(`<a b=${SECRET}/>`), 'MALFORMED_XML', /unquoted/, 12, 12],
  ['a bare ampersand', inCase(`<a b="${SECRET} & Co;"/>`), 'MALFORMED_XML', /entity/, 12],
  ['an HTML entity', inCase('<a b="&auml;"/>'), 'MALFORMED_XML', /undefined entity/, 12],
  ['a < in a value', inCase('<a b="1<2"/>'), 'MALFORMED_XML', /disallowed character/, 12, 14],
  ['a control character', inCase('\u0001'), 'MALFORMED_XML', /disallowed character/, 12, 7],
  ['a reference to NUL', inCase('&#0;'), 'MALFORMED_XML', /character entity/, 12],
  ['a control character under XML 1.1', inCase('&#1;').replace('1.0', '1.1'), 'MALFORMED_XML', /character entity/],
  ['two documents', marked + marked, 'MALFORMED_XML', /declaration/, 21],
  ['text after the root', marked + SECRET, 'MALFORMED_XML', /outside of root/, 21],
  ['plain text', `Patient ${SECRET}`, 'MALFORMED_XML', /outside of root/, 1],
  ['a fault after blank lines, CRLF', `\r\n\r\n${inCase('\u0001').replaceAll('\n', '\r\n')}`, 'MALFORMED_XML', /./, 14, 7],
  ['a DOCTYPE', marked.replace('<Unt', '<!DOCTYPE Unternehmen><Unt'), 'DOCTYPE', /DOCTYPE/, 2, 1],
  ['a DOCTYPE with entities', `<!DOCTYPE a [<!ENTITY b "${SECRET}">]><a>&b;</a>`, 'DOCTYPE', /DOCTYPE/, 1, 1],
  ['nesting of 33 levels', nested(33), 'TOO_DEEP', /32 levels/],
  ['a NUL', inCase('\0'), 'INVALID_CHARACTER', /NUL/, 12, 7],
  ['UTF-16 read as UTF-8', Buffer.from(marked, 'utf16le').toString(), 'INVALID_CHARACTER', /UTF-16/, 1, 2],
  ['a lone high surrogate', inCase('\uD83Dx'), 'INVALID_CHARACTER', /lone surrogate/, 12, 7],
  ['a lone low surrogate', inCase('\uDE00'), 'INVALID_CHARACTER', /lone surrogate/, 12, 7],
  ['another root', marked.replaceAll('Unternehmen', SECRET), 'WRONG_ROOT', /must be Unternehmen/, 2, 1],
  ['a case alone', caseTexts(marked)[0], 'WRONG_ROOT', /must be Unternehmen/],
  ['no case', documentOf(''), 'NO_CASE', /no Fall/],
  ['a case outside a site', '<Unternehmen ent_id="1"><Fall fall_id="1"/></Unternehmen>', 'NO_CASE', /inside a Standort/],
  ['no ent_id', marked.replace('ent_id', 'x'), 'MISSING_ID', /Unternehmen has no ent_id/, 2, 1],
  ['no burnr', marked.replace('burnr="0002"', ''), 'MISSING_ID', /Standort has no burnr/, 15, 3],
  ['no fall_id', marked.replace('fall_id', 'x'), 'MISSING_ID', /Fall has no fall_id/, 4, 5],
  ['a blank fall_id', marked.replace('F-1', ' '), 'MISSING_ID', /Fall has no fall_id/, 4, 5],
  ['base64', base64, 'BASE64', /base64/],
  ['base64 in lines', base64.replace(/.{76}/g, '$&\r\n'), 'BASE64', /base64/],
  ['base64 of UTF-16', Buffer.from(`\uFEFF${marked}`, 'utf16le').toString('base64'), 'BASE64', /base64/],
  ['a data URL', `data:text/xml;base64,${base64}`, 'BASE64', /base64/],
  ['XML escaped as XML', escaped, 'ESCAPED_XML', /escaped twice/],
  ['XML escaped as XML twice', escaped.replaceAll('&', '&amp;'), 'ESCAPED_XML', /escaped twice/],
  ['XML as a JSON string', JSON.stringify(marked), 'ESCAPED_XML', /escaped twice/],
  ['XML with JSON escapes left in', JSON.stringify(marked).slice(1, -1), 'ESCAPED_XML', /escaped twice/],
  ['XML with \\u003C left in', marked.replaceAll('<', '\\u003C'), 'ESCAPED_XML', /escaped twice/],
  ['percent-encoded XML', encodeURIComponent(marked), 'ESCAPED_XML', /escaped twice/],
  ['the MS format', `MX|12345678|${SECRET}|\r\nMB|1|2|`, 'MS_FORMAT', /MS format/],
  ['the MS format without its head', `MB|12345678|${SECRET}|`, 'MS_FORMAT', /MS format/],
  ['the identifiers file', inCase(`<Personenidentifikatoren ahv="${SECRET}"/>`), 'IDENTIFIERS_FILE', /identifiers file/],
  ['the identifiers file, prefixed', inCase('<p:Personenidentifikatoren/>'), 'IDENTIFIERS_FILE', /identifiers file/],
];

for (const [name, xml, code, message, line, column] of REFUSED) {
  t.test(`refuses ${name}`, async (t) => {
    const error = thrownBy(() => scanDocument(xml));
    t.ok(error instanceof SpigesError);
    t.equal(error.code, code);
    t.match(error.message, message);
    t.notMatch(error.stack, SECRET, 'quotes no case data');
    if (line) t.equal(error.line, line);
    if (column) t.equal(error.column, column);
  });
}

t.test('reads files that others wrote', withReferenceData, async (t) => {
  const six = referenceFile('spiges/spiges_testdata_v15.xml').toString();
  t.strictSame(
    caseTexts(six).map((fall) => blocksOf(fall).Diagnose.length),
    [3, 1, 1, 2, 1, 2],
  );
  const odd = scanDocument(referenceFile('spiges/example_incorrect_format_v14.xml').toString());
  t.match(odd, { entId: '100000012', cases: [{ burnr: 'INCORRECT VALUE', fallId: '1' }] });
});
