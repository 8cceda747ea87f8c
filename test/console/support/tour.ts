import { CHOP_FILE, ICD_FILE } from '../../../packages/spiges/test/support/catalogue-files.ts';
import { closePort, startConnector } from '../../support/connector.ts';
import { spigesCase, spigesDocument } from '../../support/documents.ts';
import { succeeded } from '../../support/stack.ts';
import { until } from '../../support/until.ts';

const TABS = ['deliveries', 'sessions', 'refused', 'settings', 'versions', 'secrets', 'check'];
const LISTS = ['notices', 'refused', 'audit', 'catalogues'];

/** A week of office hours for the plots, and a night of failures at one hospital. */
const PAST_ACTIVITY = `
  insert into hourly_counts (profile_id, hour, results, failures)
  select coalesce(id, '00000000-0000-0000-0000-000000000000'), hour, sum(results), sum(failures)
  from unnest($1::uuid[]) with ordinality as hospital (id, size), generate_series(1, 167) as ago,
    lateral (select date_trunc('hour', now() - ago * interval '1 hour', 'UTC') as hour) as at,
    lateral (select (greatest(0.06, 1 - abs(extract(hour from hour) - 12) / 6.5) * (14 + (ago * 7 + size * 5) % 11))::int as results,
                    case when id = $2 and ago < 7 then 9 + ago % 4 * 3 else 0 end as failures) as counts
  group by hour, rollup (id)
  on conflict do nothing`;

/** Fills an empty installation: a few hospitals with each kind of trouble, among 1,000 quiet ones. */
export async function makeBusy(stack) {
  const add = (name, settings) => stack.addHospital({ name, webhookMaxRetries: 2, ...settings });
  const [failing, paused, polling, moved, ...healthy] = [
    await add('Lakeside Cantonal Hospital'),
    await add('Clinique des Collines', { webhookPaused: true }),
    await add('Ospedale della Valle', { webhookUrl: null }),
    await add('Riverside Rehabilitation'),
    await add('Alpine Children’s Hospital'),
    await add('Bergblick Clinic'),
    await add('Centre hospitalier du Plateau'),
  ];
  const [, inside] = healthy;
  await startConnector(stack, await closePort(stack, inside));
  const all = [failing, paused, polling, moved, ...healthy];
  failing.receiver.usual = (response) => response.writeHead(503).end('Down for maintenance');
  let number = 410;
  const stay = () => ({ instanceId: `HIS-2026-0${++number}`, data: spigesDocument(spigesCase(`F-${number}`)) });
  const first = stay();
  const session = await failing.open(first);
  await failing.pageToken(session);
  await failing.call('POST', `/${session.sessionId}/complete`, {});
  for (const hospital of all) for (let count = 0; count < 3; count++) await hospital.apply(stay());
  const open = await failing.open({ ...stay(), instanceId: first.instanceId });
  await failing.create({ instanceId: first.instanceId }, { token: failing.colleague });
  await failing.create({ ...stay(), data: '<Unternehmen>' });
  await failing.change({ webhookTimeoutMs: 10_000, frameAncestors: ['https://his.lakeside.example'] });
  await moved.change({ webhookUrl: `${moved.receiver.url}/v2/results` });
  await stack.sql(PAST_ACTIVITY, [all.map(({ id }) => id), failing.id]);

  const year = new Date().getFullYear();
  const headers = { 'content-type': 'application/octet-stream' };
  succeeded(await stack.admin('PUT', `/catalogues/chop/${year}/de`, Buffer.from(CHOP_FILE), headers));
  succeeded(await stack.admin('PUT', '/catalogues/icd/2024/de', Buffer.from(ICD_FILE), headers));

  const quiet = Array.from({ length: 1000 - all.length }, (_, index) => ({
    name: `Regional Hospital ${index + 1}`,
    oidcIssuerUri: stack.provider.realm().issuer,
  })).values();
  const register = async () => {
    for (const profile of quiet) succeeded(await stack.admin('POST', '/integration-profiles', profile));
  };
  await Promise.all([register(), register(), register(), register()]);
  await stack.delivery(session.sessionId, 'FAILED');
  await until('the notices are open', async () => {
    const { items } = succeeded(await stack.admin('GET', '/notifications'));
    return ['RESULTS_FAILED', 'ADDRESS_CHANGED'].every((kind) => items.some((notice) => notice.kind === kind));
  });
  return {
    hospital: failing,
    inside,
    failedId: session.sessionId,
    openId: open.sessionId,
    instanceId: first.instanceId,
  };
}

/** `look` is called with the name of each screen, once it is there. */
export async function tourPages(view, look) {
  for (const path of ['', ...LISTS]) {
    await view.go(`/${path}`);
    await look(path || 'overview');
  }
}

export async function tourHospital(view, look, { id }) {
  for (const tab of TABS) {
    await view.go(`/hospitals/${id}/${tab}`);
    await look(`hospital-${tab}`);
  }
}

export async function tourDetails(view, look, { hospital, inside, failedId, openId, instanceId }) {
  const { page } = view;
  async function dialog(name, button) {
    await view.click('button', button);
    await look(name);
    await page.keyboard.press('Escape');
  }

  await view.find(instanceId);
  await look('search');
  await view.find('unknown');
  await view.sees('No session was created');
  await look('search-nothing');
  await view.go(`/sessions/${failedId}`);
  await look('session-failed');
  await view.go(`/sessions/${openId}`);
  await dialog('session-cancel', 'Cancel session');
  await view.go(`/hospitals/${hospital.id}`);
  await dialog('replay', 'Replay failed');
  await view.go(`/hospitals/${inside.id}/secrets`);
  await view.confirm('Make a token');
  await look('connector-token');
  await view.go('/catalogues');
  await dialog('catalogue-load', 'Load CHOP');

  await view.go('/connect');
  await look('connect-token');
  await page.getByLabel('Access token', { exact: true }).fill(hospital.coder);
  await view.click('button', 'Propose settings');
  await page.getByLabel('Webhook URL', { exact: true }).fill('his.example.org');
  await view.click('button', 'Save and check');
  await page.locator('.field-error').waitFor();
  await look('connect-review');
}
