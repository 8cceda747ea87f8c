import { existsSync } from 'node:fs';

export const DEFAULT_DATA_DIR = '.casebridge';

/** The production image is built without the sandbox, so the command loads it late, and asks this first. */
export function hasSandbox(): boolean {
  return existsSync(new URL('../../sandbox', import.meta.url));
}
