import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type KeyRing, openJson, sealJson } from '@casebridge/shared/crypto';
import type { StaySummary } from './model.ts';

export interface Stay extends StaySummary {
  original?: string;
  result?: string;
  event?: object;
}

export interface Stays {
  find(sessionId: string): Stay | undefined;
  newestFirst(): Stay[];
  save(stay: Stay): void;
}

const KEPT = 100;
const SUFFIX = '.stay';

/**
 * The demo hospital's own records: the latest stays, a file each, encrypted because people try real documents.
 * Synchronous, so that two webhooks for one stay cannot overwrite each other.
 */
export function openStays(folder: string, keys: KeyRing): Stays {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const fileOf = (sessionId: string): string => `${encodeURIComponent(sessionId)}${SUFFIX}`;
  const stored = readdirSync(folder)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => openJson<Stay>(keys, file, readFileSync(join(folder, file))))
    .sort((a, b) => a.createdAt.localeCompare(b.createdAt));
  const stays = new Map(stored.map((stay) => [stay.sessionId, stay]));

  return {
    find: (sessionId) => stays.get(sessionId),
    newestFirst: () => [...stays.values()].reverse(),
    save(stay: Stay): void {
      const file = fileOf(stay.sessionId);
      const draft = join(folder, 'draft');
      writeFileSync(draft, sealJson(keys, file, stay), { mode: 0o600 });
      renameSync(draft, join(folder, file));
      stays.set(stay.sessionId, stay);
      for (const oldest of [...stays.keys()].slice(0, -KEPT)) {
        stays.delete(oldest);
        rmSync(join(folder, fileOf(oldest)), { force: true });
      }
    },
  };
}
