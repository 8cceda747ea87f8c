import { readFileSync } from 'node:fs';
import { LANGUAGES } from '@casebridge/spiges';
import { CODE_LISTS, DESCRIPTIONS, valuesOf } from '@casebridge/spiges/fields';
import t from 'tap';
import { referenceFile, withReferenceData } from '../../../packages/spiges/test/support/reference-data.ts';
import { pickLanguage } from '../src/base/language/language.ts';

const fields = Object.values(DESCRIPTIONS).flatMap((groups) => groups.flatMap((group) => group.fields));

function flatten(node, path = []) {
  if (typeof node === 'string') return [[path.join('.'), node]];
  return Object.entries(node).flatMap(([key, child]) => flatten(child, [...path, key]));
}

function textsOf(language, file) {
  return new Map(
    flatten(JSON.parse(readFileSync(new URL(`../src/base/language/${language}/${file}.json`, import.meta.url)))),
  );
}

/** Each key with its placeholders. A singular may spell its count out. */
function outline(texts) {
  const placeholders = (key, text) =>
    (text.match(/{{.*?}}/g) ?? []).filter((name) => !(key.endsWith('_one') && name === '{{count}}')).sort();
  return [...texts].map(([key, text]) => `${key} ${placeholders(key, text)}`).sort();
}

for (const language of LANGUAGES) {
  await t.test(`${language} is complete`, async (t) => {
    const [page, labels, values] = ['page', 'fields', 'values'].map((file) => textsOf(language, file));
    t.same(outline(page), outline(textsOf('en', 'page')), 'the page’s texts, with the same placeholders');
    t.same(
      fields.filter(({ name }) => !labels.has(name)),
      [],
      'a label for each field',
    );
    const listed = Object.keys(CODE_LISTS).flatMap((list) => valuesOf(list).map((value) => `${list}.${value}`));
    t.same([...values.keys()].sort(), listed.sort(), 'a label for each value');
    const faulty = [...page, ...labels, ...values].filter(([, text]) => /^\s*$|ß/.test(text));
    t.same(faulty, [], 'none is blank, and Swiss German has no ß');
  });
}

await t.test('the choices are those of the official code lists', withReferenceData, async (t) => {
  const official = Object.entries(JSON.parse(referenceFile('spiges/codelists_v1.4.json')));
  const offered = fields.filter(({ kind }) => kind === 'choice').map(({ name, list }) => [name, valuesOf(list).sort()]);
  t.same(
    Object.fromEntries(offered),
    Object.fromEntries(official.map(([name, list]) => [name, Object.keys(list).sort()])),
  );
});

await t.test('the first locale that we speak wins', async (t) => {
  t.equal(pickLanguage([undefined, 'rm-CH', 'IT-ch', 'de']), 'it');
  t.equal(pickLanguage(['es']), 'en');
});
