import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './processes.ts';

export const LAST_RELEASE = 'a45514b';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'casebridge-bench');

/** Unpacks and installs a commit of this repository, unless an earlier run has, and gives its folder. */
export function installCommit(commit: string): string {
  const git = (...args: string[]): Buffer => execFileSync('git', args, { cwd: ROOT, maxBuffer: 2 ** 30 });
  const hash = git('rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`).toString().trim();
  const folder = join(CACHE, hash);
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true });
    const unpacked = mkdtempSync(`${folder}-`);
    execFileSync('tar', ['-x', '-C', unpacked], { input: git('archive', hash) });
    renameSync(unpacked, folder);
  }
  // Its own bootstrap installs and builds whatever is missing.
  execFileSync(process.execPath, ['scripts/bootstrap.js', 'bin/casebridge.js', '--help'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return folder;
}
