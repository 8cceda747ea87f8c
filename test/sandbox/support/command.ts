import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../../scripts/workspace.ts';

export const CASEBRIDGE = [process.execPath, join(ROOT, 'bin/casebridge.js')];

const SET_BY_THE_TEST_RUN = /^(_?TAP|NODE_OPTIONS$|npm_(package|lifecycle|command|execpath|node|config_local_prefix))/;
const SETTINGS = /^(DATABASE_URL|REDIS_URL|ENCRYPTION_KEYS|CASEBRIDGE_)/;

/** The environment of a user's own terminal: their Node on PATH, and nothing from tap, npm run or a deployment. */
export const terminal = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !SET_BY_THE_TEST_RUN.test(name) && !SETTINGS.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(join(ROOT, 'node_modules')))
    .join(delimiter),
};

/** Runs a command to its end, whatever its exit code. */
export function run([command, ...args], { env, cwd } = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env: { ...terminal, ...env }, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** The output of a command that must succeed. */
export async function outputOf(command, options) {
  const { code, stdout, stderr } = await run(command, options);
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** A folder outside the checkout that only its owner may enter. */
export async function scratchFolder(t) {
  const folder = await mkdtemp(join(tmpdir(), 'casebridge-scratch-'));
  t.teardown(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
