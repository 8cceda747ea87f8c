import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { decodeJwt } from 'jose';
import t from 'tap';
import { verifyWebhook } from '../../packages/client/src/index.ts';
import { parseKeyRing } from '../../packages/shared/src/crypto/index.ts';
import { createOutbound } from '../../packages/shared/src/outbound/index.ts';
import { readProfile } from '../../packages/shared/src/profiles/index.ts';
import { checkProfile } from '../../services/api/src/onboarding/check.ts';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { addScriptedHospital, LOGIN, newKey, sendJson, startScriptedProvider } from './support/scripted-provider.ts';

const SECRET = 'the-secret-of-the-receiver';
const stack = await startStack(t, { workers: 0 });
const check = async ({ id }, body) => succeeded(await stack.admin('POST', `/integration-profiles/${id}/check`, body));

/** A receiver that verifies as it should, until `statuses` is changed. */
async function startVerifier() {
  const verifier = { events: [], statuses: { signed: 200, forged: 401 } };
  async function handle(request, response) {
    if (request.method !== 'POST') return response.writeHead(405).end();
    try {
      const body = await buffer(request);
      verifier.events.push(verifyWebhook({ body, authorization: request.headers.authorization, secret: SECRET }));
      response.writeHead(verifier.statuses.signed).end();
    } catch {
      response.writeHead(verifier.statuses.forged).end();
    }
  }
  return Object.assign(verifier, stack.own(await listenOnLoopback(createServer(handle))));
}

/** A partner at which everything is right. */
async function soundPartner(settings, options) {
  const receiver = await startVerifier();
  const sound = {
    oidcAudience: 'casebridge',
    oidcAllowedClients: ['his'],
    webhookUrl: receiver.url,
    webhookSecret: SECRET,
  };
  return { receiver, ...(await addScriptedHospital(stack, { ...sound, ...settings }, options)) };
}

/** The steps that did not pass must be these: `'outcome step'`, each with a pattern for its message and remedy. */
async function finds(t, hospital, body, expected, name) {
  const { steps, outcome } = await check(hospital, body);
  const found = steps.filter((step) => step.outcome !== 'pass');
  const keys = Object.keys(expected);
  t.same(
    found.map((step) => `${step.outcome} ${step.step}`),
    keys,
    name,
  );
  t.match(
    found.map(({ message, remedy }) => `${message} ${remedy}`),
    Object.values(expected),
  );
  t.equal(outcome, ['fail', 'warn'].find((worst) => keys.some((key) => key.startsWith(worst))) ?? 'pass');
}

t.test('from a pasted token to a first session, with nothing saved or fetched before it is asked for', async (t) => {
  const provider = stack.own(await startScriptedProvider());
  const token = await provider.token({ roles: [], resource_access: { his: { roles: ['coder'] } } });
  const pasted = { token: `curl -H 'Authorization: Bearer ${token}' ${stack.url}` };
  const { profile } = succeeded(await stack.admin('POST', '/integration-profiles/propose', pasted));
  t.same(await stack.sql('select from profiles union all select from audit_events'), []);

  const receiver = await startVerifier();
  const settings = { ...profile, webhookUrl: receiver.url, webhookSecret: SECRET };
  const hospital = await stack.addHospital(settings, { realm: provider });
  t.same(provider.calls, { discovery: 0, keys: 0, token: 0 });

  await finds(t, hospital, pasted, {});
  t.same(receiver.events, [], 'no event is sent unless it is asked for');
  const { steps, outcome } = await check(hospital, { ...pasted, sendTestEvent: true });
  t.same([outcome, steps.length, steps.at(-1).step], ['pass', 16, 'webhook-wrong-signature']);
  t.same(
    receiver.events.map((event) => [event.event_type, event.result_data]),
    [['webhook.test', undefined]],
  );

  const created = await hospital.create({}, { token });
  t.equal(created.status, 201);
  const { lines } = stack.apis[0];
  await until('it is logged', () => lines.some((line) => line.includes(created.headers.get('x-request-id'))));
  const rows = await stack.sql(
    'select profiles::text from profiles union all select audit_events::text from audit_events',
  );
  t.notMatch(JSON.stringify([lines, rows, steps]), /eyJ/, 'the token is in no log line, row or answer');
});

t.test('lax settings are warned of', async (t) => {
  const { hospital } = await soundPartner({
    enabled: false,
    oidcAudience: null,
    oidcAllowedClients: [],
    webhookUrl: null,
  });
  await finds(t, hospital, undefined, {
    'warn enabled': 'disabled',
    'warn audience': 'oidcAudience',
    'warn clients': 'oidcAllowedClients',
    'warn webhook-address': 'polls',
  });
});

t.test('each fault of a token is named', async (t) => {
  const { hospital, provider } = await soundPartner();
  const faults = {
    'no basic scope': [{ sub: undefined }, { 'fail token-subject': '"basic"' }],
    'roles at another path': [
      { realm_access: undefined, resource_access: { his: { roles: ['coder'] } } },
      { 'fail token-roles': 'set oidcRolesPrimaryClaimPath to "resource_access.his.roles"' },
    ],
    'the email at another path': [{ email: undefined, upn: 'a@example.org' }, { 'fail token-email': 'to "upn"' }],
    'a trailing slash': [{ iss: `${provider.issuer}/` }, { 'fail token-issuer': 'differ by a trailing slash' }],
    'an ID token': [{ typ: 'ID' }, { 'fail token-kind': 'access_token' }],
    expired: [{ exp: 1 }, { 'warn token-signature': 'expired' }],
    'no exp': [{ exp: undefined }, { 'fail token-signature': 'no exp' }],
    'two at once': [
      { aud: 'account', azp: 'portal' },
      { 'fail token-audience': 'Audience mapper', 'fail token-client': '"portal" is not allowed' },
    ],
  };
  for (const [name, [claims, expected]] of Object.entries(faults)) {
    const token = await provider.sign({ ...decodeJwt(hospital.coder), ...claims });
    await finds(t, hospital, { token }, expected, name);
    t.not((await hospital.create({}, { token })).status, 201, 'and a real call is refused');
  }
  const token = await provider.token({}, { key: await newKey() });
  await finds(t, hospital, { token }, { 'fail token-signature': "not among the issuer's keys" }, 'another key');
  const opaque = await stack.admin('POST', `/integration-profiles/${hospital.id}/check`, { token: 'opaque' });
  t.match(opaque, { status: 400, body: { details: [{ field: 'token' }] } });
});

t.test('each fault of a provider is named', async (t) => {
  const { hospital, provider } = await soundPartner();
  const faults = {
    'a trailing slash': [{ metadata: { issuer: `${provider.issuer}/` } }, { 'fail discovery': 'by a trailing slash' }],
    'another address': [{ metadata: { issuer: `${provider.url}/outside` } }, { 'fail discovery': 'oidcDiscoveryUri' }],
    'a 404': [{ instead: { discovery: (response) => response.writeHead(404).end() } }, { 'fail discovery': '(404)' }],
    'a login page': [{ instead: { keys: (response) => response.end('<html>') } }, { 'fail keys': 'login page' }],
    'no jwks_uri': [{ metadata: { jwks_uri: undefined } }, { 'fail keys': 'oidcJwksUri' }],
    'no keys': [
      { instead: { keys: (response) => sendJson(response, { keys: [] }) } },
      { 'fail keys': 'no signing key' },
    ],
  };
  for (const [name, [fault, expected]] of Object.entries(faults)) {
    Object.assign(provider, { metadata: {}, instead: {} }, fault);
    await finds(t, hospital, {}, expected, name);
  }
  provider.stop();
  const expected = { 'fail discovery': 'connection was refused', 'fail token-signature': 'no keys' };
  await finds(t, hospital, { token: hospital.coder }, expected, 'it is down');
});

t.test('in launch mode LOGIN, our client is tried too', async (t) => {
  const { hospital } = await soundPartner(LOGIN);
  await finds(t, hospital, {}, {});
  await hospital.change({ oidcClientSecret: 'wrong' });
  await finds(t, hospital, {}, { 'fail sign-in': /invalid_client.*oidcClientSecret/ });
});

t.test('an untrusted certificate is named, and the remedy works', { skip: skipWithoutOpenssl }, async (t) => {
  const { ca, server } = makeCertificates(t);
  const { hospital, provider } = await soundPartner({}, { tls: server });
  await hospital.change({ webhookUrl: provider.url });
  await finds(
    t,
    hospital,
    {},
    { 'fail discovery': /not trusted.*caCertificates/, 'fail webhook-address': 'caCertificates' },
  );
  await hospital.change({ caCertificates: ca });
  await finds(t, hospital, { token: hospital.coder }, {});
  t.equal((await hospital.create()).status, 201);
});

t.test('each fault of a receiver is named', async (t) => {
  const { hospital, receiver } = await soundPartner();
  const send = { sendTestEvent: true };
  const faults = {
    'it accepts a wrong signature': [{ forged: 200 }, { 'fail webhook-wrong-signature': 'accepted a wrong signature' }],
    'it breaks on a wrong signature': [{ forged: 500 }, { 'warn webhook-wrong-signature': 'answer 401' }],
    'it redirects': [{ signed: 302 }, { 'fail webhook-event': 'final address' }],
    'a wrong path': [{ signed: 404 }, { 'fail webhook-event': 'path of webhookUrl' }],
    'it breaks on the test event': [{ signed: 500 }, { 'fail webhook-event': 'webhook.test' }],
  };
  for (const [name, [statuses, expected]] of Object.entries(faults)) {
    receiver.statuses = { signed: 200, forged: 401, ...statuses };
    await finds(t, hospital, send, expected, name);
  }
  await hospital.change({ webhookSecret: 'another-secret-than-theirs' });
  await finds(t, hospital, send, { 'fail webhook-event': "the profile's secret" }, 'another secret');
  receiver.statuses.forged = 200;
  await hospital.change({ webhookSigning: 'NONE' });
  await finds(t, hospital, send, { 'warn webhook-wrong-signature': 'not signed' }, 'no signing');
  receiver.stop();
  await finds(t, hospital, send, { 'fail webhook-address': 'connection was refused' }, 'it is down');
});

t.test('an address outside OUTBOUND_ALLOWED_CIDRS is named, and not called', async (t) => {
  const { hospital, provider } = await soundPartner();
  const outbound = createOutbound({ OUTBOUND_ALLOWED_CIDRS: [] });
  t.teardown(() => outbound.close());
  const [row] = await stack.sql('select * from profiles where id = $1', [hospital.id]);
  const profile = readProfile(parseKeyRing(stack.env.ENCRYPTION_KEYS), row);
  const { steps } = await checkProfile({ outbound, publicUrl: stack.url }, profile, { sendTestEvent: true });
  const blocked = steps.filter(({ remedy }) => remedy?.includes('OUTBOUND_ALLOWED_CIDRS')).map(({ step }) => step);
  t.same([blocked, provider.calls.discovery], [['discovery', 'webhook-address'], 0]);
});
