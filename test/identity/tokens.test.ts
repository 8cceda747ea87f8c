import { createHmac } from 'node:crypto';
import { exportSPKI, SignJWT, UnsecuredJWT } from 'jose';
import t from 'tap';
import { deriveKey, generateKey, parseKeyRing } from '../../packages/shared/src/crypto/index.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { addScriptedHospital, newKey, startScriptedProvider } from './support/scripted-provider.ts';

const stack = await startStack(t, { workers: 0, env: { ADMIN_OIDC_AUDIENCE: 'casebridge' } });
const settings = { oidcAudience: 'casebridge', oidcAllowedClients: ['his'] };
const { provider, hospital } = await addScriptedHospital(stack, settings, { alg: 'RS256' });

const now = Math.floor(Date.now() / 1000);
const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
const create = async (token, fields) => hospital.create(fields, { token: await token });
const causeOf = ({ headers, body }) =>
  body.reason ?? /error_description="(.*)"/.exec(headers.get('www-authenticate'))?.[1];

async function refuses(t, cases, status) {
  for (const [name, token, cause] of cases) {
    const answer = await create(token);
    t.match([answer.status, causeOf(answer)], [status, cause], name);
  }
}

t.test('the mode follows from the role and from readOnly', async (t) => {
  const table = [
    [undefined, { coder: false, viewer: true }],
    [false, { coder: false, viewer: true }],
    [true, { coder: true, viewer: true }],
  ];
  for (const [readOnly, modes] of table) {
    for (const [role, expected] of Object.entries(modes)) {
      const token = await provider.token({ roles: [role] });
      const { sessionId } = await hospital.open({ readOnly }, { token });
      const name = `${role}, readOnly ${readOnly}`;
      t.equal((await hospital.call('GET', `/${sessionId}`, undefined, { token })).body.readOnly, expected, name);
      t.equal(
        (await hospital.call('POST', `/${sessionId}/complete`, {}, { token })).status,
        expected ? 403 : 200,
        name,
      );
    }
    t.equal((await create(provider.token({ roles: ['nurse'] }), { readOnly })).status, 403, 'neither role');
  }
});

t.test('a token that is not signed by the issuer is a 401', async (t) => {
  const [header, payload, signature] = hospital.coder.split('.');
  const claims = JSON.parse(Buffer.from(payload, 'base64url'));
  const [{ kid, publicKey }] = provider.keys;
  const publicPem = Buffer.from(await exportSPKI(publicKey));
  await refuses(
    t,
    [
      ['alg none', new UnsecuredJWT(claims).encode(), 'asymmetric'],
      [
        'HS256 keyed with the public key',
        new SignJWT(claims).setProtectedHeader({ alg: 'HS256', kid }).sign(publicPem),
        'asymmetric',
      ],
      ['another key with the same kid', provider.token({}, { key: await newKey(kid, 'RS256') }), 'signature'],
      ['a changed claim', `${header}.${encode({ ...claims, sub: 'colleague' })}.${signature}`, 'signature'],
      ['no signature', `${header}.${payload}.`, 'signature'],
      ['a header that is no JSON', `AAAA.${payload}.${signature}`, 'signature'],
      ['a kid that is no text', `${encode({ alg: 'ES256', kid: {} })}.${payload}.${signature}`, 'key'],
      ['a payload that is a list', `${header}.${encode([])}.${signature}`, 'not a JWT'],
      ['an opaque token', 'opaque', 'not a JWT'],
    ],
    401,
  );
});

t.test('a missing or wrong claim is a 401 that names it', async (t) => {
  const missing = ['iss', 'iat', 'aud', 'email'].map((claim) => [claim, { [claim]: undefined }, `no ${claim}`]);
  const cases = [
    ...missing,
    ['jose passes a token without exp unless it is required', { exp: undefined }, 'no exp'],
    ['sub is null', { sub: null }, 'no sub'],
    ['sub is blank', { sub: ' ' }, 'no sub'],
    ['sub holds a NUL', { sub: 'a\0b' }, 'no sub'],
    ['iss is a list', { iss: [provider.issuer] }, 'no iss'],
    ['iss holds a NUL', { iss: 'a\0b' }, 'no iss'],
    ['exp is text', { exp: 'never' }, 'exp'],
    ['another audience', { aud: ['account'] }, 'aud'],
    ['expired', { exp: now - 60 }, 'expired'],
    ['not valid yet', { nbf: now + 600 }, 'nbf'],
  ];
  await refuses(
    t,
    cases.map(([name, claims, cause]) => [name, provider.token(claims), cause]),
    401,
  );
  const moment = Math.floor(Date.now() / 1000);
  t.equal(
    (await create(provider.token({ exp: moment - 1, nbf: moment + 25 }))).status,
    201,
    'within the clock tolerance',
  );
});

t.test('an ID, refresh or logout token is no access token', async (t) => {
  const kinds = [
    ...['ID', 'Refresh', 'Offline', 'Logout'].map((typ) => ({ typ })),
    ...[{ at_hash: 'h' }, { nonce: 'n' }, { events: {} }, { token_use: 'id' }].map((mark) => ({
      typ: undefined,
      ...mark,
    })),
  ];
  await refuses(
    t,
    kinds.map((kind) => [JSON.stringify(kind), provider.token(kind), 'no access token']),
    401,
  );
  t.equal((await create(provider.token({ nonce: 'n' }))).status, 201, "an older Keycloak's access token has a nonce");
  t.equal((await create(provider.token({ typ: undefined, nonce: 'n', scp: 'code' }))).status, 201, "and so has B2C's");
});

t.test('a caller that is not let in is a 403 with the reason', async (t) => {
  await refuses(
    t,
    [
      ['another client', provider.token({ azp: 'portal' }), 'client is not registered'],
      ['no client', provider.token({ azp: undefined }), 'client is not registered'],
      ['no roles claim', provider.token({ realm_access: undefined }), 'neither the coder nor the viewer'],
      ['an issuer that differs by a slash', provider.token({ iss: `${provider.issuer}/` }), 'issuer is not registered'],
    ],
    403,
  );
  const disabled = await stack.addHospital({ enabled: false });
  t.match(await disabled.create(), { status: 403, body: { reason: /disabled/ } });
});

t.test('an unregistered issuer causes no fetch', async (t) => {
  const stranger = stack.own(await startScriptedProvider());
  const token = await stranger.token({ roles: ['kodemed-coder', 'kodemed-admin'] });
  t.equal((await create(token)).status, 403);
  t.equal((await call(`${stack.url}/api/v1/admin/deliveries`, { token })).status, 403);
  t.same(stranger.calls, { discovery: 0, keys: 0, token: 0 });
});

t.test('keys that cannot be fetched are a 503 with Retry-After, and other partners are served', async (t) => {
  const stuck = await addScriptedHospital(stack);
  const held = [];
  stuck.provider.instead.discovery = (response) => held.push(response);
  const waiting = stuck.hospital.create();
  await until('the fetch hangs', () => held[0]);
  t.equal((await hospital.create()).status, 201);
  held[0].destroy();
  const answer = await waiting;
  t.match([answer.status, answer.body.error, answer.headers.get('retry-after')], [503, 'SERVICE_UNAVAILABLE', /^\d+$/]);
});

t.test("an operator's token needs the role and the audience", async (t) => {
  const status = async (claims) =>
    (await call(`${stack.url}/api/v1/admin/deliveries`, { token: await stack.operators.token(claims) })).status;
  t.equal(await status({ roles: ['admin'], email: undefined }), 200);
  t.equal(await status({ roles: ['kodemed-coder'] }), 403);
  t.equal(await status({ roles: ['admin'], aud: 'grafana' }), 401);
});

t.test("Node's 16 KiB of headers: a token with 400 groups works", async (t) => {
  const groups = Array.from({ length: 400 }, (_, index) => `/hospital/departments/ward-number-${index}`);
  const token = await provider.token({ roles: [], groups: [...groups, '/coder'] });
  t.ok(token.length > 21_000);
  t.equal((await create(token)).status, 201);
});

t.test("jose's errors carry the claims: none reaches an answer or the log", async (t) => {
  const answers = [];
  for (const fault of [{ exp: now - 60 }, { aud: 'claim-marker' }, { iat: undefined }]) {
    answers.push(await create(provider.token({ sub: 'claim-marker', ...fault })));
  }
  const { lines } = stack.apis[0];
  await until('it is logged', () => lines.some((line) => line.includes(answers.at(-1).headers.get('x-request-id'))));
  t.notMatch(JSON.stringify([lines, answers.map(({ body, headers }) => [body, [...headers]])]), /claim-marker|eyJ/);
});

t.test("the page's own tokens", async (t) => {
  const session = await hospital.open();
  const [{ material }] = parseKeyRing(stack.env.ENCRYPTION_KEYS);
  const secret = deriveKey(material, 'page token').toString('base64');
  const usual = { iss: 'casebridge', sid: session.sessionId, launch: 1, exp: now + 3600 };
  function pageToken(claims, { key = secret, header = { alg: 'HS256', typ: 'JWT' } } = {}) {
    const signed = `${encode(header)}.${encode({ ...usual, ...claims })}`;
    return `page.${signed}.${createHmac('sha256', key).update(signed).digest('base64url')}`;
  }
  const status = async (token, api) =>
    (await hospital.call('GET', `/${session.sessionId}`, undefined, { token, api })).status;

  t.test("@fastify/jwt's allowedIss passes a token that lacks the claim: we do not", async (t) => {
    t.equal(await status(pageToken({})), 200);
    for (const claim of Object.keys(usual)) t.equal(await status(pageToken({ [claim]: undefined })), 401, claim);
    t.equal(await status(pageToken({ iss: 'another' })), 401);
  });

  t.test('@fastify/jwt gives 500 for some bad tokens: we give 401', async (t) => {
    const [, header, payload] = pageToken({}).split('.');
    const bad = ['page.', 'page...', 'page.a.b.c', `page.${header}.${payload}.`, `page.${header}.${encode(7)}.AAAA`];
    const headers = [{ alg: 'none' }, { alg: 'RS256' }, { alg: 'HS256', crit: ['x'] }, null];
    for (const token of [
      ...bad,
      pageToken({}, { key: 'guess' }),
      ...headers.map((each) => pageToken({}, { header: each })),
    ]) {
      t.equal(await status(token), 401, token.slice(0, 40));
    }
  });

  t.test("@fastify/jwt's clockTolerance is in milliseconds: we allow none, since the clock is ours", async (t) => {
    t.equal(await status(pageToken({ exp: Math.floor(Date.now() / 1000) - 2 })), 401);
  });

  t.test('they outlive a change of keys while the old key is in the ring', async (t) => {
    const api = await stack.startApi({ ENCRYPTION_KEYS: `${generateKey()},${stack.env.ENCRYPTION_KEYS}` });
    t.equal(await status(await hospital.pageToken(session), api), 200);
  });
});
