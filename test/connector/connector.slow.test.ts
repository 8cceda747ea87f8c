import { createServer } from 'node:http';
import { connect as connectTcp } from 'node:net';
import { pipeline } from 'node:stream';
import { createServer as createTlsServer } from 'node:tls';
import t from 'tap';
import { connect, verifyWebhook } from '../../packages/client/src/index.ts';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { closePort, connectorToken, spawnConnector, startConnector } from '../support/connector.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { hang } from '../support/receiver.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { apis: 2 });
const [, replica] = stack.apis;

async function addHospital(settings) {
  const hospital = await stack.addHospital({ webhookTransport: 'CONNECTOR', webhookUrl: null, ...settings });
  const token = await connectorToken(stack, hospital);
  const forward = `${hospital.receiver.url}/inside?site=1`;
  return Object.assign(hospital, {
    token,
    forward,
    dial: (options) => startConnector(stack, { token, forward, ...options }),
    poll: (waitSeconds, as = token, api = stack) =>
      call(`${api.url}/api/v1/connector/poll`, { method: 'POST', token: as, body: { waitSeconds } }),
    answer: (id, body, as = token, api = stack) =>
      call(`${api.url}/api/v1/connector/webhooks/${id}/answer`, { method: 'POST', token: as, body }),
  });
}

const delivery = async (id) => (await stack.admin('GET', `/deliveries/${id}`)).body;
const overviewOf = async ({ id }) => (await stack.admin('GET', `/deliveries/overview?profileId=${id}`)).body.items[0];

await t.test('the receiver gets the signed bytes that a webhook would have', async (t) => {
  const hospital = await addHospital({ webhookHeaders: { 'X-Api-Key': 'gateway-key' } });
  const connector = await hospital.dial({ server: `${replica.url}/` });
  const data = `${spigesDocument()}<!-- Zürich 🏥 ${'x'.repeat(3_000_000)} -->`;
  const id = await hospital.apply({ data });
  const { body, headers, url } = await hospital.receiver.first(id);

  t.equal(verifyWebhook({ body, authorization: headers.authorization, secret: hospital.secret }).result_data, data);
  t.equal(url, '/inside?site=1');
  t.has(headers, {
    'idempotency-key': `${id}:case.coded`,
    'content-length': String(body.length),
    'x-api-key': 'gateway-key',
  });
  t.match(await stack.delivery(id, 'DELIVERED'), { attempts: 1, attemptLog: [{ httpStatus: 200 }] });
  await connector.stop();
  t.strictSame(connector.events, [
    { type: 'connected' },
    { type: 'forwarded', idempotencyKey: `${id}:case.coded`, status: 200, reported: true },
  ]);

  await hospital.change({ webhookTransport: 'HTTP', webhookUrl: hospital.receiver.url });
  await stack.admin('POST', `/deliveries/${id}/replay`, {});
  t.ok((await until('it comes directly', () => hospital.receiver.of(id)[1])).body.equals(body));
  t.strictSame(await stack.sql('select id from connector_messages'), [], 'nothing stays behind');
});

await t.test('without a connector results wait in order, and spend no retries', async (t) => {
  const hospital = await addHospital({ webhookMaxRetries: 0, webhookTimeoutMs: 4000 });
  const ids = [await hospital.apply({ instanceId: 'one' }), await hospital.apply({ instanceId: 'one' })];
  t.has(await delivery(ids[0]), { status: 'PENDING', waitingFor: 'NO_CONNECTOR', attempts: 0 });
  t.has(await overviewOf(hospital), { connectorSeenAt: null });

  const connector = await hospital.dial();
  await stack.delivery(ids[1], 'DELIVERED');
  t.strictSame(
    hospital.receiver.received.map(({ event }) => event.session_id),
    ids,
  );
  t.ok(Date.parse((await overviewOf(hospital)).connectorSeenAt));

  await connector.stop();
  const id = await hospital.apply();
  const offers = new Set();
  await until('it has been offered in vain', async () => {
    for (const offer of await stack.sql('select id from connector_messages')) offers.add(offer.id);
    return offers.size > 1;
  });
  await hospital.dial();
  t.has(await stack.delivery(id, 'DELIVERED'), { attempts: 1 }, 'also when it left a moment ago');
});

await t.test("the receiver's answers are judged like any webhook's", async (t) => {
  const hospital = await addHospital({ webhookMaxRetries: 4, webhookTimeoutMs: 3000 });
  await hospital.dial();
  hospital.receiver.script = [
    503,
    hang,
    (response) => response.destroy(),
    (response) => response.writeHead(307, { location: 'https://elsewhere.example/' }).end('moved'),
  ];
  const id = await hospital.apply();
  t.match((await stack.delivery(id, 'FAILED')).attemptLog, [
    { httpStatus: 503 },
    { cause: 'TIMEOUT' },
    { cause: 'CONNECTION_LOST' },
    { httpStatus: 307, reply: 'moved' },
  ]);

  await hospital.change({ webhookPaused: true });
  await stack.admin('POST', `/deliveries/${id}/replay`, {});
  t.has(await delivery(id), { waitingFor: 'PAUSED' });
  hospital.receiver.script = [
    (response) => response.socket.end('HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nSet-Cookie: a=\x01\r\n\r\n'),
  ];
  await hospital.change({ webhookPaused: false });
  t.has(await stack.delivery(id, 'DELIVERED'), { attempts: 5 }, 'a sloppy 200 counts');
});

await t.test('check goes the same way, and says which end is missing', async (t) => {
  const hospital = await addHospital({ webhookTimeoutMs: 4000 });
  const webhookStep = async () => {
    const { body } = await stack.admin('POST', `/integration-profiles/${hospital.id}/check`, { sendTestEvent: true });
    return JSON.stringify(body.steps.filter(({ step }) => /webhook/i.test(step)));
  };
  t.match(await webhookStep(), /casebridge connect/);
  const misaimed = await hospital.dial({ forward: `http://127.0.0.1:${await freePort()}/` });
  t.match(await webhookStep(), /--forward/);
  await misaimed.stop();
  await hospital.dial({ server: replica.url });
  hospital.receiver.script = [200, 401];
  t.notMatch(await webhookStep(), /"(fail|warn)"/);
  t.equal(hospital.receiver.received[0].event.event_type, 'webhook.test');
});

await t.test('two connectors share the work, and one outlives its API', async (t) => {
  const hospital = await addHospital();
  const [first, second] = [await hospital.dial(), await hospital.dial({ server: replica.url })];
  const ids = await Promise.all(Array.from({ length: 30 }, () => hospital.apply()));
  for (const id of ids) await stack.delivery(id, 'DELIVERED');
  t.equal(hospital.receiver.received.length, 30, 'each came once');

  await second.stop();
  await stack.restartApi();
  await stack.delivery(await hospital.apply(), 'DELIVERED');
  t.match(
    first.events.filter(({ type }) => type !== 'forwarded'),
    [{ type: 'connected' }, { type: 'disconnected' }, { type: 'connected' }],
  );
});

await t.test('waiting polls hold no database connection, and end when the API stops', async (t) => {
  const hospital = await addHospital();
  const api = await stack.startApi({ DATABASE_POOL_SIZE: '2' });
  const polls = Array.from({ length: 50 }, () => hospital.poll(25, hospital.token, api));
  await until('they have come', async () => (await overviewOf(hospital)).connectorSeenAt);
  const id = await hospital.apply({}, { api });
  const [webhook] = (await Promise.race(polls)).body.webhooks;
  t.equal(JSON.parse(webhook.body).session_id, id, 'the two connections still serve');
  t.equal(await api.stop('SIGTERM'), 0);
  t.strictSame(new Set((await Promise.all(polls)).map(({ status }) => status)), new Set([200]));
  t.equal(api.logged('stopped at the deadline').length, 0);
  t.equal((await hospital.answer(webhook.id, { status: 204 })).status, 200, 'any replica takes the answer');
  await stack.delivery(id, 'DELIVERED');
});

await t.test('what a connector takes and never reports is sent again', async (t) => {
  const [hospital, other] = [await addHospital({ webhookTimeoutMs: 3000 }), await addHospital()];
  const polling = hospital.poll(25);
  const id = await hospital.apply({ data: spigesDocument(spigesCase('MARKER-4711')) });
  const [lost] = (await polling).body.webhooks;
  t.match(lost.body, 'MARKER-4711');
  t.strictSame(await stack.sql(`select id from connector_messages where request like '%MARKER%'`), []);
  t.equal((await hospital.answer(lost.id, { status: 200 }, other.token)).status, 404, "another hospital's token");
  t.strictSame((await other.poll(0)).body, { webhooks: [] });
  for (const body of [{}, { status: 200, error: 'TLS' }, { error: 'patient Muster' }, { status: 200, body: '%' }]) {
    t.equal((await hospital.answer(lost.id, body)).status, 400, JSON.stringify(body));
  }

  const [again] = (await hospital.poll(25)).body.webhooks;
  t.equal(again.body, lost.body);
  t.equal((await hospital.answer(lost.id, { status: 200 })).status, 404, 'too late');
  await hospital.answer(again.id, { status: 200 });
  t.match((await stack.delivery(id, 'DELIVERED')).attemptLog, [
    { cause: 'CONNECTION_LOST', detail: 'The connector reported no answer' },
    { httpStatus: 200 },
  ]);
});

await t.test('a token is replaced without a gap, can be revoked, and opens nothing else', async (t) => {
  const hospital = await addHospital();
  const { sessionId } = await hospital.open();
  t.equal((await hospital.call('GET', `/${sessionId}/data`, undefined, { token: hospital.token })).status, 401);
  t.notMatch(
    JSON.stringify(await stack.sql(`select encode(token_hash, 'escape') from connector_tokens`)),
    hospital.token,
  );

  const next = await connectorToken(stack, hospital);
  const polling = hospital.poll(25);
  const id = await hospital.apply();
  const [inHand] = (await polling).body.webhooks;
  const connector = await hospital.dial({ token: next });
  t.equal((await hospital.poll(0)).status, 401, 'the old one ends when the new one is used');
  t.equal((await hospital.answer(inHand.id, { status: 200 })).status, 200, 'but may report what it holds');
  t.has(await stack.delivery(id, 'DELIVERED'), { attempts: 1 });

  t.equal((await stack.admin('DELETE', `/integration-profiles/${hospital.id}/connector-token`)).status, 204);
  const withheld = await hospital.apply();
  t.has(await connector.ended, { code: 'UNAUTHENTICATED' });
  t.strictSame(hospital.receiver.of(withheld), [], 'a poll that was waiting gets nothing more');
});

await t.test('the server can aim it neither elsewhere nor late', async (t) => {
  const { receiver } = await addHospital();
  const webhook = (id, deadlineMs) => ({
    id,
    deadlineMs,
    url: 'http://127.0.0.1:1/',
    headers: { HOST: 'intranet', 'Idempotency-Key': id },
    body: '{}',
  });
  const replies = ['<html>Blocked</html>', JSON.stringify({ webhooks: [webhook('late', 0), webhook('due', 60_000)] })];
  const server = stack.own(
    await listenOnLoopback(
      createServer((request, response) => response.end(request.url.endsWith('/poll') ? replies.shift() : '{}')),
    ),
  );
  const { events, stop } = await startConnector(stack, { server: server.url, token: 'any', forward: receiver.url });
  await stop();
  t.match(events[0], { type: 'disconnected', cause: /not from Casebridge/ });
  t.match(receiver.received, [{ headers: { host: new URL(receiver.url).host, 'idempotency-key': 'due' } }]);
  t.equal(receiver.received.length, 1);
  await t.rejects(connect({ server: server.url, token: 'any', forward: 'file:///etc' }), /forward must be an http/);
});

await t.test('the command goes through an HTTPS proxy', { skip: skipWithoutOpenssl }, async (t) => {
  const { token, forward, apply, receiver } = await addHospital();
  const certificates = makeCertificates(t);
  const join = (socket, port) => pipeline(socket, connectTcp(port, '127.0.0.1'), socket, () => {});
  const front = createTlsServer(certificates.server, (socket) => join(socket, new URL(stack.url).port));
  const { port } = stack.own(await listenOnLoopback(front));
  const server = `https://localhost:${port}`;
  const tunnels = new Set();
  const proxy = createServer().on('connect', ({ url, headers }, socket) => {
    tunnels.add(`${url} ${headers['proxy-authorization']}`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    join(socket, port);
  });
  const env = {
    HTTPS_PROXY: stack.own(await listenOnLoopback(proxy)).url.replace('//', '//his:pass@'),
    NODE_EXTRA_CA_CERTS: `${certificates.folder}/ca.pem`,
  };

  const connector = await spawnConnector(stack, { server, token, forward, env });
  const id = await apply({ data: spigesDocument(spigesCase('MARKER-4711')) });
  await receiver.first(id);
  t.equal(await connector.stop('SIGTERM'), 0);
  t.has(await stack.delivery(id, 'DELIVERED'), { attempts: 1 }, 'it reports before it stops');
  t.strictSame([...tunnels], [`${new URL(server).host} Basic ${btoa('his:pass')}`]);
  t.notMatch(connector.lines.join(), new RegExp(`MARKER|${token}`));

  for (const [given, cause] of [
    ['', /TOKEN is not set/],
    ['cbconn_wrong', /token is wrong/],
  ]) {
    const refused = await spawnConnector(stack, { server, token: given, forward, env });
    t.equal(await refused.exited, 1);
    t.match(refused.lines, [cause]);
  }
});

await t.test('operators are told of a connector that is away, and of the switch to one', async (t) => {
  const hospital = await stack.addHospital();
  const { token, forward } = await closePort(stack, hospital);
  const notices = async () =>
    (await stack.admin('GET', `/notifications?profileId=${hospital.id}`)).body.items.filter((one) => !one.resolvedAt);
  const away = async () => (await notices()).find(({ kind }) => kind === 'CONNECTOR_AWAY');
  await stack.sql(`insert into connectors values ($1, now() - interval '6 minutes')`, [hospital.id]);
  t.match(await until('it is noticed', away), { title: /No connector has called/ });
  t.match((await notices()).find(({ kind }) => kind === 'ADDRESS_CHANGED').advice, /switched to a connector/);
  await startConnector(stack, { token, forward });
  t.ok(await until('it resolves', async () => !(await away())));
});
