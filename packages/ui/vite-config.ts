import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

/** The API serves these in place of the plain file, and so never compresses anything itself. */
const compressedCopies: Plugin = {
  name: 'compressed-copies',
  writeBundle({ dir = 'dist' }, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      if (!name.startsWith('assets/')) continue;
      const content = file.type === 'chunk' ? file.code : file.source;
      writeFileSync(join(dir, `${name}.gz`), gzipSync(content, { level: 9 }));
      writeFileSync(join(dir, `${name}.br`), brotliCompressSync(content));
    }
  },
};

/** Vite bundles modules alone, and this script must run where modules do not. */
const browserCheck: Plugin = {
  name: 'browser-check',
  buildStart() {
    const source = readFileSync(new URL('src/browser-check.js', import.meta.url), 'utf8');
    this.emitFile({ type: 'asset', name: 'browser-check.js', source });
  },
  transformIndexHtml(_html, { bundle = {} }) {
    const file = Object.keys(bundle).find((name) => name.includes('browser-check'));
    return [{ tag: 'script', attrs: { src: `./${file}` }, injectTo: 'body' }];
  },
};

/** How both pages are built. */
export const pageConfig = defineConfig({
  // The API may be served under any path, so no address in the build is absolute.
  base: './',
  plugins: [react(), browserCheck, compressedCopies],
  build: {
    // Chromium 109 is the last for Windows 7 to 8.1 and Server 2012. This lowers syntax and styles; for functions,
    // see src/later-functions.ts.
    target: ['chrome109', 'firefox128', 'safari16.4'],
    modulePreload: { polyfill: false },
    // The limit that counts is on the compressed size, and a test holds it.
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
