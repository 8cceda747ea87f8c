import { readdirSync, readFileSync } from 'node:fs';
import t from 'tap';
import { createCatalogue, readCatalogue, sampleCatalogue } from '../src/catalogue/index.ts';
import { sampleEntries } from '../src/catalogue/sample/sample-catalogue.ts';
import { codesOf, forEachCase } from '../src/index.ts';
import { REAL_FILES, referenceFile, withReferenceData } from './support/reference-data.ts';

const KINDS = ['icd', 'chop'];

t.test("the publishers' files", withReferenceData, async (t) => {
  const entries = Object.fromEntries(
    KINDS.map((kind) => [kind, readCatalogue(referenceFile(REAL_FILES[kind])).entries]),
  );
  const real = Object.fromEntries(KINDS.map((kind) => [kind, createCatalogue({}, entries[kind])]));
  const count = (kind, fact) => entries[kind].filter((entry) => entry[fact]).length;

  await t.test('are read in full', async (t) => {
    t.strictSame([count('icd', 'code'), count('icd', 'codable')], [16_793, 14_290]);
    t.strictSame([count('chop', 'codable'), count('chop', 'supplementary')], [13_623 + 706, 706]);
  });

  await t.test('answer a search with the wanted code first', async (t) => {
    const searches = [
      ['icd', 'I210', 'i21.0', 'I210', 'vorderwand infarkt akut', 'akut vorderwandinfarkt'],
      ['icd', 'J189', 'pneumonie'],
      ['icd', 'N390', 'harnwegsinfektion'],
      ['icd', 'E876', 'hypokaliämie', 'hypokaliaemie'],
      ['chop', '4701', '47.01', 'appendektomie laparoskopisch'],
      ['chop', '815111', 'hueft totalendoprothese erstimplantation', 'Erstimplantation Hüft Totalendoprothese'],
    ];
    for (const [kind, code, ...queries] of searches) {
      for (const query of queries) t.equal(real[kind].search(query, 5)[0].code, code, query);
    }
  });

  await t.test('lead to every code once, from the top level down', async (t) => {
    for (const kind of KINDS) {
      const below = ({ code }) => [code, ...real[kind].detail(code).children.flatMap(below)];
      const reached = real[kind].search('', Number.POSITIVE_INFINITY).flatMap(below);
      t.equal(reached.join(), entries[kind].map(({ code }) => code).join());
    }
  });

  await t.test("agree with the sample's facts", async (t) => {
    const factsOf = (entry) =>
      ['code', 'codable', 'mark', 'lateral', 'supplementary'].map((fact) => entry?.[fact]).join();
    for (const kind of KINDS) {
      const sample = sampleEntries(kind, 'de');
      t.strictSame(
        sample.map(factsOf),
        sample.map(({ code }) => factsOf(real[kind].find(code))),
      );
    }
  });
});

t.test('the sample catalogue covers the sample documents', async (t) => {
  const folder = new URL('../../../examples/spiges/', import.meta.url);
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.xml'))) {
    const missing = [];
    forEachCase(readFileSync(new URL(name, folder), 'utf8'), (fall) => {
      for (const kind of KINDS)
        missing.push(...codesOf(fall, kind).filter((code) => !sampleCatalogue(kind, 'de').find(code)));
    });
    t.strictSame(missing, [], name);
  }
});
