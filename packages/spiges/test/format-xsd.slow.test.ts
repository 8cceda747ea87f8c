import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { findingsIn } from './support/checked.ts';
import { NAMESPACE } from './support/documents.ts';
import { referenceFile, referencePath, withReferenceData } from './support/reference-data.ts';

// The documents are made from the XSD, not from our description, so what the description lacks is tried too.

const XSD = 'spiges/do-d-14.04-SPIGES-2024-02.xsd';
const skip = withReferenceData.skip || (spawnSync('xmllint', ['--version']).error && 'xmllint is not installed');

/** Hospital systems send ids that are no numbers. */
const IDS = ['ent_id', 'burnr', 'fall_id', 'fall_id_mutter', 'burnr_episode'];

// biome-ignore format: a kind a line
const VALUES = [
  '', ' ', 'x', 'A', ' A', 'LU', 'ZH01', 'M100', 'S', '1.4', 'ü', '😀'.repeat(4), '\u00A01', ...[3, 5, 6, 7, 8, 17, 18, 30, 31, 256, 257].map((length) => 'X'.repeat(length)),
  ...'-1 0 1 2 3 4 5 6 7 8 9 10 11 12 13 22 01 +1 1.0 1,5 .5 1.230 1.234 1e3 0x1 1’000 -0.5 0.12345678901 0.123456789012345'.split(' '), ' 1 ',
  ...[20, 30, 50, 99, 135, 365, 999, 9999, 99_999, 999_999, 99_999_999, 9_999_999_999, 9_999_999_999_999, 999_999_999_999_999].flatMap((most) => [most, most + 1]), '9'.repeat(30),
  ...'0310 310 2400 1260 20260105 2026010512 2026010524 202601051230 202601051260 20261305 20260132 2026-01-05'.split(' '),
].map(String);

function readSchema() {
  const named = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
  return new Map(
    named(referenceFile(XSD).toString(), /<xs:complexType name="(\w+)">(.*?)<\/xs:complexType>/gs).map(
      ([type, body]) => [
        type,
        {
          children: named(body, /<xs:element name="(\w+)" type="(\w+)" minOccurs="0" maxOccurs="(\d+)"/g),
          attributes: named(body, /<xs:attribute name="(\w+)"([^>]*)>/g).map(([name, rest]) => [
            name,
            rest.includes('required'),
          ]),
        },
      ],
    ),
  );
}

/** A value for each required attribute, with which the document is valid. */
// biome-ignore format: one table
const SOUND = {
  version: '1.4', abc_fall: 'A', hauptleistungsstelle: 'M100', Kanton_Zusatzdaten: 'LU', diagnose_kode: 'J13', behandlung_chop: '4701',
  eintrittsdatum: '2026010512', episode_beginn: '2026010512', episode_ende: '2026010612',
};

function writer(schema) {
  const write = (name, type, { attributes = {}, content = '' } = {}) => {
    const required = schema.get(type).attributes.filter(([, isRequired]) => isRequired);
    const values = { ...Object.fromEntries(required.map(([key]) => [key, SOUND[key] ?? 1])), ...attributes };
    const written = Object.entries(values).map(([key, value]) => (value === undefined ? '' : ` ${key}="${value}"`));
    return `<${name}${name === 'Unternehmen' ? ` xmlns="${NAMESPACE}/1.4"` : ''}${written.join('')}>${content}</${name}>`;
  };
  const aCase = write('Fall', 'FallType');
  const aSite = write('Standort', 'StandortType', { content: aCase });
  /** Each element with a function that gives a whole document around it. We refuse one without a case outright. */
  function* places(name, type, wrap) {
    const base = { Unternehmen: aSite, Standort: aCase }[name] ?? '';
    const document = ({ attributes, content = '' } = {}) =>
      wrap(write(name, type, { attributes, content: base + content }));
    yield { name, type, document };
    for (const [child, childType] of schema.get(type).children)
      yield* places(child, childType, (content) => document({ content }));
  }
  return { write, places: [...places('Unternehmen', 'UnternehmenType', (xml) => xml)] };
}

function* damagedDocuments() {
  const schema = readSchema();
  const { write, places } = writer(schema);
  const seen = new Set();
  for (const { name, type, document } of places) {
    const { attributes, children } = schema.get(type);
    const damage = (what, change, attribute) => ({ what: `${name}: ${what}`, xml: document(change), attribute });
    yield damage('nothing', {});
    for (const [attribute] of attributes) {
      if (['ent_id', 'burnr', 'fall_id'].includes(attribute)) continue;
      // Most of the 90 accounts are alike.
      const values = seen.has(type) || /^ktr_\d/.test(attribute) ? ['1.5', '1.234', '10000000000', '', 'x'] : VALUES;
      for (const value of [...values, undefined]) {
        if (IDS.includes(attribute) && value?.trim()) continue;
        yield { ...damage(`${attribute}="${value}"`, { attributes: { [attribute]: value } }, attribute), value };
      }
      yield damage(`${attribute} misspelt`, { attributes: { [`${attribute}x`]: 1 } });
    }
    seen.add(type);
    yield damage('a foreign attribute', { attributes: { 'xmlns:k': 'urn:k', 'k:a': 1 } });
    yield damage('a schema location', {
      attributes: { 'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance', 'xsi:schemaLocation': 'urn:a a.xsd' },
    });
    for (const content of [
      'text',
      '<![CDATA[text]]>',
      '\n ',
      '<!-- a -->',
      '<Extra/>',
      '<k:Diagnose xmlns:k="urn:k"/>',
    ])
      yield damage(content, { content });
    for (const [child, childType, most] of children) {
      for (const [other, otherType] of children)
        yield damage(`${child}, ${other}`, { content: write(child, childType) + write(other, otherType) });
      if (most > 10_000) continue;
      for (const count of [most - 1, Number(most), Number(most) + 1])
        yield damage(`${count} ${child}`, { content: write(child, childType).repeat(count) });
    }
  }
}

function refusedByXmllint(folder, documents) {
  const files = documents.map((_, index) => `${index}.xml`);
  for (const [index, { xml }] of documents.entries()) writeFileSync(join(folder, files[index]), xml);
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const { stderr } = spawnSync('xmllint', ['--noout', '--nonet', '--schema', referencePath(XSD), ...files], options);
  const verdicts = [...stderr.matchAll(/^\d+\.xml (validates|fails to validate)$/gm)];
  return verdicts.map(([, verdict]) => verdict !== 'validates');
}

/** Where we are stricter: a code with a dot or in lower case, a blank text, and a number too long to be exact. */
function isRefusedOnPurpose({ attribute, value }, findings) {
  return (
    findings.some(({ rule }) => rule === 'format-code' || rule === 'format-empty') ||
    (attribute === 'medi_dosis' && value.length > 18)
  );
}

await t.test('we report what the XSD of version 1.4 refuses, and its format only then', { skip }, async (t) => {
  const documents = [...damagedDocuments()];
  const refused = refusedByXmllint(t.testdir(), documents);
  t.equal(refused.length, documents.length, 'xmllint judged every document');
  const [missed, invented] = [[], []];
  for (const [index, document] of documents.entries()) {
    const { what, xml, attribute, value } = document;
    const findings = findingsIn(xml);
    const ofFormat = findings.filter(
      ({ rule, severity }) => String(rule).startsWith('format-') && severity === 'error',
    );
    // A federal rule may have said it: an error at that attribute, or any finding on its absence.
    const isSaid = findings.some(
      (finding) =>
        attribute && finding.field?.attribute === attribute && (finding.severity === 'error' || value === undefined),
    );
    if (refused[index] && ofFormat.length === 0 && !isSaid) missed.push(what);
    if (!refused[index] && ofFormat.length > 0 && !isRefusedOnPurpose(document, ofFormat)) invented.push(what);
  }
  t.strictSame(missed, []);
  t.strictSame(invented, []);
  const count = refused.filter(Boolean).length;
  t.ok(count > 5000 && documents.length - count > 1000, `it refuses ${count} of ${documents.length}`);
});
