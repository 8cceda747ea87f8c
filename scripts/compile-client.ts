// Compiles the client to JavaScript with types: into its own dist/ for `npm pack` there, and into the server's.
import { execFileSync } from 'node:child_process';
import { globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.ts';

export function compileClient(outDir: string): void {
  rmSync(outDir, { recursive: true, force: true });
  execFileSync('tsc', ['-p', 'packages/client/tsconfig.build.json', '--outDir', outDir], {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
  });
  // TypeScript before 5.0 cannot follow a .ts import.
  for (const file of globSync(join(outDir, '**/*.d.ts'))) {
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(from '\.[^']*)\.ts'/g, "$1.js'"));
  }
}

if (import.meta.main) compileClient(join(ROOT, 'packages/client/dist'));
