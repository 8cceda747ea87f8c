import { readFileSync } from 'node:fs';
import { LANGUAGES } from '@casebridge/spiges';
import t from 'tap';
import { pickLanguage } from '../src/base/language/language.ts';

function flatten(node, path = []) {
  if (typeof node === 'string') return [[path.join('.'), node]];
  return Object.entries(node).flatMap(([key, child]) => flatten(child, [...path, key]));
}

function textsOf(language) {
  return new Map(
    flatten(JSON.parse(readFileSync(new URL(`../src/base/language/${language}/page.json`, import.meta.url)))),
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
    const page = textsOf(language);
    t.same(outline(page), outline(textsOf('en')), 'the page’s texts, with the same placeholders');
    const faulty = [...page].filter(([, text]) => /^\s*$|ß/.test(text));
    t.same(faulty, [], 'none is blank, and Swiss German has no ß');
  });
}

await t.test('the first locale that we speak wins', async (t) => {
  t.equal(pickLanguage([undefined, 'rm-CH', 'IT-ch', 'de']), 'it');
  t.equal(pickLanguage(['es']), 'en');
});
