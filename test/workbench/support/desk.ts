import { readFileSync } from 'node:fs';
import { REAL_FILES, referenceFile } from '../../../packages/spiges/test/support/reference-data.ts';
import { launchChromium } from '../../support/browser.ts';
import { startStack, succeeded } from '../../support/stack.ts';
import { workbenchIn } from './workbench.ts';

export const sample = (name) => readFileSync(new URL(`../../../examples/spiges/${name}.xml`, import.meta.url), 'utf8');

/** A coder's desk: the whole stack, a hospital and Chromium. */
export async function startDesk(t) {
  const [stack, browser] = await Promise.all([startStack(t), launchChromium()]);
  t.teardown(() => browser.close());
  const hospital = await stack.addHospital();

  /** A browser profile of its own. `faults` gathers uncaught errors and whatever the page's policy blocked. */
  async function newBrowser(options = {}) {
    const context = await browser.newContext({ locale: 'en-GB', viewport: { width: 1440, height: 900 }, ...options });
    context.setDefaultTimeout(60_000);
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().stack));
    context.on('console', (line) => /Content.Security.Policy/.test(line.text()) && faults.push(line.text()));

    async function visit(url) {
      const page = await context.newPage();
      page.on('dialog', (dialog) => dialog.accept());
      await page.goto(url);
      return workbenchIn(page);
    }

    /** Creates a session and opens its link. */
    async function open(fields = {}, partner = hospital, options = {}) {
      const session = await partner.open(fields, options);
      const workbench = await visit(session.redirectUrl);
      await workbench.ready();
      const stored = async () => succeeded(await partner.call('GET', `/${session.sessionId}/data`)).data;
      return {
        ...workbench,
        ...session,
        stored,
        /** The server's document, once the page says that all is saved. */
        saved: () => workbench.saveState('saved').then(stored),
        webhook: async () => (await partner.receiver.first(session.sessionId)).event,
      };
    }

    return { context, faults, visit, open };
  }

  /** A subtest with its own browser profile, which also fails on any fault of the page. */
  function test(name, run, options = {}) {
    return t.test(name, async (t) => {
      const { context, faults, ...rest } = await newBrowser(options);
      t.teardown(() => context.close());
      await run(t, { context, faults, ...rest });
      t.same(faults, [], 'no uncaught error, and nothing that the policy had to block');
    });
  }

  return { stack, hospital, newBrowser, test };
}

export async function loadRealCatalogues(stack) {
  const headers = { 'content-type': 'application/octet-stream' };
  succeeded(await stack.admin('PUT', '/catalogues/icd/2024/de', referenceFile(REAL_FILES.icd), headers));
  succeeded(await stack.admin('PUT', '/catalogues/chop/2026/de', referenceFile(REAL_FILES.chop), headers));
}

/** `text` with each pair's first part, which must occur exactly once, replaced by its second. */
export function withChanges(text, ...pairs) {
  return pairs.reduce((current, [before, after]) => {
    const count = current.split(before).length - 1;
    if (count !== 1) throw new Error(`${before} occurs ${count} times`);
    return current.replace(before, () => after);
  }, text);
}
