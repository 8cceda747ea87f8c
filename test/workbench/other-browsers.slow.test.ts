import { createServer } from 'node:http';
import t from 'tap';
import { launchChromium, launchFirefox, skipWithoutChromium, skipWithoutFirefox } from '../support/browser.ts';
import { spigesDocument } from '../support/documents.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { SESSION } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { sample, startDesk } from './support/desk.ts';
import { workbenchIn } from './support/workbench.ts';

const CHROMIUM_109 = process.env.CHROMIUM_109_PATH;
// Firefox ESR cannot be told to emulate these.
const AS_IT_COMES = { colorScheme: null, reducedMotion: null, forcedColors: null, contrast: null };

/** A hospital whose page lies at another site, and frames whatever its query names. */
async function startHis({ stack, hospital }, otherOrigins = []) {
  const server = createServer(({ url }, response) => {
    const { src, sandbox } = Object.fromEntries(new URL(url, 'http://his').searchParams);
    const frame = src ? `<iframe width="1300" height="800" src="${src}" ${sandbox ? `sandbox="${sandbox}"` : ''}>` : '';
    response.setHeader('content-type', 'text/html');
    response.end(`<!doctype html><script>heard = []; onmessage = ({ data }) => heard.push(data.type)</script>${frame}`);
  });
  const origin = `http://localhost:${stack.own(await listenOnLoopback(server)).port}`;
  await hospital.change({ frameAncestors: [...otherOrigins, origin], corsOrigins: [origin] });

  async function frame(visit, query) {
    const { page } = await visit(`${origin}/?${new URLSearchParams(query)}`);
    const inner = await until('the frame is there', () => page.frames().find((one) => one.url().includes('/spiges/')));
    return { ...workbenchIn(page, inner), heard: () => page.evaluate(() => window.heard) };
  }
  return { origin, frame };
}

/** Open a stay in the hospital's frame, search, add, reorder, look a code up, reload, review and apply. */
async function mainJob(t, { hospital }, his, { visit }, sandbox = '') {
  const { sessionId, redirectUrl } = await hospital.open({ data: sample('appendicitis') });
  const workbench = await his.frame(visit, { src: redirectUrl, sandbox });
  const { frame, press } = workbench;
  await workbench.ready();
  const colours = await frame
    .locator('.header .primary')
    .evaluate((button) => getComputedStyle(button).backgroundColor);
  t.equal(colours, 'rgb(23, 89, 158)', 'its styles are understood');

  const before = await workbench.diagnoses();
  await frame.locator('input[id$="diagnose_kode"]').first().click();
  await press('Alt+d');
  await workbench.type('I10');
  t.ok((await workbench.matches()).length > 0, 'the search answers');
  await workbench.enter('.90');
  await frame.locator('input[id$="diagnose_kode"]').nth(before.length).click();
  await press('Alt+h', 'Alt+k');
  await frame.locator('.code-entry').waitFor();
  await press('Escape');
  await workbench.saveState('saved');
  await workbench.apply();
  await workbench.sees('The hospital system has the result');

  const { result_data } = (await hospital.receiver.first(sessionId)).event;
  t.match(result_data, '<Diagnose diagnose_id="1" diagnose_kode="I1090"');
  t.match(result_data, '<Diagnose diagnose_id="2" diagnose_kode="K3530"');
  t.same(await workbench.heard(), ['ready', 'applied']);
}

for (const [name, skip, launch, options] of [
  ['Firefox ESR', skipWithoutFirefox, launchFirefox, AS_IT_COMES],
  ['Chromium 109', !CHROMIUM_109 && 'CHROMIUM_109_PATH is not set', () => launchChromium(CHROMIUM_109), {}],
]) {
  await t.test(`in ${name}`, { skip }, async (t) => {
    const desk = await startDesk(t, launch);
    const his = await startHis(desk, ['app://his']);
    await desk.test('the main job', (t, browser) => mainJob(t, desk, his, browser), options);
    await desk.test(
      'a frame that lacks allow-same-origin says so',
      async (_t, { visit, faults }) => {
        const { sees } = await his.frame(visit, {
          src: (await desk.hospital.open()).redirectUrl,
          sandbox: 'allow-scripts',
        });
        await sees('must add allow-same-origin');
        faults.length = 0;
      },
      options,
    );
  });
}

await t.test('in any host', { skip: skipWithoutChromium }, async (t) => {
  const desk = await startDesk(t);
  const { stack, hospital, test } = desk;
  const his = await startHis(desk, ['app://his']);

  await test('the main job needs two sandbox flags', (t, browser) =>
    mainJob(t, desk, his, browser, 'allow-scripts allow-same-origin'));

  await test('without either, the frame names it', async (t, { visit }) => {
    for (const [sandbox, text] of [
      ['allow-scripts', 'must add allow-same-origin'],
      ['allow-same-origin', 'allow-scripts'],
    ]) {
      const { frame } = await his.frame(visit, { src: (await hospital.open()).redirectUrl, sandbox });
      await frame.locator('p, noscript').filter({ visible: true }).first().waitFor();
      t.match(await frame.locator('body').innerText(), text);
    }
  });

  await test('a browser that is too old says so, and spends no link', async (t, { visit, context }) => {
    await context.addInitScript(() => delete AbortSignal.timeout);
    const strict = await stack.addHospital({ launchMode: 'SINGLE_USE' });
    const session = await strict.open();
    const page = await context.newPage();
    await page.goto(session.redirectUrl, { waitUntil: 'commit' });
    await page.getByText('This browser is too old').waitFor();
    await visit(his.origin);
    t.ok(await strict.pageToken(session));
  });

  await test('a link that was bent on its way still opens', async (t, { visit }) => {
    const { redirectUrl } = await hospital.open();
    for (const bent of [
      redirectUrl.replace('/cases', '//cases/'),
      redirectUrl.replace('#', '%23'),
      `${redirectUrl}).`,
    ]) {
      const workbench = await visit(bent);
      await workbench.ready();
      t.same(await workbench.diagnoses(), ['K35.8']);
    }
  });

  await test('a HIS calls from its page, and no other site can', async (t, { visit }) => {
    const create = async (origin) => {
      const { page } = await visit(origin);
      const body = JSON.stringify({ data: spigesDocument(), source: 'BROWSER', instanceId: origin });
      const headers = { authorization: `Bearer ${hospital.coder}`, 'content-type': 'application/json' };
      return page.evaluate(
        ([url, request]) =>
          fetch(url, request).then((answer) => [answer.status, answer.headers.has('x-request-id')], String),
        [stack.url + SESSION, { method: 'POST', headers, body }],
      );
    };
    t.same(await create(his.origin), [201, true]);
    t.match(await create(his.origin.replace('localhost', '127.0.0.1')), /^TypeError/);
  });
});
