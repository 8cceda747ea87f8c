import type { Page } from 'playwright-core';
import { launchChromium } from '../../test/support/browser.ts';
import type { Row } from '../support/bench.ts';
import { createRequests, usualDocument } from '../support/documents.ts';
import { compared, percentile } from '../support/report.ts';
import { alternate } from '../support/rounds.ts';
import { startSystem } from '../support/system.ts';

const REPEATS = 9;
const CODE_FIELD = '#Diagnose-2-diagnose_kode';

/** Each puts the focus in place and gives the key that makes the edit. Undo then takes it back. */
const EDITS: Record<string, (page: Page) => Promise<string>> = {
  'changing a code': (page) => page.fill(CODE_FIELD, 'D62').then(() => 'Enter'),
  'changing a field': (page) => page.focus('#Diagnose-2-diagnose_poa').then(() => '2'),
  'adding a code': (page) => page.fill('#Diagnose-add', 'D62').then(() => 'Enter'),
  'moving a row': (page) => page.focus(CODE_FIELD).then(() => 'Alt+ArrowDown'),
  'removing a row': (page) => page.focus(CODE_FIELD).then(() => 'Alt+x'),
};

// These run in the page, and are text because the benchmark is compiled without the browser's types.
/** From the key to the end of the frame that follows it: a task that is queued in a frame runs after its paint. */
const WATCH_NEXT_KEY = `window.shown = new Promise((resolve) => {
  addEventListener('keydown', function watch({ key }) {
    if (key === 'Alt') return;
    removeEventListener('keydown', watch, true);
    const pressed = performance.now();
    requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now() - pressed), { priority: 'user-blocking' }));
  }, true);
}); 0`;
const IDLE = 'new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve, { timeout: 500 }), 150))';

/** A usual stay, but with these many codes, all different. */
function codedDocument(diagnoses: number, procedures: number): string {
  const usual = usualDocument(0, 0);
  const day = /eintrittsdatum="(\d{8})/.exec(usual)?.[1];
  const surgeon = '<Operierende op_gln="7601000000026" op_liste="1" op_rolle="1"/>';
  const blocks = [
    ...Array.from(
      { length: diagnoses },
      (_, n) => `<Diagnose diagnose_id="${n + 1}" diagnose_kode="K${201 + n}" diagnose_poa="1"/>`,
    ),
    ...Array.from(
      { length: procedures },
      (_, n) =>
        `<Behandlung behandlung_id="${n + 1}" behandlung_chop="${4501 + n}" behandlung_beginn="${day}1030">${surgeon}</Behandlung>`,
    ),
  ];
  return usual.replace(/<Diagnose.*<\/Behandlung>/s, blocks.join('\n      '));
}

async function timeToShow(
  page: Page,
  prepare: (page: Page) => Promise<string>,
): Promise<{ shown: number; cpu: number }> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  async function threadMs(): Promise<number> {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN);
  }

  const times: number[] = [];
  const cpuTimes: number[] = [];
  while (times.length < REPEATS) {
    const key = await prepare(page);
    await page.evaluate(IDLE);
    await page.evaluate(WATCH_NEXT_KEY);
    const before = await threadMs();
    await page.keyboard.press(key);
    times.push(await page.evaluate<number>('window.shown'));
    cpuTimes.push((await threadMs()) - before);
    await page.locator('.case-log').waitFor();
    await page.keyboard.press('Control+z');
    await page.locator('.case-log').waitFor({ state: 'detached' });
  }
  await devtools.detach();
  return { shown: percentile(times, 0.5), cpu: percentile(cpuTimes, 0.5) };
}

export const editing: Row = async (bench) => {
  const system = await startSystem(bench);
  const hospital = await system.addHospital();
  const browser = await launchChromium();
  bench.defer(() => browser.close());

  async function open(diagnoses: number, procedures: number): Promise<Page> {
    const link = new URL((await hospital.create(createRequests(codedDocument(diagnoses, procedures))())).redirectUrl);
    link.port = String(system.api.port);
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(link.href);
    await page.locator('.findings[aria-busy="false"]').waitFor();
    return page;
  }

  const [long, short] = [await open(130, 100), await open(6, 4)];
  const lines: string[] = [];
  for (const [name, prepare] of Object.entries(EDITS)) {
    const sides = { ours: () => timeToShow(long, prepare), baseline: () => timeToShow(short, prepare) };
    const rounds = await alternate(bench.rounds, sides);
    lines.push(compared(`230 codes against 10: ${name}`, rounds, 'shown', { atMost: 2 }));
    lines.push(compared("The same, in CPU time of the page's thread", rounds, 'cpu'));
  }
  return lines;
};
