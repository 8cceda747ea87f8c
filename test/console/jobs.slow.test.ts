import { createHmac } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import t from 'tap';
import { CHOP_FILE } from '../../packages/spiges/test/support/catalogue-files.ts';
import { skipWithoutChromium } from '../support/browser.ts';
import { startConnector } from '../support/connector.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { call, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { signIn, startOffice } from './support/office.ts';

await t.test('an operator’s jobs', { skip: skipWithoutChromium }, async (t) => {
  const { stack, visit } = await startOffice(t);
  const view = await signIn(await visit(t));
  const { page, named, click, confirm, find, sees, rows } = view;
  const profileOf = async (id) => succeeded(await stack.admin('GET', `/integration-profiles/${id}`));
  const field = (label) => page.getByLabel(label, { exact: true });
  const hospital = await stack.addHospital({ name: 'Lakeside', webhookMaxRetries: 0 });

  /** `prepare` brings the trouble about. `run` starts at the overview, and has five actions. */
  const job = (name, prepare, run) =>
    t.test(name, async (t) => {
      const prepared = await prepare();
      await view.go('/');
      await run(t, prepared);
      t.ok(view.actions <= 5, `${view.actions} actions`);
    });

  async function openSession(term, instanceId = term) {
    await find(term);
    await click('link', instanceId);
    await named('heading', instanceId).waitFor();
    return page.locator('main > .note').innerText();
  }

  await job(
    'a result that never came: the session is still open',
    () => hospital.open({ instanceId: 'still-open' }),
    async (t, { sessionId }) => {
      t.match(await openSession(sessionId, 'still-open'), /open/i);
      t.same(await page.locator('.page-title .status').allInnerTexts(), ['Open']);
    },
  );

  await job(
    'a result that never came: the session expired',
    async () => {
      const { sessionId } = await hospital.open({ instanceId: 'ran-out' });
      await stack.sql('update sessions set expires_at = now() where id = $1', [sessionId]);
    },
    async (t) => t.match(await openSession('ran-out'), /expired/i),
  );

  await job(
    'a result that never came: the HIS refused it, and it is replayed',
    async () => {
      hospital.receiver.script.push((response) => response.writeHead(422).end('<b>unknown ward</b>'));
      const sessionId = await hospital.apply({ instanceId: 'refused' });
      return stack.delivery(sessionId, 'FAILED');
    },
    async (t, { requestId, id }) => {
      t.match(await openSession(requestId, 'refused'), /fail/i);
      await sees('Attempt 1: the HIS answered 422');
      t.equal(await page.locator('.timeline pre').innerText(), '<b>unknown ward</b>', 'the reply stays text');
      await click('button', 'Replay');
      await sees('Attempt 2: the HIS answered 200');
      t.equal(hospital.receiver.of(id).length, 2);
    },
  );

  await job(
    'a result that never came: no session was ever created',
    async () => {
      await hospital.create({ instanceId: 'bad-xml', data: '<Unternehmen>' });
      await until('it is recorded', async () => (await stack.admin('GET', '/refusals')).body.items.length > 0);
    },
    async (t) => {
      await find('bad-xml');
      await named('heading', /^Never created/).waitFor();
      t.match(await rows('Refused requests'), [['400', /data/, 'bad-xml', 'Lakeside']]);
      await find('never-sent');
      await sees('No session was created with this id');
    },
  );

  await job(
    'a night’s outage is recovered',
    async () => {
      const down = await stack.addHospital({ name: 'Hilltop', webhookMaxRetries: 0 });
      down.receiver.usual = 404;
      const ids = [];
      for (let stay = 0; stay < 12; stay++)
        ids.push(await down.apply({ data: spigesDocument(spigesCase(`N-${stay}`)) }));
      for (const id of ids) await stack.delivery(id, 'FAILED');
      down.receiver.usual = 200;
      return { down, ids };
    },
    async (t, { down, ids }) => {
      await named('link', 'Hilltop').waitFor();
      t.match((await rows('Hospitals'))[0][0], 'Hilltop', 'the troubled come first');
      await click('link', 'Hilltop');
      await confirm('Replay failed');
      await sees('12 of 12 delivered');
      t.same(
        ids.map((id) => down.receiver.of(id).length),
        Array(12).fill(2),
      );
    },
  );

  await job(
    'a stuck instanceId is freed',
    async () => {
      await hospital.open({ instanceId: 'stuck' });
      return hospital.create({ instanceId: 'stuck' }, { token: hospital.colleague });
    },
    async (t, { status }) => {
      t.equal(status, 409);
      await openSession('stuck');
      await confirm('Cancel session');
      await sees('by operator@operators.example');
      t.equal((await hospital.create({ instanceId: 'stuck' })).status, 201);
    },
  );

  await job(
    'an address is put back',
    () => hospital.change({ webhookUrl: 'https://typo.example.org/hook' }),
    async (t) => {
      await click('link', 'Lakeside');
      await click('link', 'Versions');
      await page.locator('ins', { hasText: 'https://typo.example.org/hook' }).waitFor();
      await confirm('Restore version 1');
      t.equal((await profileOf(hospital.id)).webhookUrl, `${hospital.receiver.url}/hook`);
    },
  );

  await job(
    'who opened a case is listed, and exported',
    async () => {
      const data = spigesDocument(spigesCase('F-first'), spigesCase('F-asked-about'));
      for (const token of [hospital.coder, hospital.viewer])
        await hospital.pageToken(await hospital.open({ data }, { token }));
      await hospital.pageToken(await hospital.open({}, { token: hospital.colleague }));
    },
    async (t) => {
      await find('F-asked-about');
      await click('button', 'Who opened it?');
      const who = (await rows('Audit events')).map((cells) => cells[2]);
      t.same(who, ['the link of viewer@example.org', 'the link of coder@example.org']);
      t.notMatch(page.url(), 'F-asked-about');
      const [download] = await Promise.all([page.waitForEvent('download'), click('button', 'Export as CSV')]);
      t.equal((await readFile(await download.path(), 'utf8')).match(/session\.opened/g).length, 2);
    },
  );

  await t.test('a hospital is connected from one token, and its secret signs', async (t) => {
    const token = await stack.provider.realm('valley').token();
    await view.go('/');
    await click('link', 'Connect a hospital');
    await field('Access token').fill(`Authorization: Bearer ${token}`);
    await click('button', 'Propose settings');
    t.equal(await field('Name').inputValue(), 'valley');
    await field('Webhook URL').fill('not an address');
    await click('button', 'Save and check');
    await page.locator('#webhookUrl[aria-invalid="true"]:focus').waitFor();
    await field('Webhook URL').fill(`${hospital.receiver.url}/valley`);
    await click('button', 'Save and check');
    await page.locator('.items li.done', { hasText: 'Token roles' }).waitFor();
    const secret = await page.locator('.copyable code').innerText();

    const { sessionId } = await hospital.open({}, { token });
    succeeded(await hospital.call('POST', `/${sessionId}/complete`, {}, { token }));
    const { headers, body, url } = await hospital.receiver.first(sessionId);
    const [, time, signature] = /t=(\d+),v1=(\w+)/.exec(headers.authorization);
    t.same([url, signature], ['/valley', createHmac('sha256', secret).update(`${time}.${body}`).digest('hex')]);
  });

  await t.test('a hospital without an open port gets a connector token, and is seen to call', async (t) => {
    const coder = await stack.provider.realm('harbour').token();
    await view.go('/');
    await click('link', 'Connect a hospital');
    await field('Access token').fill(coder);
    await click('button', 'Propose settings');
    await field('Webhook transport').selectOption('CONNECTOR');
    await click('button', 'Save and check');
    await confirm('Make a token');
    const token = await page.locator('.copyable code', { hasText: 'cbconn_' }).innerText();
    await click('link', 'Go to the hospital');
    await sees('Results go through its connector, never seen');

    const { sessionId } = await hospital.open({ instanceId: 'inside' }, { token: coder });
    succeeded(await hospital.call('POST', `/${sessionId}/complete`, {}, { token: coder }));
    await openSession('inside');
    await sees('connector is away');
    const connector = await startConnector(stack, { token, forward: `${hospital.receiver.url}/harbour` });
    await sees('Attempt 1: the HIS answered 200');
    await view.go('/');
    await sees('Connector last seen just now');

    await click('link', 'harbour');
    await click('link', 'Secrets');
    await confirm('Revoke all');
    t.equal((await call(`${stack.url}/api/v1/connector/poll`, { method: 'POST', token, body: {} })).status, 401);
    await connector.stop();
  });

  await t.test('the settings form has every field of the schema, and saves only what was edited', async (t) => {
    const { schemas } = (await call(`${stack.url}/docs/json`)).body.components;
    const namesOnPage = async (tab) => {
      await view.go(`/hospitals/${hospital.id}/${tab}`);
      await named('heading', tab === 'secrets' ? 'Stored secrets' : 'General').waitFor();
      return page.locator('.field-row label + code').allInnerTexts();
    };
    const shown = [...(await namesOnPage('secrets')), ...(await namesOnPage('settings'))];
    t.same(shown.sort(), Object.keys(schemas.NewIntegrationProfile.properties).sort());

    await field('Frame ancestors').fill('https://a.example\n\n https://b.example ');
    await field('Retention (days)').fill('7');
    await field('session.expired').check();
    await hospital.change({ rateLimitPerMinute: 900_000 });
    await click('button', 'Save');
    await sees('Someone else changed this hospital');
    await page.waitForFunction(() => document.getElementById('rateLimitPerMinute').value === '900000');
    await page.locator('.save-bar .primary[aria-disabled="false"]').click();
    await sees('The settings are saved');
    t.has(await profileOf(hospital.id), {
      frameAncestors: ['https://a.example', 'https://b.example'],
      retentionDays: 7,
      webhookEvents: ['case.coded', 'case.discarded', 'session.expired'],
      rateLimitPerMinute: 900_000,
    });
  });

  await t.test('deliveries are paused, a secret is rotated, and a failure is dismissed', async (t) => {
    await view.go(`/hospitals/${hospital.id}/secrets`);
    await click('button', 'Pause deliveries');
    await named('button', 'Resume deliveries').waitFor();
    t.ok((await profileOf(hospital.id)).webhookPaused);
    const sessionId = await hospital.apply({ data: spigesDocument(spigesCase('F-paused')) });
    await confirm('Stage a new secret');
    const secret = await page.locator('.copyable code').innerText();
    await confirm('Switch to the staged secret');
    hospital.receiver.script.push(422);
    await click('button', 'Resume deliveries');
    const { headers, body } = await hospital.receiver.first(sessionId);
    const [, time, signature] = /t=(\d+),v1=(\w+)/.exec(headers.authorization);
    t.equal(signature, createHmac('sha256', secret).update(`${time}.${body}`).digest('hex'));

    await view.go(`/sessions/${sessionId}`);
    await confirm('Dismiss');
    t.ok((await stack.delivery(sessionId, 'FAILED')).dismissedAt);
  });

  await t.test('a replay overwrites no later result, and sends what had no webhook when asked', async (t) => {
    const clinic = await stack.addHospital({ name: 'Riverside', webhookUrl: null });
    const apply = async (status, ...fallIds) => {
      clinic.receiver.usual = status;
      const id = await clinic.apply({ data: spigesDocument(...fallIds.map((fallId) => spigesCase(fallId))) });
      return stack.delivery(id, status === 200 ? 'DELIVERED' : 'FAILED');
    };
    const unsent = await clinic.apply();
    await clinic.change({ webhookUrl: `${clinic.receiver.url}/hook` });
    const [older, mixed] = [await apply(422, 'A'), await apply(422, 'B', 'C')];
    await apply(200, 'A', 'B');

    await view.go(`/hospitals/${clinic.id}`);
    await click('button', 'Replay failed');
    await field('Also 1 result that had no webhook').check();
    await click('button', 'Replay failed', page.getByRole('dialog'));
    await sees('1 of 1 delivered');
    await sees('1 left out as superseded. 1 left out as partly superseded');
    t.same(
      [unsent, older.id, mixed.id].map((id) => clinic.receiver.of(id).length),
      [1, 1, 1],
    );
    await confirm('Dismiss superseded');
    t.ok((await stack.delivery(older.id, 'FAILED')).dismissedAt);

    await click('link', mixed.instanceId);
    await confirm('Send the other stays');
    await sees('Attempt 1: the HIS answered 200');
    t.same(clinic.receiver.received.at(-1).event.result_data.match(/fall_id="\w+"/g), ['fall_id="C"']);
  });

  await t.test('a receiver’s own form and key are set in the forms, and the refused result follows', async (t) => {
    const clinic = await stack.addHospital({ name: 'Seaside' });
    clinic.receiver.script.push(400);
    const { id } = await stack.delivery(await clinic.apply({ instanceId: 'reshaped' }), 'FAILED');
    await view.go(`/hospitals/${clinic.id}/settings`);
    await field('Webhook template').fill('{ "ref": ');
    await click('button', 'Save');
    await sees('Webhook template must be valid JSON');
    await field('Webhook template').fill('{ "ref": "{{ instance_id }}", "xml": "{{ result_data }}" }');
    await page.locator('.save-bar .primary[aria-disabled="false"]').click();
    await page.locator('.save-bar').waitFor({ state: 'detached' });
    await click('link', 'Secrets');
    await field('Webhook headers').fill('{ "X-Api-Key": "a-key" }');
    await click('button', 'Save');
    await sees('The secrets are saved');

    await view.go(`/sessions/${id}`);
    await confirm('Replay with a new body');
    await sees('Attempt 2: the HIS answered 200');
    t.match(clinic.receiver.received.at(-1), { event: { ref: 'reshaped' }, headers: { 'x-api-key': 'a-key' } });
  });

  await t.test('a catalogue is loaded, and a bad file is refused with its cause', async (t) => {
    const year = new Date().getFullYear();
    const choose = (text) =>
      field('File').setInputFiles({
        name: `CHOP${year}_index_FR.csv`,
        mimeType: 'text/csv',
        buffer: Buffer.from(text),
      });
    const dialog = page.getByRole('dialog');
    await view.go('/catalogues');
    await click('button', 'Load CHOP');
    await choose('no catalogue');
    await click('button', 'Load CHOP', dialog);
    await dialog.getByRole('alert').waitFor();
    await choose(CHOP_FILE);
    await dialog.locator('.primary[aria-disabled="false"]').click();
    t.match(await rows('CHOP'), [[String(year), 'FR', `1 Jan ${year} to 31 Dec ${year}`]]);
    t.equal(await page.locator('.coverage [data-covered="true"]').count(), 1);
  });

  await t.test('notices have a badge until they are read', async (t) => {
    await view.go('/');
    await click('link', /^Notices \d+ unread$/);
    await click('button', 'Mark all as read');
    await named('link', 'Notices').waitFor();
    t.equal(await named('button', 'Mark as read').count(), 0);
  });

  await t.test('the keyboard alone finds a session and opens its dialog', async (t) => {
    const pressUntil = async (text) => {
      for (let tabs = 0; tabs < 20; tabs++) {
        await page.keyboard.press('Tab');
        if ((await page.evaluate(() => document.activeElement.textContent)) === text)
          return page.keyboard.press('Enter');
      }
      t.fail(`Tab never reaches ${text}`);
    };
    await view.go('/');
    await named('heading', 'Overview').waitFor();
    await page.keyboard.press('/');
    await page.keyboard.type('still-open\n');
    await named('link', 'still-open').waitFor();
    await pressUntil('still-open');
    await named('heading', 'Timeline').waitFor();
    await pressUntil('Cancel session');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('.page-head button:focus').waitFor();
    t.equal(await page.getByRole('dialog').count(), 0);
  });
});
