import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { CHOP_FILE, ICD_FILE, INDEX_FILES, zipOf } from '../../packages/spiges/test/support/catalogue-files.ts';
import { startStack } from '../support/stack.ts';

const MAIN = fileURLToPath(new URL('../../tools/cli/src/main.ts', import.meta.url));
const stack = await startStack(t, { workers: 0 });
const cwd = t.testdir({
  'CHOP2026_FR.csv': CHOP_FILE,
  'alphaidse2025.txt': INDEX_FILES.alphaId,
  'icd10gm2026syst-meta.zip': zipOf({ 'kodes.txt': ICD_FILE, 'liesmich.txt': 'Hallo' }),
  'kodes.txt': ICD_FILE,
  'icd10gm2024syst_kodes.txt': ICD_FILE.replace('I211', '?'),
});

function catalogue(words, env = { CASEBRIDGE_URL: `${stack.url}/`, CASEBRIDGE_TOKEN: stack.adminToken }) {
  return new Promise((resolve) => {
    execFile(process.execPath, [MAIN, 'catalogue', ...words.split(' ')], { cwd, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

await t.test('import recognises the file and reports each step', async (t) => {
  t.match(await catalogue('import CHOP2026_FR.csv'), {
    code: 0,
    stdout:
      /^Reading .*\nSending 4 codes of CHOP .*\nLoaded CHOP 2026 \(fr\): 4 codes, valid from 2026-01-01 to 2026-12-31/,
  });
  t.equal((await catalogue('import kodes.txt --edition 2025 --language it --valid-from 2025-07-01')).code, 0);
});

await t.test('a failure names its cause', async (t) => {
  const failures = [
    ['import icd10gm2024syst_kodes.txt', /was not loaded. Line 3: column 8/],
    ['import absent.csv', /Cannot read absent.csv/],
    ['import kodes.txt', /holds no year.*--edition/],
    ['import kodes.txt --edition 2023', /400: --valid-from is required/],
    ['import alphaidse2025.txt', /is an index. Load the ICD-10-GM metadata \(de\) first/],
    ['import icd10gm2026syst-meta.zip absent.csv', /Cannot read absent.csv/],
    ['list --token nonsense', /401: .*token/i],
    ['list', /needs an operator's token/, { CASEBRIDGE_URL: stack.url }],
    ['list', /No sandbox is running/, {}],
  ];
  for (const [words, stderr, env] of failures) t.match(await catalogue(words, env), { code: 1, stderr }, words);
});

await t.test('list shows what was loaded, and nothing of what failed', async (t) => {
  t.strictSame((await catalogue('list')).stdout.trim().split('\n'), [
    'CHOP 2026 (fr): 4 codes, valid from 2026-01-01 to 2026-12-31',
    'ICD-10-GM 2025 (it): 5 codes, valid from 2025-07-01',
  ]);
});

await t.test('an index goes to the nearest edition, also when it is named before it', async (t) => {
  const { stdout } = await catalogue('import alphaidse2025.txt icd10gm2026syst-meta.zip');
  t.match(stdout, /Loaded ICD-10-GM 2026 \(de\): 5 codes.*\nWarning: .*5 codes.*cut off/);
  t.match(stdout, /Loaded ICD-10-GM 2026 \(de\).*index of 5 terms.\n.*1 dropped, 1 lead to subdivisions/);
});
