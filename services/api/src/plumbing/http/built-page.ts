import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { PlainError } from '@casebridge/shared/logging';
import fastifyStatic from '@fastify/static';
import type { App } from './server.ts';

/** Serves the scripts and styles of a page's build below `prefix`, and returns how to read its HTML. */
export async function serveBuild(app: App, name: string, build: URL, prefix: string): Promise<() => Promise<string>> {
  await app.register(fastifyStatic, {
    root: fileURLToPath(new URL('assets', build)),
    prefix,
    decorateReply: false,
    // The build puts each file's hash in its name.
    immutable: true,
    maxAge: '365d',
    preCompressed: true,
  });
  return () =>
    readFile(new URL('index.html', build), 'utf8').catch(() => {
      throw new PlainError(`${name} has not been built`);
    });
}
