import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { call, startStack } from '../support/stack.ts';

const stack = await startStack(t, { apis: 2 });
const hospital = await stack.addHospital({ frameAncestors: ['https://his.example.org', 'http://localhost:8000'] });
const twoCases = spigesDocument(spigesCase('a'), spigesCase('b'));
const save = (id, index, xml, baseRevision, options) =>
  hospital.call('PUT', `/${id}/draft/cases/${index}`, { xml, baseRevision }, options);
const trade = (partner, { sessionId, launch }) =>
  partner.call('POST', `/${sessionId}/token`, { launch }, { token: null });

await t.test('a draft saved on one replica is applied on another', async (t) => {
  const session = await hospital.open({ data: twoCases });
  const { sessionId: id } = session;
  const page = { token: await hospital.pageToken(session), api: stack.apis[1] };
  t.equal((await save(id, 1, spigesCase('b', 'I210'), 0)).body.revision, 1);
  t.equal((await save(id, 0, spigesCase('a', 'E780'), 0, page)).body.revision, 2, 'another case does not conflict');
  t.match(await save(id, 1, spigesCase('b', 'J13'), 0), { status: 412, body: { error: 'STALE_DRAFT' } });
  t.equal((await save(id, 1, spigesCase('b', 'D62'), 1)).body.revision, 3);

  const { body: since } = await hospital.call('GET', `/${id}/draft?since=2`);
  t.same(since, { revision: 3, cases: [{ index: 1, revision: 3, xml: spigesCase('b', 'D62') }] });
  t.equal((await hospital.call('POST', `/${id}/complete`, { draftRevision: 2 }, page)).status, 412);

  const expected = spigesDocument(spigesCase('a', 'E780'), spigesCase('b', 'D62'));
  t.equal((await hospital.call('GET', `/${id}/data`)).body.data, expected);
  t.equal((await hospital.call('POST', `/${id}/complete`, { draftRevision: 3 }, page)).status, 200);
  t.equal((await hospital.receiver.first(id)).event.result_data, expected);

  t.equal((await hospital.call('GET', `/${id}`, undefined, page)).body.status, 'COMPLETED');
  for (const path of ['data', 'workbench', 'draft']) {
    t.equal(
      (await hospital.call('GET', `/${id}/${path}`, undefined, page)).status,
      409,
      `the page can no longer read ${path}`,
    );
  }
});

await t.test('of concurrent saves of one case, one wins', async (t) => {
  const { sessionId } = await hospital.open();
  const saves = Array.from({ length: 10 }, (_, n) =>
    save(sessionId, 0, spigesCase('F-1', `A0${n}`), 0, { api: stack.apis[n % 2] }),
  );
  const statuses = (await Promise.all(saves)).map(({ status }) => status);
  t.same(statuses.toSorted(), [200, ...Array(9).fill(412)]);
  t.match((await hospital.call('GET', `/${sessionId}/data`)).body.data, `A0${statuses.indexOf(200)}`);
});

await t.test('a save that was answered 200 is in the result, however it races Apply', async (t) => {
  for (let round = 0; round < 15; round++) {
    const { sessionId } = await hospital.open();
    const [saved] = await Promise.all([
      save(sessionId, 0, spigesCase('F-1', 'I210'), 0),
      hospital.call('POST', `/${sessionId}/complete`, {}, { api: stack.apis[1] }),
    ]);
    t.equal((await hospital.receiver.first(sessionId)).event.result_data.includes('I210'), saved.status === 200);
  }
});

await t.test('a draft must be that one case', async (t) => {
  const { sessionId } = await hospital.open({ data: twoCases });
  for (const xml of [
    '',
    '<Fall',
    spigesCase('b'),
    spigesCase('a') + spigesCase('c'),
    `${spigesCase('a')}<!--`,
    `<x/>${spigesCase('a')}`,
  ]) {
    t.match(await save(sessionId, 0, xml, 0), { status: 400, body: { details: [{ field: 'xml' }] } });
  }
  t.match(await save(sessionId, 2, spigesCase('a'), 0), { status: 400, body: { details: [{ field: 'index' }] } });
});

await t.test('saving keeps the session alive for 30 minutes, up to a day after its creation', async (t) => {
  async function minutesLeft(age) {
    const { sessionId } = await hospital.open();
    const backdate = `update sessions set created_at = now() - $2::interval, expires_at = now() + '2 min' where id = $1`;
    await stack.sql(backdate, [sessionId, age]);
    return Math.round(
      (Date.parse((await save(sessionId, 0, spigesCase('F-1'), 0)).body.expiresAt) - Date.now()) / 60_000,
    );
  }
  t.equal(await minutesLeft('8 hours'), 30);
  t.equal(await minutesLeft('23 hours 50 min'), 10);
  const { sessionId, expiresAt } = await hospital.open();
  t.equal((await save(sessionId, 0, spigesCase('F-1'), 0)).body.expiresAt, expiresAt, 'it never shortens');
});

await t.test('a link works again and again, audited, until a new one replaces it', async (t) => {
  const session = await hospital.open();
  const { sessionId } = session;
  t.equal((await trade(hospital, { sessionId, launch: 'guess' })).status, 401);
  await hospital.pageToken(session);
  const token = await hospital.pageToken(session);
  t.equal(
    (await stack.admin('GET', `/audit-events?sessionId=${sessionId}&action=session.opened`)).body.items.length,
    2,
  );

  const { body } = await hospital.call('POST', `/${sessionId}/launch`);
  t.equal((await trade(hospital, session)).status, 401);
  t.equal((await hospital.call('GET', `/${sessionId}/data`, undefined, { token })).status, 401);
  t.equal((await trade(hospital, { sessionId, launch: body.redirectUrl.split('=')[1] })).status, 200);
});

await t.test('a SINGLE_USE link works once, within five minutes', async (t) => {
  const strict = await stack.addHospital({ launchMode: 'SINGLE_USE' });
  const session = await strict.open();
  const answers = await Promise.all([1, 2, 3].map(() => trade(strict, session)));
  t.same(answers.map(({ status }) => status).sort(), [200, 401, 401]);

  const old = await strict.open();
  await stack.sql(`update sessions set launch_issued_at = now() - interval '301 s' where id = $1`, [old.sessionId]);
  t.equal((await trade(strict, old)).status, 401);
});

await t.test("the page may be framed only by the profile's origins", async (t) => {
  const policyOf = async (url) => (await call(url)).headers.get('content-security-policy');
  t.match(
    await policyOf((await hospital.open()).redirectUrl),
    /frame-ancestors https:\/\/his\.example\.org http:\/\/localhost:8000$/,
  );
  t.match(await policyOf((await (await stack.addHospital()).open()).redirectUrl), /frame-ancestors 'none'$/);
  t.match(await call(`${stack.url}/spiges/session/nonsense/cases`), { status: 404, body: /<html/ });
});

await t.test('PUBLIC_URL may have a path, whether or not the proxy strips it', async (t) => {
  const api = await stack.startApi({ PUBLIC_URL: 'https://coding.example.org/coding/' });
  const { redirectUrl, sessionId } = await hospital.open({}, { api: { url: `${api.url}/coding` } });
  t.match(redirectUrl, `https://coding.example.org/coding/spiges/session/${sessionId}/cases#`);
  for (const prefix of ['/coding', '']) {
    const address = `${api.url}${prefix}/spiges/session/${sessionId}/cases`;
    const script = /src="([^"]+\.js)"/.exec((await call(address)).body)[1];
    t.equal((await call(new URL(script, address))).status, 200);
  }
  t.match((await call(`${api.url}/coding/docs`)).body, 'src="/coding/docs/static/');
});
