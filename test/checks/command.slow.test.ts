import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { CHOP_FILE, ICD_FILE } from '../../packages/spiges/test/support/catalogue-files.ts';

const MAIN = fileURLToPath(new URL('../../tools/cli/src/main.ts', import.meta.url));
const SOUND = readFileSync(new URL('../../examples/spiges/appendicitis.xml', import.meta.url), 'utf8');
const [CASE] = / *<Fall.*<\/Fall>\n/s.exec(SOUND);
const FAULTY = SOUND.replace('geschlecht="2"', 'geschlecht="7" größe="1"').replace(' diagnose_poa="2"', '');
const lineOf = (text, xml = FAULTY) => xml.slice(0, xml.indexOf(text)).split('\n').length;
const withCases = (count) =>
  SOUND.replace(CASE, Array.from({ length: count }, (_, id) => CASE.replace('260101', `Aufenthalt-№-${id}`)).join(''));
const LONG = withCases(200);

const cwd = t.testdir({
  'sound.xml': SOUND,
  'faulty.xml': FAULTY,
  'utf16.xml': Buffer.from(`\uFEFF${FAULTY.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'latin1.xml': Buffer.from(FAULTY.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
  'bad-byte.xml': Buffer.concat([
    Buffer.from(LONG.slice(0, LONG.indexOf('-190"'))),
    Buffer.from([0xe4]),
    Buffer.from(LONG.slice(LONG.indexOf('-190"'))),
  ]),
  'cut.xml': LONG.slice(0, LONG.indexOf('-190"')),
  'escapes.xml': FAULTY.replace('260101', '1&#10;&#155;2J'),
  'empty.xml': '',
  'year.xml': withCases(20_000),
  'icd10gm2024syst_kodes.txt': ICD_FILE,
  'CHOP2026.csv': CHOP_FILE,
});

function check(words, { input = '', node = [] } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [...node, MAIN, 'check', ...words.split(' ')],
      { cwd, env: {} },
      (error, stdout, stderr) => resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

const jsonOf = async (words, options) => JSON.parse((await check(`${words} --json`, options)).stdout);

await t.test('findings have their line, are counted by rule, and errors give exit code 1', async (t) => {
  const { code, stdout } = await check('faulty.xml');
  t.equal(code, 1);
  t.strictSame(stdout.split('\n').slice(0, 3), [
    `faulty.xml:${lineOf('E876')}: warning 1644 (case 260101): Say whether the diagnosis was present on admission.`,
    `faulty.xml:${lineOf('geschlecht')}: error 1671 (case 260101): Sex: must be one of 1, 2.`,
    `faulty.xml:${lineOf('größe')}: error format-attribute (case 260101): The format has no attribute “größe” here.`,
  ]);
  t.match(stdout, /^ +1 {2}1671 +error/m);
  t.match(stdout, /^In 1 case: The codes were not checked against ICD-10-GM/m);
  t.match(stdout, /1 case checked: 2 errors, 1 warning\.\n$/);
  t.match(await check('faulty.xml --mute 1671,format-attribute'), {
    code: 0,
    stdout: /muted: 1671.*0 errors, 1 warning/s,
  });
  t.match(await check('sound.xml --full --language de'), { code: 1, stdout: /error 1643 .*keinen Kostenträger/ });
  t.match((await check('escapes.xml')).stdout, '(case 1\uFFFD\uFFFD2J)', 'an id cannot steer the terminal');
});

await t.test('every encoding gives the same JSON, from a file or a pipe', async (t) => {
  const plain = await jsonOf('faulty.xml');
  t.match(plain, {
    cases: [{ fallId: '260101', findings: [{ rule: 1644, line: lineOf('E876') }] }],
    summary: { errors: 2 },
  });
  t.strictSame(await Promise.all([jsonOf('utf16.xml'), jsonOf('latin1.xml'), jsonOf('-', { input: FAULTY })]), [
    plain,
    plain,
    plain,
  ]);
});

await t.test('with catalogues the codes are checked', async (t) => {
  const [{ findings, notChecked }] = (
    await jsonOf('sound.xml --catalogue icd10gm2024syst_kodes.txt --catalogue CHOP2026.csv')
  ).cases;
  t.match(findings, [{ rule: 11, line: lineOf('K3530') }]);
  t.strictSame(notChecked, []);
});

await t.test('a failure names its cause, and leaves whole JSON', async (t) => {
  const line = lineOf('-190"', LONG);
  const failures = [
    ['absent.xml', /Cannot read absent.xml: there is no such file/],
    ['.', /it is a folder/],
    ['empty.xml', /empty.xml: The document is empty/],
    ['bad-byte.xml', `not valid UTF-8 at line ${line}.`],
    ['cut.xml', new RegExp(`malformed.*line ${line},`)],
    ['sound.xml --mute 1671,99999', /no rule 99999/],
    ['sound.xml --catalogue sound.xml', /^casebridge: sound.xml: /],
  ];
  for (const [words, stderr] of failures) t.match(await check(words), { code: 1, stderr }, words);
  const cut = await jsonOf('cut.xml');
  t.match([cut.cases.length, cut.error, cut.summary], [190, /malformed/, undefined]);
});

await t.test('a large file is streamed, with progress', async (t) => {
  // Its text takes 34 MB in memory, which does not fit beside the program.
  const { code, stdout, stderr } = await check('year.xml --summary', { node: ['--max-old-space-size=40'] });
  t.equal(code, 0);
  t.match(stdout, /20000 cases checked: 0 errors, 0 warnings/);
  t.match(stderr, /^Checked 10000 cases \(5\d %\)…\nChecked 20000/);
});
