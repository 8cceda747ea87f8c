import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import t from 'tap';
import { CHOP_FILE, ICD_FILE } from '../../packages/spiges/test/support/catalogue-files.ts';
import { CASEBRIDGE, outputOf, scratchFolder } from '../sandbox/support/command.ts';
import { startSandbox } from '../sandbox/support/sandbox.ts';

await t.test('the sandbox loads a file at its start, and another while it runs', async (t) => {
  const cwd = await scratchFolder(t);
  await writeFile(join(cwd, 'icd10gm2024syst_kodes.txt'), ICD_FILE);
  await writeFile(join(cwd, 'CHOP2026.csv'), CHOP_FILE);
  const sandbox = await startSandbox(t, { cwd, flags: ['--catalogue', 'icd10gm2024syst_kodes.txt'] });
  const loaded = async () =>
    (await sandbox.admin('GET', '/catalogues')).body.items.map(({ kind, edition }) => `${kind} ${edition}`);
  t.strictSame(await loaded(), ['icd 2024']);
  t.match(sandbox.output.stdout, /^\{.*\}\n$/, 'progress stays off the standard output');

  await outputOf([...CASEBRIDGE, 'catalogue', 'import', 'CHOP2026.csv'], { cwd });
  t.strictSame(await loaded(), ['chop 2026', 'icd 2024']);
});
