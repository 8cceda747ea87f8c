import { zstdCompressSync } from 'node:zlib';
import t from 'tap';
import {
  CHOP_FILE,
  FRENCH_FILE,
  ICD_FILE,
  INDEX_FILES,
  zipOf,
} from '../../packages/spiges/test/support/catalogue-files.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { catalogueCalls } from './support.ts';

const stack = await startStack(t, { apis: 2, workers: 0 });
const { coding, load, search } = await catalogueCalls(stack);
const date = '2026-05-08';
const first = async (q, api) => (await search('icd', { q, date }, api)).items[0];

await t.test('an edition as the first release stored it opens, and takes an index', async (t) => {
  const content = zstdCompressSync('[{"code":"I210","title":"Myokardinfarkt, akut","codable":true}]');
  await stack.sql(
    `insert into catalogues (kind, edition, language, valid_from, valid_to, digest, code_count, content)
     values ('icd', '2024', 'de', '2025-01-01', '2026-12-31', 'released', 1, $1)`,
    [content],
  );
  t.strictSame(await first('Herzinfarkt'), { code: 'I210', title: 'Myokardinfarkt, akut', codable: true });
  t.equal(await first('Koronarverschluss', stack.apis[1]), undefined);
  t.match(await load('icd/2024/de/index', INDEX_FILES.alphabet), {
    status: 200,
    body: { codeCount: 1, termCount: 5, droppedCount: 4, subdividedCount: 0, warnings: [/5 terms.*cut off/] },
  });
  t.match(await first('Koronarverschluss'), { code: 'I210', term: 'Anteriorer Koronarverschluss' });
  await until('the other replica has it', () => first('Koronarverschluss', stack.apis[1]));
});

await t.test('the index outlasts a new load of the codes, and gives companions and dagger marks', async (t) => {
  t.match((await load('icd/2024/de', ICD_FILE)).body, { codeCount: 5, termCount: 5, warnings: [/5 codes/] });
  t.match(await search('icd', { q: 'dreifaches uebel', date }), {
    items: [
      {
        code: 'I211',
        companions: [
          { code: 'N083', mark: '*' },
          { code: 'Z370', mark: '!' },
        ],
      },
    ],
    edition: { indexed: true },
  });
  const { body } = await coding('/catalogues/lookup', {
    method: 'POST',
    body: { dates: [date], icd: ['I211', 'I210'] },
  });
  t.strictSame([body.icd[0].indexed, ...body.icd[0].codes.map(({ dagger }) => dagger)], [true, true, undefined]);
});

await t.test('an archive gives each route its file', async (t) => {
  const archive = zipOf({ 'kodes_DE.txt': ICD_FILE, 'codes_FR.csv': FRENCH_FILE, 'alphaid.txt': INDEX_FILES.alphaId });
  t.equal((await load('icd/2024/fr', archive)).status, 200);
  t.equal((await search('icd', { q: 'I21', date, language: 'fr' })).items[0].title, 'Infarctus');
  t.match((await load('icd/2024/de/index', archive)).body, { droppedCount: 1, subdividedCount: 1 });
  t.match((await load('icd/2024/it', archive)).body.details, [{ message: /holds 2 such files/ }]);
  t.match((await load('chop/2026/de', archive)).body.details, [{ message: /must be icd/ }]);
});

await t.test('a refused index names its cause and changes nothing', async (t) => {
  await load('chop/2026/de', CHOP_FILE);
  const before = await stack.sql('select * from catalogues order by 1, 2, 3');
  const { alphabet } = INDEX_FILES;
  const refusals = [
    ['icd/2024/de/index', alphabet.replace('N08.3', 'N8'), { field: 'body', line: 4 }],
    ['icd/2024/de/index', ICD_FILE, { message: /not an index/ }],
    ['icd/2024/de/index', '1|1|1|A00.0||||Cholera', { message: /no term with a code of this edition/ }],
    ['icd/2024/de/index', 'PK\u0003\u0004', { message: /archive is damaged/ }],
    ['icd/2024/de', alphabet, { message: /alphabetical index/ }],
    ['chop/2026/de/index', alphabet, { field: 'kind' }],
  ];
  for (const [path, file, detail] of refusals)
    t.match(await load(path, file), { status: 400, body: { details: [detail] } });
  t.match(await load('icd/2026/de/index', alphabet), { status: 404, body: { message: /before its index/ } });
  t.strictSame(await stack.sql('select * from catalogues order by 1, 2, 3'), before);
});
