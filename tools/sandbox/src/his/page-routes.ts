import { readdir, readFile } from 'node:fs/promises';
import { stripTypeScriptTypes } from 'node:module';
import { extname, join } from 'node:path';
import type { FastifyInstance } from 'fastify';

const ROOT = join(import.meta.dirname, '../../../..');
const BROWSER = join(import.meta.dirname, 'browser');
const SAMPLES = join(ROOT, 'examples/spiges');
const EMBED = join(ROOT, `packages/client/src/browser/embed${extname(import.meta.filename)}`);
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.ts': 'text/javascript',
  '.xml': 'application/xml',
};

/** Serves the page, its modules and the sample documents. Returns the samples' names. */
export async function addPageRoutes(app: FastifyInstance): Promise<string[]> {
  const serve = async (url: string, path: string): Promise<void> => {
    const text = await readFile(path, 'utf8');
    // In a checkout the modules are still TypeScript.
    const content = path.endsWith('.ts') ? stripTypeScriptTypes(text) : text;
    app.get(url, async (_request, reply) => reply.type(`${TYPES[extname(path)]}; charset=utf-8`).send(content));
  };
  const servable = async (folder: string): Promise<string[]> =>
    (await readdir(folder)).filter((file) => extname(file) in TYPES).sort();

  await serve('/', join(BROWSER, 'index.html'));
  await serve('/app/main', join(BROWSER, `main${extname(import.meta.filename)}`));
  await serve('/embed', EMBED);
  for (const file of await servable(BROWSER)) await serve(`/app/${file}`, join(BROWSER, file));
  const samples = await servable(SAMPLES);
  for (const file of samples) await serve(`/samples/${file}`, join(SAMPLES, file));
  return samples;
}
