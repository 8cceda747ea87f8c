import { spawn } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { mkdtempDisposable, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { REAL_FILES, referencePath } from '../../packages/spiges/test/support/reference-data.ts';
import type { Row } from '../support/bench.ts';
import { largeDocument } from '../support/documents.ts';
import { alone } from '../support/report.ts';

const MAIN = fileURLToPath(new URL('../../tools/cli/src/main.ts', import.meta.url));
const SAYS_ITS_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

/** The stays of a large document over and over, each with an id of its own. */
function* yearOfStays(count: number): Generator<string> {
  const document = largeDocument(1);
  const stays = document.match(/<Fall .*?<\/Fall>/gs) ?? [];
  yield document.slice(0, document.indexOf('<Fall '));
  for (let id = 1; id <= count; id++) yield `${stays[id % stays.length]?.replace(/\d+/, `F-2026-${id + 1e6}`)}\n`;
  yield document.slice(document.indexOf('</Standort>'));
}

async function usageOf(file: string, count: number): Promise<{ seconds: number; megabytes: number }> {
  const files = process.env.REFERENCE_DATA_DIR ? [REAL_FILES.icd, REAL_FILES.chop] : [];
  const catalogues = files.flatMap((name) => ['--catalogue', referencePath(name)]);
  const words = ['--import', SAYS_ITS_USAGE, MAIN, 'check', file, ...catalogues];
  const said = await text(spawn(process.execPath, words, { stdio: ['ignore', 'ignore', 'pipe'] }).stderr);
  if (!said.includes(`Checked ${count} cases`)) throw new Error(`The check did not finish: ${said}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(said.slice(said.lastIndexOf('{')));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

export const checkCommand: Row = async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), 'casebridge-year-'));
  const file = join(folder.path, 'year.xml');
  const lines: string[] = [];
  for (const count of [10_000, 100_000]) {
    await pipeline(yearOfStays(count), createWriteStream(file));
    const work = `casebridge check, ${count.toLocaleString('en')} stays (${Math.round((await stat(file)).size / 1e6)} MB)`;
    const { seconds, megabytes } = await usageOf(file, count);
    lines.push(alone(`${work}: CPU time`, seconds, ' s'), alone(`${work}: peak`, megabytes, ' MB', { atMost: 1000 }));
  }
  return lines;
};
