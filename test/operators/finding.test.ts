import { createHmac, randomUUID } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { call, startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { allPages, reader } from './support.ts';

const stack = await startStack(t);
const get = reader(stack);
const ids = ({ items }) => items.map(({ id }) => id);
const save = async (hospital, id, fallId = 'F-1') =>
  succeeded(await hospital.call('PUT', `/${id}/draft/cases/0`, { xml: spigesCase(fallId, 'I210'), baseRevision: 0 }));
const expire = (id) => stack.sql('update sessions set expires_at = now() where id = $1', [id]);

await t.test('a result that never came is explained, whatever became of its session', async (t) => {
  const hospital = await stack.addHospital({ name: 'Spital Eins' });
  await hospital.open({ instanceId: 'open' });
  const { sessionId: expired } = await hospital.open({ instanceId: 'expired' });
  await save(hospital, expired);
  await expire(expired);
  hospital.receiver.script = [404];
  await stack.delivery(await hospital.apply({ instanceId: 'failed' }), 'FAILED');
  await stack.delivery(await hospital.apply({ instanceId: 'delivered' }), 'DELIVERED');
  hospital.receiver.script = [404];
  await stack.delivery(
    await hospital.apply({ instanceId: 'superseded', data: spigesDocument(spigesCase('S')) }),
    'FAILED',
  );
  await stack.delivery(await hospital.apply({ data: spigesDocument(spigesCase('S')) }), 'DELIVERED');
  await hospital.change({ webhookUrl: null });
  await hospital.apply({ instanceId: 'polled' });
  const refused = await hospital.create({ instanceId: 'never', data: '<Unternehmen' });

  const expected = {
    open: { status: 'ACTIVE', explanation: /still open.*link was not opened/, delivery: null },
    expired: { status: 'EXPIRED', explanation: /expired before.*saved edits/, endedAt: String },
    failed: {
      status: 'COMPLETED',
      explanation: /failed.*can be replayed/,
      delivery: { status: 'FAILED', attempts: 1 },
    },
    superseded: { explanation: /later result/ },
    delivered: { status: 'COMPLETED', explanation: /took the result/ },
    polled: { status: 'COMPLETED', explanation: /has not fetched/, uncollected: true },
  };
  for (const [q, session] of Object.entries(expected)) {
    t.match((await get('/search', { q })).sessions, [{ ...session, profileName: 'Spital Eins', instanceId: q }], q);
  }
  const counts = { ACTIVE: 1, EXPIRED: 1, COMPLETED: 5, CANCELLED: 0 };
  for (const [status, count] of Object.entries(counts)) {
    t.equal((await get('/sessions', { profileId: hospital.id, status })).items.length, count, status);
  }

  await until('the refusal is stored', async () => (await get('/search', { q: 'never' })).refusals[0]);
  for (const q of ['never', refused.headers.get('x-request-id')]) {
    const { refusals, sessions } = await get('/search', { q });
    t.match(refusals, [
      { profileId: hospital.id, status: 400, cause: /^data: .*line 1/, userEmail: 'coder@example.org' },
    ]);
    t.same(sessions, []);
  }
  t.same(await get('/search', { q: 'a typing error' }), { sessions: [], refusals: [], events: [] });
});

await t.test('a session is found by its id, its request, its owner and its time', async (t) => {
  const hospital = await stack.addHospital();
  const anna = await hospital.realm.token({ sub: 'u-17', email: 'Anna@Example.org' });
  const created = await hospital.create({}, { token: anna });
  const { sessionId } = created.body;
  const requestId = created.headers.get('x-request-id');
  const later = [];
  for (let count = 0; count < 4; count++) later.unshift((await hospital.open()).sessionId);

  t.match(await get('/search', { q: ` ${sessionId.toUpperCase()} ` }), { sessions: [{ id: sessionId }] });
  t.match(await get('/search', { q: requestId }), {
    sessions: [{ id: sessionId }],
    events: [{ action: 'session.created' }],
  });
  for (const query of [{ user: 'u-17' }, { user: 'anna@example.ORG' }, { requestId }]) {
    t.same(ids(await get('/sessions', query)), [sessionId]);
  }

  await stack.sql(`update sessions set created_at = '2020-03-01T10:00:00Z' where id = $1`, [sessionId]);
  await stack.sql('update sessions set created_at = now() where id = any($1)', [later]);
  const profileId = hospital.id;
  t.same(ids(await get('/sessions', { profileId, until: '2020-03-01T11:00:01+01:00' })), [sessionId]);
  t.same(ids(await get('/sessions', { profileId, until: '2020-03-01T11:00:00+01:00' })), []);
  const paged = await allPages(get, '/sessions', { profileId, since: '2021-01-01T00:00:00Z', limit: 1 });
  t.same(ids({ items: paged }), later.sort().reverse(), 'pages lose none of those with the same time');
});

await t.test('any case of a document finds its sessions, and all who looked at it', async (t) => {
  const hospital = await stack.addHospital();
  const applied = await hospital.apply({ data: spigesDocument(spigesCase('A-1'), spigesCase('Ä 2')) });
  const view = succeeded(await hospital.call('GET', '/last'));
  await hospital.pageToken({ ...view, launch: view.redirectUrl.split('#launch=')[1] });
  const again = await hospital.open({ data: spigesDocument(spigesCase('Ä 2')) }, { token: hospital.viewer });
  await hospital.pageToken(again);
  await hospital.pageToken(await hospital.open());

  t.same(ids(await get('/sessions', { fallId: 'Ä 2' })), [again.sessionId, view.sessionId, applied]);
  t.same(ids(await get('/sessions', { fallId: 'A-1', status: 'COMPLETED' })), [applied]);
  t.same(ids(await get('/sessions', { fallId: 'A' })), []);
  t.equal((await get('/search', { q: 'Ä 2' })).sessions.length, 3);
  const opened = await get('/audit-events', { fallId: 'Ä 2', action: 'session.opened' });
  t.same(
    opened.items.map(({ actorEmail }) => actorEmail),
    ['viewer@example.org', 'coder@example.org'],
  );
});

await t.test('a timeline has everything that happened, in order', async (t) => {
  const hospital = await stack.addHospital();
  const session = await hospital.open();
  const { sessionId } = session;
  await hospital.pageToken(session);
  await save(hospital, sessionId);
  hospital.receiver.script = [503];
  succeeded(await hospital.call('POST', `/${sessionId}/complete`, {}));
  await stack.delivery(sessionId, 'DELIVERED');

  const { timeline } = await get(`/sessions/${sessionId}`);
  t.same(
    timeline.map(({ event, attempt }) => attempt?.httpStatus ?? event),
    ['session.created', 'session.opened', 'session.saved', 'session.applied', 503, 200],
  );
  t.match(timeline[1], { actorType: 'LINK', actorEmail: 'coder@example.org', requestId: String });

  const { sessionId: expired } = await hospital.open();
  await expire(expired);
  const events = async () => (await get(`/sessions/${expired}`)).timeline.map(({ event }) => event);
  t.same(await events(), ['session.created', 'session.expired']);
  await until('a worker has noticed', async () => (await get('/audit-events', { sessionId: expired })).items[1]);
  t.same(await events(), ['session.created', 'session.expired']);
  t.equal((await stack.admin('GET', `/sessions/${randomUUID()}`)).status, 404);
});

await t.test('an operator frees a stuck instanceId, and the draft stays', async (t) => {
  const hospital = await stack.addHospital();
  const { sessionId } = await hospital.open({ instanceId: 'stuck' });
  await save(hospital, sessionId);
  t.equal((await hospital.create({ instanceId: 'stuck' })).status, 409);
  const refusal = await until('it is listed', async () => (await get('/refusals', { instanceId: 'stuck' })).items[0]);
  t.match(refusal, { status: 409, error: 'CONFLICT', conflictSessionId: sessionId, cause: /active session/ });

  const cancel = (id) => stack.admin('POST', `/sessions/${id}/cancel`);
  for (const { status, body } of await Promise.all([cancel(sessionId), cancel(sessionId)])) {
    t.match({ status, body }, { status: 200, body: { status: 'CANCELLED' } });
  }
  const { items } = await get('/audit-events', { sessionId, action: 'session.discarded' });
  t.same(
    items.map(({ actorType, actorSubject }) => [actorType, actorSubject]),
    [['OPERATOR', 'operator']],
  );
  t.equal((await hospital.receiver.first(sessionId)).event.event_type, 'case.discarded');

  const next = await hospital.open({ instanceId: 'stuck' });
  t.same(await stack.sql('select given_up from draft_cases where session_id = $1', [sessionId]), [{ given_up: false }]);

  await expire(next.sessionId);
  t.equal((await cancel(next.sessionId)).status, 410);
  t.equal((await cancel(await hospital.apply())).status, 409);
});

await t.test('refusals name their cause, and a flood of one kind pushes out no other', async (t) => {
  const hospital = await stack.addHospital();
  const listed = (query) => allPages(get, '/refusals', { ...query, limit: 60 });
  await hospital.create({ instanceId: 'x'.repeat(101) });
  await hospital.create({}, { token: await hospital.realm.token({ exp: 1 }) });
  await hospital.create({}, { token: await hospital.realm.token({ roles: [] }) });
  const stranger = stack.provider.realm();
  const unknown = await hospital.create({}, { token: await stranger.token() });

  await hospital.change({ rateLimitPerMinute: 1 });
  for (let count = 0; count < 130; count++) await hospital.create();
  const last = await hospital.create();
  await until('the last is stored', async () => (await listed({ requestId: last.headers.get('x-request-id') }))[0]);
  await until('the oldest are gone', async () => (await listed({ profileId: hospital.id })).length === 103);

  const others = (await listed({ profileId: hospital.id })).filter(({ status }) => status !== 429);
  t.match(
    others.sort((a, b) => a.status - b.status),
    [
      { status: 400, cause: /^instanceId: /, instanceId: null },
      { status: 401, cause: 'The token has expired', userEmail: null, issuer: null },
      { status: 403, cause: /neither the coder nor the viewer role/ },
    ],
  );
  t.match(await listed({ requestId: unknown.headers.get('x-request-id') }), [
    { profileId: null, issuer: stranger.issuer, cause: /issuer is not registered/ },
  ]);
});

await t.test('the audit trail is searched by stay, user and time', async (t) => {
  const hospital = await stack.addHospital();
  const token = await hospital.realm.token({ sub: 'u-42', email: 'Beat@example.org' });
  const sessionId = await hospital.apply({ instanceId: 'audited' }, { token });
  await hospital.apply();

  for (const query of [{ instanceId: 'audited' }, { user: 'beat@example.org' }, { user: 'u-42' }]) {
    const { items } = await get('/audit-events', query);
    t.same(
      items.map((event) => [event.action, event.sessionId, event.instanceId, event.profileName]),
      ['session.applied', 'session.created'].map((action) => [action, sessionId, 'audited', 'Test hospital']),
    );
  }
  await stack.sql(
    `insert into audit_events (occurred_at, action, actor_type, request_id)
     select day::timestamptz, 'catalogue.loaded', 'SYSTEM', day
     from unnest('{2019-01-03Z,2019-01-01Z,2019-01-02Z,2019-01-02Z,2019-01-04Z}'::text[]) as day`,
  );
  const range = { since: '2019-01-02T00:00:00Z', until: '2019-01-04T00:00:00Z', limit: 1 };
  const found = await allPages(get, '/audit-events', range);
  t.same(
    found.map(({ requestId }) => requestId),
    ['2019-01-03Z', '2019-01-02Z', '2019-01-02Z'],
  );
});

await t.test('in the exported trail, text stays text', async (t) => {
  const hospital = await stack.addHospital();
  const marked = ['=1+1', '+41', '-2', '@SUM(A1)', ' =1', '\t=1', '＝1', '000123', '1E5', '3-12', "'a"];
  const plain = ['a,"b"\r\nc;=d', 'Zürich 🏥', '12a'];
  for (const instanceId of [...marked, ...plain]) await hospital.open({ instanceId });
  await stack.sql(
    `insert into audit_events (action, actor_type, profile_id, request_id)
     select 'session.read', 'SYSTEM', $1, 'r' || n from generate_series(1, 2100) as n`,
    [hospital.id],
  );

  const response = await fetch(`${stack.url}/api/v1/admin/audit-events/export?profileId=${hospital.id}`, {
    headers: { authorization: `Bearer ${stack.adminToken}` },
  });
  t.equal(response.headers.get('content-type'), 'text/csv; charset=utf-8');
  const bytes = Buffer.from(await response.arrayBuffer());
  t.equal(bytes.subarray(0, 3).toString('hex'), 'efbbbf');
  const rows = parse(bytes, { bom: true, columns: true }).reverse();
  t.equal(new Set(rows.map(({ id }) => id)).size, 1 + marked.length + plain.length + 2100);
  t.same(JSON.parse(rows[0].detail), { name: 'Test hospital' });
  t.match(rows[0].occurredAt, /^\d{4}-.*Z$/);
  t.same(rows.map(({ instanceId }) => instanceId).filter(Boolean), [...marked.map((text) => `'${text}`), ...plain]);
});

await t.test('an unknown filter is refused, or else named in the answer', async (t) => {
  const { id } = await stack.addHospital();
  const lenient = ['/audit-events', '/deliveries', '/deliveries/overview', '/integration-profiles', '/catalogues'];
  for (const path of lenient) {
    t.same((await get(path, { instanceID: 'x', toString: '' })).ignoredFilters, ['instanceID', 'toString'], path);
    t.equal((await get(path)).ignoredFilters, undefined);
  }

  const { paths } = (await call(`${stack.url}/docs/json`)).body;
  const strict = Object.entries(paths)
    .filter(([path, { get }]) => path.includes('/admin/') && get?.parameters?.some((one) => one.in === 'query'))
    .map(([path]) => path.replace('/api/v1/admin', '').replace('{id}', id))
    .filter((path) => !lenient.includes(path));
  t.ok(strict.includes('/sessions'));
  for (const path of strict) {
    const { status, body } = await stack.admin('GET', `${path}?instanceID=x`);
    t.match([status, JSON.stringify(body)], [400, /instanceID/], path);
  }
});

await t.test('every change of a profile is a version that can be put back, but for its secrets', async (t) => {
  const hospital = await stack.addHospital();
  const profile = `/integration-profiles/${hospital.id}`;
  const { webhookUrl } = await get(profile);
  const webhookSecret = 'a-newer-secret-of-some-length';
  const wrong = { webhookUrl: `${hospital.receiver.url}/wrong`, oidcAudience: 'other' };
  await hospital.change({ ...wrong, webhookSecret });
  await hospital.change({ webhookPaused: true, enabled: false });

  const restore = (version, headers) =>
    stack.admin('POST', `${profile}/versions/${version}/restore`, undefined, headers);
  t.equal((await restore(1, { 'if-match': '"2"' })).status, 412);
  t.equal((await restore(9)).status, 404);
  t.has(succeeded(await restore(1)), {
    version: 4,
    webhookUrl,
    oidcAudience: null,
    webhookPaused: true,
    enabled: false,
  });

  const versions = await allPages(get, `${profile}/versions`, { limit: 1 });
  t.same(
    versions.map(({ version, changes, changedSecrets, restoredFrom }) => [
      version,
      changes.map(({ field }) => field),
      changedSecrets,
      restoredFrom,
    ]),
    [
      [4, ['oidcAudience', 'webhookUrl'], [], 1],
      [3, ['enabled', 'webhookPaused'], [], null],
      [2, ['oidcAudience', 'webhookUrl'], ['webhookSecret'], null],
      [1, [], ['webhookSecret'], null],
    ],
  );
  t.has(versions[2], { actorEmail: 'operator@example.org', action: 'profile.changed' });
  t.same(versions[2].changes[1], { field: 'webhookUrl', from: webhookUrl, to: wrong.webhookUrl });
  const stored = JSON.stringify([versions, await stack.sql('select * from profile_versions')]);
  t.notOk(stored.includes(webhookSecret) || stored.includes(hospital.secret));

  await hospital.change({ webhookPaused: false, enabled: true });
  const { url, headers, body } = await hospital.receiver.first(await hospital.apply());
  const [, time, signature] = /t=(\d+),v1=(\w+)/.exec(headers.authorization);
  t.equal(url, '/hook');
  t.equal(signature, createHmac('sha256', webhookSecret).update(`${time}.`).update(body).digest('hex'));
});
