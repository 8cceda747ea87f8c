#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { missingFlags, pinnedNode, runOn, stopWithNpx } from './pinned-node.js';

// A checkout runs its source. An installed package has only dist/, since Node strips no types under node_modules.
const source = new URL('../tools/cli/src/main.ts', import.meta.url);
const main = existsSync(source) ? source : new URL('../dist/tools/cli/src/main.js', import.meta.url);
const node = pinnedNode();

stopWithNpx();
if (node === process.execPath && missingFlags().length === 0) {
  await import('./quick-imports.js');
  await import(main.href);
} else {
  runOn(node, fileURLToPath(import.meta.url), process.argv.slice(2));
}
