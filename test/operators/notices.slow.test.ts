import { X509Certificate } from 'node:crypto';
import { createServer } from 'node:http';
import { rootCertificates } from 'node:tls';
import t from 'tap';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { call, startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { allPages, reader } from './support.ts';

const stack = await startStack(t);
const get = reader(stack);

const noticesOf = async ({ id }, status) => (await get('/notifications', { profileId: id, status })).items;
const opened = (hospital, kind, title = /./) =>
  until(`${kind} opens`, async () =>
    (await noticesOf(hospital, 'OPEN')).find((notice) => notice.kind === kind && title.test(notice.title)),
  );
const resolved = (hospital, { id, kind }) =>
  until(`${kind} resolves`, async () => (await noticesOf(hospital, 'RESOLVED')).find((notice) => notice.id === id));

/** Waits until the conditions have been looked at once more. */
async function lookedAgain() {
  const [{ now }] = await stack.sql('select now()::text');
  await until('the notices are refreshed', async () => {
    await get('/notifications/unread-count');
    return (await stack.sql(`select from task_marks where task = 'notices' and done_until > $1`, [now]))[0];
  });
}

// Each has a hospital of its own and mostly waits, so they run side by side.
await t.test('conditions', async (t) => {
  t.jobs = 12;

  t.test('twenty failures are one notice, which resolves when the results have got through', async (t) => {
    const hospital = await stack.addHospital({ name: 'Spital Eins' });
    hospital.receiver.usual = 404;
    for (let count = 0; count < 20; count++) await hospital.apply();
    const notice = await opened(hospital, 'RESULTS_FAILED', /^20 results were not taken/);
    t.match(notice, { severity: 'ERROR', profileName: 'Spital Eins', advice: /replay/, resolvedAt: null });

    await hospital.change({ webhookPaused: true });
    succeeded(await stack.admin('POST', '/deliveries/replay', { profileId: hospital.id }));
    await lookedAgain();
    t.match(await noticesOf(hospital, 'OPEN'), [{ id: notice.id }], 'a replay alone does not resolve it');
    hospital.receiver.usual = 200;
    await hospital.change({ webhookPaused: false });
    await resolved(hospital, notice);
    t.equal((await get('/notifications', { profileId: hospital.id })).items.length, 1);
  });

  t.test('an old backlog', async (t) => {
    const hospital = await stack.addHospital({ webhookPaused: true });
    const [old] = [await hospital.apply(), await hospital.apply()];
    await lookedAgain();
    t.same(await noticesOf(hospital, 'OPEN'), []);
    await stack.sql(`update deliveries set created_at = now() - interval '16 minutes' where session_id = $1`, [old]);
    const notice = await opened(hospital, 'BACKLOG_OLD');
    t.match(notice, { title: '1 result has waited for over 15 minutes', advice: /paused/ });
    await hospital.change({ webhookPaused: false });
    await resolved(hospital, notice);
  });

  t.test('results that recover by themselves are one backlog, however often they are tried', async (t) => {
    const hospital = await stack.addHospital({ webhookMaxRetries: 0, webhookRecoveryHours: 1 });
    hospital.receiver.usual = 503;
    const id = await hospital.apply();
    await stack.sql(`update deliveries set created_at = now() - interval '16 minutes' where session_id = $1`, [id]);
    const notice = await opened(hospital, 'BACKLOG_OLD');
    await until('it was tried again', () => hospital.receiver.of(id).length >= 3);
    await until('that is explained', async () => /goes out by itself/.test((await get(`/sessions/${id}`)).explanation));
    hospital.receiver.usual = 200;
    await resolved(hospital, notice);
    t.equal((await get('/notifications', { profileId: hospital.id })).items.length, 1);
  });

  t.test('results that have lost their address', async (t) => {
    const hospital = await stack.addHospital({ webhookPaused: true });
    await hospital.apply();
    await hospital.change({ webhookUrl: null, webhookPaused: false });
    const notice = await opened(hospital, 'RESULTS_HELD');
    t.match(notice.advice, /no webhookUrl/);
    await hospital.change({ webhookUrl: hospital.receiver.url });
    await resolved(hospital, notice);
  });

  t.test('a held result', async (t) => {
    const hospital = await stack.addHospital({ webhookPaused: true });
    const id = await hospital.apply();
    await stack.sql(`update documents set content = content || 'x' where session_id = $1 and kind = 'webhook'`, [id]);
    await hospital.change({ webhookPaused: false });
    const notice = await opened(hospital, 'RESULTS_HELD');
    t.match(notice.advice, (await get(`/deliveries/${id}`)).heldBecause);
    succeeded(
      await stack.admin('POST', '/deliveries/dismiss', { profileId: hospital.id, before: '2999-01-01T00:00:00Z' }),
    );
    await resolved(hospital, notice);
  });

  t.test('an uncollected result', async (t) => {
    const hospital = await stack.addHospital({ webhookUrl: null });
    const [old] = [await hospital.apply(), await hospital.apply()];
    await stack.sql(`update sessions set ended_at = now() - interval '61 minutes' where id = $1`, [old]);
    const notice = await opened(hospital, 'RESULTS_UNCOLLECTED');
    t.match(notice.title, /^1 result has not been fetched/);
    succeeded(await hospital.call('GET', `/${old}/data`));
    await resolved(hospital, notice);
  });

  t.test('keys that cannot be fetched', async (t) => {
    let isUp = false;
    const keys = await listenOnLoopback(
      createServer((_request, response) =>
        response.writeHead(isUp ? 200 : 502).end(JSON.stringify(stack.provider.jwks)),
      ),
    );
    t.teardown(keys.stop);
    const hospital = await stack.addHospital({ oidcJwksUri: keys.url });
    t.equal((await hospital.create()).status, 503);
    const notice = await opened(hospital, 'KEYS_UNAVAILABLE');
    t.match(notice.advice, hospital.realm.issuer);
    isUp = true;
    // No user calls meanwhile.
    await resolved(hospital, notice);
  });

  t.test('a certificate that is about to expire', { skip: skipWithoutOpenssl }, async (t) => {
    const { ca, client } = makeCertificates(t);
    const fields = { caCertificates: ca, webhookClientCertificate: client.cert, webhookClientKey: client.key };
    const hospital = await stack.addHospital(fields);
    const ofCa = await opened(hospital, 'CERTIFICATE_EXPIRING', /caCertificates is valid only until \d{4}-\d\d-\d\d$/);
    const ofClient = await opened(hospital, 'CERTIFICATE_EXPIRING', /webhookClientCertificate/);
    const lasting = rootCertificates.find((pem) => new X509Certificate(pem).validToDate > Date.now() + 86_400_000 * 60);
    await hospital.change({ caCertificates: lasting });
    await resolved(hospital, ofCa);
    t.same(
      (await noticesOf(hospital, 'OPEN')).map(({ id }) => id),
      [ofClient.id],
    );
  });

  t.test('a changed address, until it is put back', async (t) => {
    const hospital = await stack.addHospital();
    await hospital.change({ webhookMaxRetries: 7 });
    await hospital.change({ webhookUrl: `${hospital.receiver.url}/else?key=hidden` });
    const notice = await opened(hospital, 'ADDRESS_CHANGED');
    t.match(notice.advice, `operator@example.org set an address at 127.0.0.1:${hospital.receiver.port}. `);
    t.match(notice.advice, 'restore version 2 ');
    succeeded(await stack.admin('POST', `/integration-profiles/${hospital.id}/versions/2/restore`));
    await resolved(hospital, notice);
    t.same(await noticesOf(hospital, 'OPEN'), []);
    await hospital.change({ webhookUrl: `${hospital.receiver.url}/else?key=hidden` });
    t.not((await opened(hospital, 'ADDRESS_CHANGED')).id, notice.id, 'the same change again is noticed again');
  });

  t.test('a changed issuer, for a day, and also if it was undone at once', async (t) => {
    const hospital = await stack.addHospital();
    await hospital.change({ oidcIssuerUri: stack.provider.realm().issuer });
    const notice = await opened(hospital, 'ISSUER_CHANGED');
    t.match(notice.advice, 'restore version 1 ');
    await stack.sql(`update profile_versions set created_at = now() - interval '25 hours' where profile_id = $1`, [
      hospital.id,
    ]);
    await resolved(hospital, notice);

    await hospital.change({ oidcJwksUri: `${hospital.receiver.url}/keys` });
    await hospital.change({ oidcJwksUri: null });
    await until('it was noticed', async () =>
      (await noticesOf(hospital, 'RESOLVED')).some(({ advice }) => advice.includes('restore version 2 ')),
    );
  });

  t.test('no catalogue for a year that has begun, or begins within 30 days', async (t) => {
    const year = new Date(Date.now() + 30 * 86_400_000).getUTCFullYear();
    const missing = async () => {
      await lookedAgain();
      const all = await allPages(get, '/notifications', { status: 'OPEN' });
      return all.filter(({ kind }) => kind === 'CATALOGUE_MISSING').map(({ title, profileId }) => [title, profileId]);
    };
    const load = (kind, edition) =>
      stack.sql(
        `insert into catalogues (kind, edition, language, valid_from, valid_to, digest, code_count, content)
         values ($1, $2, 'de', $3, $4, '', 0, '')`,
        [kind, edition, `${edition}-01-01`, `${edition}-12-31`],
      );
    await load('chop', year - 1);
    await load('icd', year);
    t.same(await missing(), [[`No CHOP catalogue is loaded for ${year}`, null]]);
    await load('chop', year);
    t.same(await missing(), []);
  });
});

await t.test('each operator reads for themselves', async (t) => {
  await lookedAgain();
  const token = await stack.operators.token({ sub: 'second', roles: ['admin'] });
  const unreadOfSecond = async () =>
    (await call(`${stack.url}/api/v1/admin/notifications/unread-count`, { token })).body.count;
  const open = (await get('/notifications', { status: 'OPEN' })).items;
  const mark = async (path) => succeeded(await stack.admin('POST', `/notifications${path}/read`)).marked;

  t.same([await mark(`/${open[0].id}`), await mark(`/${open[0].id}`)], [1, 0]);
  t.same(await get('/notifications/unread-count'), { count: open.length - 1 });
  t.match((await get('/notifications', { unread: false })).items, [{ id: open[0].id, read: true }]);
  const unread = (await get('/notifications', { unread: true })).items.length;
  const [first, second] = await Promise.all([mark(''), mark('')]);
  t.equal(first + second, unread);
  t.same([(await get('/notifications/unread-count')).count, await unreadOfSecond()], [0, open.length]);
  t.equal((await stack.admin('POST', '/notifications/99999/read')).status, 404);
});

await t.test('the overview has the troubled first, and their results and failures by the hour', async (t) => {
  const [failing, changed] = [await stack.addHospital({ name: 'Ward Z' }), await stack.addHospital({ name: 'Ward Y' })];
  const healthy = await stack.addHospital({ name: 'ward b' });
  await stack.addHospital({ name: 'Ward A' });
  failing.receiver.script = [200, 503, 404];
  await stack.delivery(await failing.apply(), 'DELIVERED');
  await failing.apply();
  await healthy.open();
  await changed.change({ webhookUrl: null });
  await Promise.all([opened(failing, 'RESULTS_FAILED'), opened(changed, 'ADDRESS_CHANGED')]);

  const sum = (counts) => counts.reduce((total, count) => total + count);
  await until('they are counted', async () => sum((await get('/activity', { profileId: failing.id })).failures) === 2);
  const query = { order: 'trouble', name: 'WARD', limit: 3 };
  const rows = await allPages(get, '/deliveries/overview', query);
  t.match(rows, [
    { name: 'Ward Z', trouble: 'ERROR', failed: 1, notices: [{ kind: 'RESULTS_FAILED' }] },
    { name: 'Ward Y', trouble: 'WARNING', polls: true },
    { name: 'Ward A', trouble: null, openSessions: 0 },
    { name: 'ward b', trouble: null, openSessions: 1 },
  ]);
  t.has(await get('/deliveries/overview', query), { total: 4, troubled: 2 });
  t.same([rows[0].activity.results.length, sum(rows[0].activity.results.slice(-2))], [24, 2]);
  t.equal((await stack.admin('GET', `/deliveries/overview?order=trouble&cursor=${failing.id}`)).status, 400);

  const [{ applied }] = await stack.sql(`select count(*)::int as applied from sessions where status = 'COMPLETED'`);
  t.equal(sum((await get('/activity')).results), applied);

  // As after an upgrade: what happened before is counted too, in its own hour.
  await stack.workers[0].stop();
  await stack.sql(
    `insert into audit_events (occurred_at, action, actor_type, profile_id, request_id)
     values (now() - interval '50 hours', 'session.applied', 'USER', $1, '')`,
    [healthy.id],
  );
  await stack.sql(`delete from hourly_counts; delete from task_marks where task = 'activity'`);
  await Promise.all([stack.startWorker(), stack.startWorker()]);
  await until('all is counted again, and once', async () => sum((await get('/activity')).results) === applied + 1);
  const { since, results } = await get('/activity', { profileId: healthy.id, hours: 72 });
  const [{ at }] = await stack.sql(`select date_trunc('hour', min(occurred_at), 'UTC') as at from audit_events`);
  t.equal(Date.parse(since) + results.indexOf(1) * 3_600_000, at.getTime());
});

await t.test('notices open without a worker, and go with their hospital', async (t) => {
  const hospital = await stack.addHospital();
  await Promise.all(stack.processes.filter((service) => service !== stack.apis[0]).map((worker) => worker.stop()));
  await hospital.change({ webhookUrl: null });
  const notice = await opened(hospital, 'ADDRESS_CHANGED');
  t.match(notice.advice, /removed it/);
  succeeded(await stack.admin('DELETE', `/integration-profiles/${hospital.id}`));
  await resolved(hospital, notice);
});
