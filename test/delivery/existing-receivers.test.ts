import { createHmac } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import t from 'tap';
import { verifyWebhook } from '../../packages/client/src/index.ts';
import { makeAuthority } from '../outbound/authority.ts';
import { skipWithoutOpenssl } from '../support/certificates.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t);
const patch = ({ id }, fields) => stack.admin('PATCH', `/integration-profiles/${id}`, fields);
const attemptsOf = async (hospital, status) => (await stack.delivery(await hospital.apply(), status)).attemptLog;

/** What `check` says of the test event, as one line. */
async function checked({ id }) {
  const { steps } = succeeded(await stack.admin('POST', `/integration-profiles/${id}/check`, { sendTestEvent: true }));
  const { outcome, message, remedy = '' } = steps.find(({ step }) => step === 'webhook-event');
  return `${outcome}: ${message} ${remedy}`;
}

await t.test('Basic authentication and an API key, beside the signature', async (t) => {
  const webhookHeaders = { Authorization: `Basic ${btoa('his:pass-marker')}`, 'X-Api-Key': 'key-marker-1' };
  const hospital = await stack.addHospital();
  hospital.receiver.usual = (response, { headers }) => {
    if (headers.authorization === webhookHeaders.Authorization)
      response.end(`${headers.authorization} ${headers['x-api-key']}`);
    else response.writeHead(401, { 'www-authenticate': ['Negotiate', 'Basic realm="HIS, Bearer"'] }).end();
  };
  t.match(await checked(hospital), /^fail.*asks for Basic authentication.*webhookHeaders.*webhookSignatureHeader/);
  t.notMatch(await checked(hospital), /secret/);

  t.match(await patch(hospital, { webhookHeaders }), {
    status: 400,
    body: { details: [{ field: 'webhookSignatureHeader' }] },
  });
  await hospital.change({ webhookHeaders: { authorization: 'Basic d3Jvbmc=' }, webhookSignatureHeader: 'X-Signature' });
  t.match(await checked(hospital), /^fail.*refuses the Authorization in webhookHeaders/);

  const profile = await hospital.change({ webhookHeaders });
  t.match(await checked(hospital), /^pass/);
  t.match(await attemptsOf(hospital, 'DELIVERED'), [{ reply: /^Basic \*\*\* \*\*\*$/ }], 'an echo is masked');
  const { body, headers } = hospital.receiver.received.at(-1);
  t.equal(headers['x-api-key'], 'key-marker-1');
  t.ok(verifyWebhook({ body, authorization: headers['x-signature'], secret: hospital.secret }));

  t.ok(profile.storedSecrets.includes('webhookHeaders'));
  const rows = await stack.sql(
    'select profiles::text from profiles union all select audit_events::text from audit_events union all select profile_versions::text from profile_versions',
  );
  const seen = JSON.stringify([profile, rows, stack.processes.map(({ lines }) => lines)]);
  t.notMatch(seen, new RegExp(`key-marker|${btoa('his:pass-marker')}`), 'they are in no answer, row or log');
});

await t.test('headers that would break the request are refused, and not quoted', async (t) => {
  const hospital = await stack.addHospital();
  for (const fields of [
    ...[{ 'X-A': 'marker\r\nX-B: b' }, { 'X-A': 'märker' }, { 'X-A': '' }, { 'X-A': 1 }, { 'X-A: marker': 'a' }].map(
      (webhookHeaders) => ({ webhookHeaders }),
    ),
    ...['Host', 'content-length', 'Transfer-Encoding', 'Idempotency-Key'].map((name) => ({
      webhookHeaders: { [name]: 'marker' },
    })),
    { webhookHeaders: { 'X-A': 'marker', 'x-a': 'b' } },
    { webhookSignatureHeader: 'Idempotency-Key' },
    { webhookSignatureHeader: 'X Signature' },
    { webhookOAuthTokenUrl: 'https://login.example.org/token' },
  ]) {
    const { status, body } = await patch(hospital, fields);
    t.same([status, /m.rker/.test(JSON.stringify(body))], [400, false], JSON.stringify(fields));
  }
});

/** A hospital whose receiver takes only the latest token of its provider. */
async function addOAuthHospital({ takes = 'basic', ...settings } = {}) {
  const provider = { forms: [], issued: 0, lifetime: 3600, instead: undefined };
  const server = createServer(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    provider.forms.push(form);
    if (provider.instead) return provider.instead(response);
    const isKnown =
      takes === 'basic'
        ? request.headers.authorization === `Basic ${btoa('casebridge:s%2B%3A%C3%A4')}`
        : form.client_secret === 's+:ä';
    if (!isKnown) return response.writeHead(401).end('{"error":"invalid_client"}');
    provider.valid = `token-${++provider.issued}`;
    response.end(JSON.stringify({ access_token: provider.valid, expires_in: String(provider.lifetime) }));
  });
  const hospital = await stack.addHospital({
    webhookOAuthTokenUrl: stack.own(await listenOnLoopback(server)).url,
    webhookOAuthClientId: 'casebridge',
    webhookOAuthClientSecret: 's+:ä',
    webhookOAuthParameters: { scope: 'results.write' },
    webhookSignatureHeader: 'X-Signature',
    webhookMaxRetries: 0,
    ...settings,
  });
  hospital.receiver.usual = (response, { headers }) =>
    response
      .writeHead(headers.authorization === `Bearer ${provider.valid}` ? 200 : 401, { 'www-authenticate': 'Bearer' })
      .end();
  return { hospital, provider };
}

await t.test('an OAuth token is shared, kept, and renewed once on a 401', async (t) => {
  const { hospital, provider } = await addOAuthHospital({ webhookPaused: true });
  const deliverSeveral = async (release) => {
    const ids = await Promise.all([1, 2, 3, 4].map(() => hospital.apply()));
    await release?.();
    return Promise.all(ids.map(async (id) => (await stack.delivery(id, 'DELIVERED')).attempts));
  };
  await deliverSeveral(() => hospital.change({ webhookPaused: false }));
  await deliverSeveral();
  t.same(provider.forms, [{ grant_type: 'client_credentials', scope: 'results.write' }]);

  provider.valid = 'revoked';
  t.same([await deliverSeveral(), provider.issued], [[1, 1, 1, 1], 2], 'one renewal serves all, and spends no retry');
  t.match(await checked(hospital), /^pass/);

  hospital.receiver.usual = (response) => response.writeHead(401, { 'www-authenticate': 'Bearer error="x"' }).end();
  const id = await hospital.apply();
  t.match((await stack.delivery(id, 'FAILED')).attemptLog, [{ httpStatus: 401 }]);
  t.equal(hospital.receiver.of(id).length, 2);
  t.match(await checked(hospital), /^fail.*refuses our OAuth token/);
});

await t.test('a token that has run out is not sent, and a provider may want the secret in the form', async (t) => {
  const { hospital, provider } = await addOAuthHospital({ takes: 'form' });
  provider.lifetime = 0.001;
  await attemptsOf(hospital, 'DELIVERED');
  await attemptsOf(hospital, 'DELIVERED');
  t.same(
    hospital.receiver.received.map(({ headers }) => headers.authorization),
    ['Bearer token-1', 'Bearer token-2'],
  );
});

await t.test('without a token nothing is sent, and the cause is named', async (t) => {
  const { hospital, provider } = await addOAuthHospital({ webhookOAuthClientSecret: 'wrong' });
  t.match(await attemptsOf(hospital, 'FAILED'), [{ cause: 'OAUTH', detail: /answered 401 invalid_client/ }]);
  t.match(await checked(hospital), /^fail.*invalid_client.*webhookOAuthTokenUrl/);
  provider.instead = (response) => response.end('{"access_token":"a\\r\\nb"}');
  t.match(await attemptsOf(hospital, 'FAILED'), [{ cause: 'OAUTH', detail: /no access_token/ }]);
  provider.instead = () => {};
  await hospital.change({ webhookTimeoutMs: 300 });
  t.match(await attemptsOf(hospital, 'FAILED'), [{ cause: 'OAUTH', detail: /TIMEOUT/ }]);
  t.same(hospital.receiver.received, []);
});

await t.test('a signature over the body alone', async (t) => {
  const hospital = await stack.addHospital({
    webhookSigning: 'HMAC_SHA256_BODY',
    webhookSignatureHeader: 'X-Hub-Signature-256',
  });
  const { headers, body } = await hospital.receiver.first(await hospital.apply());
  t.equal(headers['x-hub-signature-256'], `sha256=${createHmac('sha256', hospital.secret).update(body).digest('hex')}`);
  t.equal(headers.authorization, undefined);
});

const BLOCK_PAGE = '<html><head><title>Request Rejected</title></head><body>Your support ID is: 8312</body></html>';

await t.test('a firewall that answers XML with 200 and a page', async (t) => {
  const hospital = await stack.addHospital({ webhookMaxRetries: 1 });
  const firewall =
    (block) =>
    (response, { body }) =>
      body.includes('<?xml') ? block(response) : response.end();
  hospital.receiver.usual = firewall((response) => response.end(BLOCK_PAGE));
  t.match(await checked(hospital), /^fail.*200 and an HTML page.*firewall.*XML.*webhookHtmlReplyFails/);
  t.match(hospital.receiver.received[0].event, { test_document: /<Unternehmen/, result_data: undefined });
  await attemptsOf(hospital, 'DELIVERED');

  await hospital.change({ webhookHtmlReplyFails: true });
  const blocked = { httpStatus: 200, cause: 'WEB_PAGE', reply: /support ID is: 8312/ };
  t.match(await attemptsOf(hospital, 'FAILED'), [blocked, blocked]);

  for (const block of [(response) => response.writeHead(403).end(), (response) => response.destroy()]) {
    hospital.receiver.usual = firewall(block);
    t.match(await checked(hospital), /^fail.*firewall.*XML/);
  }
  hospital.receiver.usual = firewall((response) => response.writeHead(400).end('{}'));
  t.match(await checked(hospital), /^warn.*ignore test_document/, 'a strict receiver is not called a firewall');
  hospital.receiver.usual = (response) => response.end(BLOCK_PAGE);
  t.match(await checked(hospital), /^fail.*HTML page.*login page/);
});

await t.test('a page is told by its content', async (t) => {
  const hospital = await stack.addHospital({ webhookHtmlReplyFails: true, webhookMaxRetries: 0 });
  for (const [expected, type, body] of [
    ['DELIVERED', 'text/html', 'OK'],
    ['DELIVERED', 'text/html', ''],
    ['DELIVERED', 'text/html', '{"message":"<p>Stored</p>"}'],
    ['DELIVERED', 'application/xml', '<?xml version="1.0"?><ack/>'],
    ['FAILED', 'application/json', '\ufeff\r\n<!-- a -->\n<!DOCTYPE HTML PUBLIC "x">'],
    ['FAILED', 'text/html', 'Access denied<p>Ask your administrator'],
    ['FAILED', 'text/html', `<!--${'licence '.repeat(500)}--><html>`],
    ['FAILED', 'text/plain', Buffer.from(BLOCK_PAGE, 'utf16le')],
  ]) {
    hospital.receiver.usual = (response) => response.writeHead(200, { 'content-type': type }).end(body);
    const id = await hospital.apply();
    const { status } = await until('it is attempted', async () => {
      const { body: delivery } = await stack.admin('GET', `/deliveries/${id}`);
      return delivery.attempts > 0 && delivery;
    });
    t.equal(status, expected, String(body).slice(0, 40));
  }
});

await t.test('a sloppy 200 delivers at once, and a redirect shows its target', async (t) => {
  const hospital = await stack.addHospital();
  hospital.receiver.usual = (_response, { socket }) =>
    socket.end('HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nSet-Cookie: a=\x01\r\n\r\nDanke');
  t.match(await attemptsOf(hospital, 'DELIVERED'), { length: 1, 0: { reply: 'Danke' } });
  hospital.receiver.usual = (response) => response.writeHead(308, { location: '/hook/?key=1' }).end();
  t.match(await attemptsOf(hospital, 'FAILED'), [{ httpStatus: 308, detail: /redirects to \/hook\/$/ }]);
  t.match(await checked(hospital), /leads to \/hook\/$/);
});

await t.test('pasted certificates work, or are refused', { skip: skipWithoutOpenssl }, async (t) => {
  const issue = makeAuthority(t);
  issue('root');
  const issuing = issue('issuing', { by: 'root' }).cert;
  const old = issue('old', { expired: true });
  const hospital = await stack.addHospital(
    { webhookMaxRetries: 0 },
    { tls: issue('his', { by: 'issuing', names: 'IP:127.0.0.1' }) },
  );
  t.match(await attemptsOf(hospital, 'FAILED'), [{ cause: 'TLS', detail: /unknown CA/ }]);
  await hospital.change({ caCertificates: (old.cert + issuing).replaceAll('\n', ' ') });
  await attemptsOf(hospital, 'DELIVERED');

  for (const [fields, message] of [
    [{ caCertificates: old.cert }, /expired on 2021-01-01/],
    [{ caCertificates: issuing + issuing.slice(0, 300) }, /cut off/],
    [{ caCertificates: issue('weak', { key: 'rsa:1024' }).cert }, /1024 bits/],
    [{ webhookClientCertificate: old.cert, webhookClientKey: old.key }, /expired/],
  ]) {
    t.match(await patch(hospital, fields), { status: 400, body: { details: [{ message }] } });
  }
});
