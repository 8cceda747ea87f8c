import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliDecompress } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { findOnPath, launchChromium } from '../../support/browser.ts';

const run = promisify(execFile);
const CACHE = join(import.meta.dirname, '../../../.cache');
const CHROMIUM_109 = join(CACHE, 'chromium-109');
const firefox = findOnPath(['firefox-esr']);

export const skipWithoutFirefox = !firefox && 'firefox-esr is not on PATH';

/** Playwright drives only its own build of Firefox; Puppeteer drives the one that Mozilla ships. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: firefox,
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: { 'intl.accept_languages': 'en-GB' },
    timeout: 120_000,
  });
}

export const skipWithoutChromium109 =
  `${process.platform} ${process.arch}` !== 'linux x64' && 'Chromium 109 is at hand for Linux on x64 alone';

/** From a package of 58 MB, which is why it is no dependency. Unpacked beside its place, and then moved there. */
async function fetchChromium109() {
  await mkdir(CACHE, { recursive: true });
  const cwd = await mkdtemp(join(CACHE, 'fetch-'));
  try {
    await run('npm', ['pack', '--silent', '@sparticuz/chromium@109.0.6'], { cwd });
    await run('tar', ['-xzf', 'sparticuz-chromium-109.0.6.tgz', 'package/bin/chromium.br'], { cwd });
    const program = await promisify(brotliDecompress)(await readFile(join(cwd, 'package/bin/chromium.br')));
    await writeFile(join(cwd, 'chromium'), program, { mode: 0o755 });
    await rename(join(cwd, 'chromium'), CHROMIUM_109);
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

export async function launchChromium109() {
  if (!existsSync(CHROMIUM_109)) await fetchChromium109();
  return launchChromium(CHROMIUM_109);
}
