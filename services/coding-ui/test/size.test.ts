import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import t from 'tap';

const built = (pattern) => globSync(join(import.meta.dirname, '../dist', pattern)).map((file) => readFileSync(file));

await t.test('all of the page’s script is under 200 KB gzipped, and holds no language', async (t) => {
  const scripts = built('**/*.js');
  const bytes = scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  t.ok(scripts.length > 0, 'the page is built');
  t.ok(bytes < 200_000, `${bytes} bytes`);
  for (const text of ['needs a principal diagnosis', 'Nothing to report']) {
    t.same(
      [scripts, built('**/*.json')].map((files) => files.some((file) => file.includes(text))),
      [false, true],
      text,
    );
  }
});
