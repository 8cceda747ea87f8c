// Builds dist/, which is what `npm pack` and an install from a git URL ship. It mirrors the source tree file by file,
// so whatever the code finds relative to import.meta.url is in the same place. --production leaves the sandbox out.
import { cpSync, globSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { compileClient } from './compile-client.ts';
import { manifestOf, nodePackages, ROOT } from './workspace.ts';

const DIST = join(ROOT, 'dist');
const withSandbox = !process.argv.includes('--production');
const FOUND_AT_RUN_TIME = [
  'migrations',
  'services/coding-ui/dist',
  'services/console/dist',
  ...(withSandbox ? ['examples/spiges'] : []),
];

const sources = nodePackages()
  .filter((folder) => withSandbox || folder !== 'tools/sandbox')
  .flatMap((folder) => globSync(`${folder}/src/**/*.*`, { cwd: ROOT }))
  .filter((file) => !file.endsWith('.d.ts'));
const isCode = (file: string): boolean => file.endsWith('.ts');

/** Bundles nothing: it only points each import at the compiled file. */
const pointImportsAtDist: Plugin = {
  name: 'point-imports-at-dist',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ path, importer, kind }) =>
      kind === 'entry-point' ? undefined : { path: compiledSpecifier(path, importer), external: true },
    );
  },
};

function compiledSpecifier(specifier: string, importer: string): string {
  if (specifier.startsWith('.')) return specifier.replace(/\.ts$/, '.js');
  // In the browser, the page's import map resolves the workspace's names.
  if (!specifier.startsWith('@casebridge/') || relative(ROOT, importer).includes('/browser/')) return specifier;
  const target = realpathSync(createRequire(importer).resolve(specifier));
  return `./${relative(dirname(importer), target).replace(/\.ts$/, '.js')}`;
}

// npm prepares a checkout on every `npx casebridge` in it, which runs the source and needs no dist/.
if (process.env.npm_command === 'exec') process.exit();

rmSync(DIST, { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: sources.filter(isCode),
  outbase: ROOT,
  outdir: DIST,
  bundle: true,
  treeShaking: false,
  format: 'esm',
  platform: 'node',
  target: 'esnext',
  charset: 'utf8',
  plugins: [pointImportsAtDist],
});
for (const path of [...sources.filter((file) => !isCode(file)), ...FOUND_AT_RUN_TIME]) {
  cpSync(join(ROOT, path), join(DIST, path), { recursive: true });
}
const { version, description } = manifestOf('.');
writeFileSync(join(DIST, 'package.json'), JSON.stringify({ type: 'module', version, description }));
compileClient(join(DIST, 'packages/client/src'));
