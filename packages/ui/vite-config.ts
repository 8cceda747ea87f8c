import { writeFileSync } from 'node:fs';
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

/** How both pages are built. */
export const pageConfig = defineConfig({
  // The API may be served under any path, so no address in the build is absolute.
  base: './',
  plugins: [react(), compressedCopies],
  // The limit that counts is on the compressed size, and a test holds it.
  build: {
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
