// Runs tap with the arguments given, and ends with the line "N passed, N failed".
// A file named *.slow.test.ts runs only when it is named, or with --all, which also lengthens the property runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { summaryLine, tally } from './tally.ts';
import { ROOT } from './workspace.ts';

const args = process.argv.slice(2).filter((arg) => arg !== '--all');
const namesFiles = args.some((arg) => !arg.startsWith('-'));
const quick = !namesFiles && !process.argv.includes('--all');
if (quick) {
  args.push('--exclude=**/*.slow.test.ts');
  process.env.FUZZ_FACTOR ??= '0.1';
}

// The tests start some hundred processes, and these two spare each most of its start.
args.push(`--node-arg=--import=${new URL('../bin/quick-imports.js', import.meta.url)}`);
process.env.NODE_COMPILE_CACHE ??= join(ROOT, 'node_modules/.cache/compiled');

const scratch = await mkdtemp(join(tmpdir(), 'casebridge-test-'));
const record = join(scratch, 'run.tap');
// Plain TAP is printed both by its reporter and by --output-file, so the reporter's copy is put aside.
const plain = process.stdout.isTTY ? [] : ['--reporter=tap', `--reporter-file=${join(scratch, 'copy.tap')}`];
const tap = spawn('tap', [...args, ...plain, `--output-file=${record}`], { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => tap.kill(signal));
const [code, signal] = await once(tap, 'exit');

const result = tally(await readFile(record, 'utf8').catch(() => ''));
await rm(scratch, { recursive: true });
if (code !== 0 && result.failed.length === 0) result.failed.push(`tap itself, which ended with ${signal ?? code}`);
const skipsForbidden = result.skipped.length > 0 && /^(true|1)$/i.test(process.env.CI ?? '');

console.log();
for (const test of result.failed) console.log(`FAILED   ${test}`);
for (const test of result.skipped) console.log(`SKIPPED  ${test}`);
if (skipsForbidden) console.log('CI is set, so a skipped test fails the run.');
if (quick) console.log('The slow suites were left out; "npm test -- --all" runs them too.');
console.log(summaryLine(result));
process.exitCode = result.failed.length > 0 || skipsForbidden || result.passed + result.skipped.length === 0 ? 1 : 0;
