import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export interface Manifest {
  name: string;
  version: string;
  description: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

/** The workspace's folders that run on Node. A page ships as its built files alone. */
export function nodePackages(): string[] {
  return globSync('{packages,services,tools}/*/package.json', { cwd: ROOT })
    .map((manifest) => dirname(manifest))
    .filter(
      (folder) => !['services/coding-ui', 'services/console', 'packages/ui', 'packages/api-types'].includes(folder),
    );
}
