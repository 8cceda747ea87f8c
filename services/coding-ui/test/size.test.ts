import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import t from 'tap';

await t.test('all of the page’s script is under 200 KB gzipped', async (t) => {
  const scripts = globSync(join(import.meta.dirname, '../dist/**/*.js'));
  const bytes = scripts.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  t.ok(scripts.length > 0, 'the page is built');
  t.ok(bytes < 200_000, `${bytes} bytes`);
});
