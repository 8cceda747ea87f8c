import { createPrivateKey, generateKeyPairSync, sign } from 'node:crypto';
import { decodeJwt } from 'jose';
import t from 'tap';
import { makeAuthority } from '../outbound/authority.ts';
import { skipWithoutOpenssl } from '../support/certificates.ts';
import { startStack, succeeded } from '../support/stack.ts';
import { addScriptedHospital } from './support/scripted-provider.ts';

const stack = await startStack(t, { workers: 0 });
const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');

/** By hand, since jose signs with no short key. */
function signed(claims, privateKey, header = { kid: 'k' }) {
  const input = `${encode({ alg: 'RS256', ...header })}.${encode(claims)}`;
  return `${input}.${sign('sha256', Buffer.from(input), privateKey).toString('base64url')}`;
}

/** What `check` and a real call make of a token signed with this key, when the provider publishes these. */
async function outcomeWith(jwks, privateKey, claims = {}) {
  const { hospital, provider } = await addScriptedHospital(stack);
  const token = signed({ ...decodeJwt(hospital.coder), ...claims }, privateKey);
  provider.keys = jwks.map((jwk) => ({ jwk: { kid: 'k', ...jwk } }));
  const { steps } = succeeded(await stack.admin('POST', `/integration-profiles/${hospital.id}/check`, { token }));
  const said = Object.fromEntries(steps.map(({ step, outcome, message }) => [step, `${outcome}: ${message}`]));
  const { status, headers } = await hospital.create({}, { token });
  return { keys: said.keys, signature: said['token-signature'], status, challenge: headers.get('www-authenticate') };
}

const rsa = (modulusLength) => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength });
  return { jwk: publicKey.export({ format: 'jwk' }), privateKey };
};
const sound = rsa(2048);
const WORKS = { keys: /^pass/, signature: /^pass/, status: 201 };

await t.test('a key that is published as a certificate alone is used', { skip: skipWithoutOpenssl }, async (t) => {
  const { cert, key } = makeAuthority(t)('signer', { key: 'rsa:2048' });
  const x5c = [cert.replace(/-----[^-]+-----|\n/g, '')];
  t.match(await outcomeWith([{ kty: 'RSA', x5c }], createPrivateKey(key)), WORKS);
  t.match(await outcomeWith([{ kty: 'RSA', x5c }], sound.privateKey), { status: 401 }, 'and no other');
});

await t.test('so is one in a sloppy form', async (t) => {
  const padded = Buffer.concat([Buffer.of(0), Buffer.from(sound.jwk.n, 'base64url')]).toString('base64');
  const sloppy = { ...sound.jwk, n: padded, key_ops: ['sign', 'verify'], alg: null };
  t.match(await outcomeWith([sloppy], sound.privateKey), WORKS);
});

await t.test('a key that is not safe is refused, and named as the cause', async (t) => {
  const short = rsa(1024);
  for (const [jwk, privateKey, cause] of [
    [short.jwk, short.privateKey, 'has 1024 bits'],
    [sound.privateKey.export({ format: 'jwk' }), sound.privateKey, 'is published with its private part'],
    [{ kty: 'RSA', x5c: ['AAAA'] }, sound.privateKey, 'holds neither a whole public key'],
  ]) {
    const named = new RegExp(`^fail.*${cause}`);
    t.match(await outcomeWith([jwk], privateKey), {
      keys: named,
      signature: named,
      status: 401,
      challenge: new RegExp(cause),
    });
  }
  t.match(await outcomeWith([{ ...short.jwk, kid: 'old' }, sound.jwk], sound.privateKey), {
    ...WORKS,
    keys: /^warn.*"old" has 1024/,
  });
  t.match(await outcomeWith([{ ...sound.jwk, use: 'enc' }], sound.privateKey), { keys: /^fail/, status: 401 });
});

await t.test('a token for Microsoft Graph is recognised', async (t) => {
  const claims = {
    iss: 'https://sts.windows.net/7/',
    tid: '7',
    oid: '1',
    appid: 'his',
    upn: 'a@example.org',
    roles: ['coder'],
  };
  for (const [aud, header] of [
    ['00000003-0000-0000-c000-000000000000', {}],
    ['https://graph.microsoft.com/', {}],
    ['https://microsoftgraph.chinacloudapi.cn', { nonce: 'n' }],
  ]) {
    const token = signed({ ...claims, aud }, sound.privateKey, header);
    const { profile, warnings } = succeeded(await stack.admin('POST', '/integration-profiles/propose', { token }));
    t.match(
      { profile, warnings },
      { profile: { oidcAudience: undefined }, warnings: [{ message: /Microsoft Graph/, remedy: /api:/ }] },
    );
  }
  const { signature } = await outcomeWith([sound.jwk], rsa(2048).privateKey, { aud: 'https://graph.microsoft.com' });
  t.match(signature, /^fail.*Microsoft Graph/);
});
