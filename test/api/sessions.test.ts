import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { call, SESSION, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { apis: 2 });
const hospital = await stack.addHospital();
const other = await stack.addHospital();
const statusOf = async (sessionId) => (await hospital.call('GET', `/${sessionId}`)).body.status;
const count = (answers, status) => answers.filter((answer) => answer.status === status).length;
const eventsOf = async (id) =>
  (await stack.admin('GET', `/deliveries?sessionId=${id}`)).body.items.map((item) => item.eventType);

await t.test('create answers in the shape of the contract', async (t) => {
  const { status, body, headers } = await hospital.create({
    source: 'api',
    format: 'SpiGes',
    readOnly: null,
    extra: 1,
  });
  t.equal(status, 201);
  t.same(Object.keys(body), ['sessionId', 'redirectUrl', 'expiresAt', 'instanceId']);
  t.match(body.sessionId, /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/);
  t.match(body.redirectUrl, new RegExp(`^${stack.url}/spiges/session/${body.sessionId}/cases#launch=[\\w-]{43}$`));
  t.match(body.expiresAt, /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);
  t.equal(Math.round((Date.parse(body.expiresAt) - Date.now()) / 3_600_000), 8);
  t.ok(headers.get('x-request-id'));
});

await t.test('a wrong field is named, and nothing is stored', async (t) => {
  const [before] = await stack.sql('select count(*) from sessions');
  for (const [fields, field, message] of [
    [{ data: undefined }, 'data', /required/],
    [{ data: null }, 'data', /required/],
    [{ data: 5 }, 'data', /string/],
    [{ data: 'x'.repeat(5_242_881) }, 'data', /at most 5242880/],
    [{ format: undefined }, 'format', /required when source is API/],
    [{ format: 'bfs' }, 'format', /spiges/],
    [{ source: 'FAX' }, 'source', /API or DLL or BROWSER/],
    [{ instanceId: undefined }, 'instanceId', /required/],
    [{ instanceId: ' \t' }, 'instanceId', /blank/],
    [{ instanceId: 'x'.repeat(101) }, 'instanceId', /100/],
    [{ instanceId: 'a\0b' }, 'instanceId', /NUL/],
    [{ instanceId: '\ud800' }, 'instanceId', /surrogate/],
    [{ instanceId: 2 ** 60 }, 'instanceId', /string/],
    [{ readOnly: 'maybe' }, 'readOnly', /true or false/],
  ]) {
    t.match(await hospital.create(fields), {
      status: 400,
      body: { error: 'VALIDATION_ERROR', details: [{ field, message }] },
    });
  }
  const { body } = await hospital.create({ data: '<Unternehmen ent_id="1">\n  <Standort></Fall>' });
  t.match(body.details, [{ field: 'data', line: 2, column: Number }]);
  t.same(await stack.sql('select count(*) from sessions'), [before]);
});

await t.test('the token is checked before the body', async (t) => {
  const { status, body, headers } = await call(stack.url + SESSION, { method: 'POST', body: Buffer.from('{') });
  t.strictSame({ status, body }, { status: 401, body: { error: 'UNAUTHENTICATED' } });
  t.match(headers.get('www-authenticate'), /error_description="[^"]+"/);
});

await t.test('the mode follows from role and request, and the server enforces it', async (t) => {
  const nobody = await hospital.realm.token({ roles: ['offline_access'] });
  for (const [token, requested, readOnly] of [
    [hospital.coder, undefined, false],
    [hospital.coder, true, true],
    [hospital.viewer, false, true],
    [hospital.viewer, true, true],
  ]) {
    const { sessionId } = await hospital.open({ readOnly: requested }, { token });
    t.equal((await hospital.call('GET', `/${sessionId}`)).body.readOnly, readOnly);
    const draft = { xml: spigesCase('F-1'), baseRevision: 0 };
    t.equal((await hospital.call('PUT', `/${sessionId}/draft/cases/0`, draft, { token })).status, readOnly ? 403 : 200);
    t.equal((await hospital.call('POST', `/${sessionId}/complete`, {}, { token })).status, readOnly ? 403 : 200);
    t.match(await hospital.create({ readOnly: requested }, { token: nobody }), {
      status: 403,
      body: { reason: /role/ },
    });
  }
});

await t.test('50 concurrent creates of one instanceId over two processes make one session', async (t) => {
  const creates = Array.from({ length: 50 }, (_, n) =>
    hospital.create({ instanceId: 'race' }, { api: stack.apis[n % 2] }),
  );
  const answers = await Promise.all(creates);
  t.same([count(answers, 201), count(answers, 409)], [1, 49]);
  const { sessionId } = answers.find(({ status }) => status === 201).body;
  const { conflictMessage, ...conflict } = answers.find(({ status }) => status === 409).body;
  t.strictSame(conflict, {
    hasConflict: true,
    conflictSessionId: sessionId,
    conflictInstanceId: 'race',
    instanceId: 'race',
  });
  t.type(conflictMessage, 'string');

  t.equal((await other.create({ instanceId: 'race' })).status, 201, 'another profile may use it');
  await hospital.call('POST', `/${sessionId}/cancel`);
  t.equal((await hospital.create({ instanceId: 'race' })).status, 201, 'it is free again');
});

await t.test('Apply racing Discard on two processes gives one outcome and one event', async (t) => {
  for (let round = 0; round < 20; round++) {
    const { sessionId } = await hospital.open();
    const actions = round % 2 ? ['complete', 'cancel'] : ['cancel', 'complete'];
    const answers = await Promise.all(
      actions.map((action, n) => hospital.call('POST', `/${sessionId}/${action}`, {}, { api: stack.apis[n] })),
    );
    t.same([count(answers, 200), count(answers, 409)], [1, 1]);
    const winner = actions[answers.findIndex(({ status }) => status === 200)];
    await stack.delivery(sessionId, 'DELIVERED');
    const received = hospital.receiver.of(sessionId).map(({ event }) => event.event_type);
    t.same(received, [winner === 'complete' ? 'case.coded' : 'case.discarded']);
  }
});

await t.test('a user has one DLL session', async (t) => {
  const dll = { source: undefined, format: undefined };
  const first = await hospital.open({ ...dll, instanceId: 'dll-1' });
  t.match(await hospital.create({ ...dll, instanceId: 'dll-2' }), {
    status: 409,
    body: { conflictSessionId: first.sessionId, conflictInstanceId: 'dll-1', instanceId: 'dll-2' },
  });
  t.equal((await hospital.create(dll, { token: hospital.colleague })).status, 201);

  const taken = await hospital.open({ instanceId: 'taken' });
  const refused = await hospital.create({ ...dll, forceClose: true, instanceId: 'taken' });
  t.equal(refused.body.conflictSessionId, taken.sessionId);
  t.equal(await statusOf(first.sessionId), 'ACTIVE', 'a refused request cancels nothing');

  await hospital.open({ ...dll, forceClose: true, instanceId: 'dll-1' });
  t.equal(await statusOf(first.sessionId), 'CANCELLED');
  t.equal((await hospital.receiver.first(first.sessionId)).event.event_type, 'case.discarded');
});

await t.test('repeating an outcome is harmless, and changing it is refused', async (t) => {
  const { sessionId } = await hospital.open();
  const data = spigesDocument(spigesCase('F-1', 'I210'));
  const complete = (body) => hospital.call('POST', `/${sessionId}/complete`, body, { api: stack.apis[1] });
  t.match(await complete({ data: spigesDocument(spigesCase('F-2')) }), {
    status: 400,
    body: { details: [{ message: /same cases/ }] },
  });
  for (const body of [{ data }, { data }, {}]) t.equal((await complete(body)).status, 200);
  t.match(await complete({ data: spigesDocument() }), { status: 409, body: { error: 'SESSION_CLOSED' } });
  for (const action of ['cancel', 'launch'])
    t.equal((await hospital.call('POST', `/${sessionId}/${action}`)).status, 409);
  t.same(await eventsOf(sessionId), ['case.coded']);
  t.same((await hospital.call('GET', `/${sessionId}/data`)).body, { data });
  t.equal((await other.call('GET', `/${sessionId}`)).status, 404);
});

await t.test("last is a read-only view of the user's latest result, and sends nothing", async (t) => {
  const token = await hospital.realm.token({ sub: 'returning' });
  t.equal((await hospital.call('GET', '/last', undefined, { token })).status, 404);
  await hospital.apply({}, { token });
  const data = spigesDocument(spigesCase('latest'));
  await hospital.apply({ data, instanceId: 'viewed' }, { token });

  const { body: view } = await hospital.call('GET', '/last', undefined, { token });
  t.same(Object.keys(view), ['sessionId', 'redirectUrl', 'expiresAt', 'readOnly']);
  const page = { token: await hospital.pageToken({ ...view, launch: view.redirectUrl.split('=')[1] }) };
  t.match((await hospital.call('GET', `/${view.sessionId}/workbench`, undefined, page)).body, {
    original: data,
    readOnly: true,
  });
  t.equal((await hospital.create({ instanceId: 'viewed' })).status, 201, 'a view does not hold the instanceId');
  t.equal((await hospital.call('POST', `/${view.sessionId}/complete`, {}, page)).status, 403);
  t.equal((await hospital.call('POST', `/${view.sessionId}/cancel`, {}, page)).status, 200);
  t.same(await eventsOf(view.sessionId), []);
});

await t.test('a session expires on time without any worker', async (t) => {
  await stack.workers[0].stop();
  const brief = await stack.addHospital({ sessionTtlSeconds: 1 });
  const session = await brief.open({ instanceId: 'brief' });
  const path = `/${session.sessionId}`;
  await until('it has expired', async () => (await brief.call('GET', path)).body.status === 'EXPIRED');
  t.ok(Date.now() >= Date.parse(session.expiresAt));
  for (const action of ['complete', 'cancel', 'launch', 'token']) {
    t.match(await brief.call('POST', `${path}/${action}`, { launch: session.launch }), {
      status: 410,
      body: { error: 'SESSION_EXPIRED' },
    });
  }
  t.equal((await brief.call('GET', `${path}/data`)).status, 200, 'the owner can still fetch the work');
  t.equal((await brief.create({ instanceId: 'brief' })).status, 201);
});

await t.test("the rate limit is the profile's own, and never stands in the way of Apply", async (t) => {
  const limited = await stack.addHospital({ rateLimitPerMinute: 2 });
  const { sessionId } = await limited.open();
  await limited.open();
  const { status, body, headers } = await limited.create();
  t.strictSame(
    { status, body },
    { status: 429, body: { error: 'RATE_LIMIT_EXCEEDED', retryAfter: Number(headers.get('retry-after')) } },
  );
  t.ok(body.retryAfter >= 1 && body.retryAfter <= 60);
  t.equal((await hospital.create()).status, 201);
  t.equal((await limited.call('POST', `/${sessionId}/complete`)).status, 200);
});
