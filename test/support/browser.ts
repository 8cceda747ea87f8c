import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_APPS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

const FLAGS = [
  '--test-third-party-cookie-phaseout',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

function findChromium(): string | undefined {
  if (process.env.CHROMIUM_PATH) return [process.env.CHROMIUM_PATH].find(isExecutable);
  return findOnPath(NAMES) ?? MAC_APPS.find(isExecutable);
}

const executablePath = findChromium();

/** For tap's `skip` option: false when a browser is at hand, else the reason. */
export const skipWithoutChromium: string | false = executablePath
  ? false
  : 'Chromium is not installed: put it on PATH or set CHROMIUM_PATH';

/** Headless, with third-party cookies blocked and no traffic of its own. */
export async function launchChromium(path = executablePath): Promise<Browser> {
  if (!path) throw new Error(String(skipWithoutChromium));
  return chromium.launch({ executablePath: path, args: FLAGS });
}
