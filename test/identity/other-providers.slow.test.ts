import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { startStack, succeeded } from '../support/stack.ts';
import { sendJson, startScriptedProvider } from './support/scripted-provider.ts';

const TENANT = '6a1f0c3e-52b7-4d09-8c41-0e7d9b2a5f63';
const B2C = `https://hospital.b2clogin.com/${TENANT}`;
const reference = process.env.REFERENCE_DATA_DIR;
const stack = await startStack(t, { workers: 0 });

/** The claims follow the vendors' documentation; the profile fields are those of docs/providers.md. */
const PROVIDERS = {
  'Entra ID v1': {
    claims: {
      iss: `https://sts.windows.net/${TENANT}/`,
      aud: 'api://casebridge',
      appid: 'his',
      tid: TENANT,
      oid: 'stable',
      sub: 'pairwise',
      upn: 'coder@example.org',
      roles: ['Coder'],
    },
    profile: { oidcSubjectClaimPath: 'oid', oidcEmailClaimPath: 'upn', oidcRolesPrimaryClaimPath: 'roles' },
  },
  'Entra ID v2': {
    claims: {
      iss: `https://login.microsoftonline.com/${TENANT}/v2.0`,
      aud: 'app-id',
      azp: 'his',
      tid: TENANT,
      oid: 'stable',
      sub: 'pairwise',
      preferred_username: 'coder@example.org',
      groups: [TENANT],
    },
    profile: {
      oidcSubjectClaimPath: 'oid',
      oidcEmailClaimPath: 'preferred_username',
      oidcRoleMapping: { [TENANT]: 'coder' },
    },
  },
  'Azure AD B2C': {
    claims: {
      iss: `${B2C}/v2.0/`,
      aud: 'app-id',
      azp: 'his',
      sub: 'stable',
      emails: ['coder@example.org'],
      tfp: 'B2C_1_signin',
      nonce: 'n',
      scp: 'code',
      extension_Role: 'coder',
    },
    profile: { oidcEmailClaimPath: 'emails', oidcRolesPrimaryClaimPath: 'extension_Role' },
  },
  ADFS: {
    claims: {
      iss: 'http://adfs.example.org/adfs/services/trust',
      aud: 'microsoft:identityserver:casebridge',
      appid: 'his',
      upn: 'coder@example.org',
      role: 'Coder',
    },
    header: { kid: undefined, x5t: 'thumbprint' },
    documentIssuer: 'https://adfs.example.org/adfs',
    profile: { oidcSubjectClaimPath: 'upn', oidcEmailClaimPath: 'upn', oidcRolesPrimaryClaimPath: 'role' },
    subject: 'coder@example.org',
  },
};

/** Every address in the profile is on loopback; the vendor's issuer is only compared, never called. */
async function register(provider, iss, settings) {
  const discovery = { oidcDiscoveryUri: `${provider.url}/policy/.well-known/openid-configuration?p=signin` };
  return stack.addHospital({ ...discovery, ...settings }, { realm: { issuer: iss, token: provider.token } });
}

async function actorOf(sessionId) {
  const [created] = succeeded(await stack.admin('GET', `/audit-events?sessionId=${sessionId}`)).items;
  return JSON.stringify(created);
}

for (const [name, { claims, header, documentIssuer, profile, subject = 'stable' }] of Object.entries(PROVIDERS)) {
  t.test(`${name} works by profile fields alone`, async (t) => {
    const provider = stack.own(await startScriptedProvider({ alg: 'RS256' }));
    provider.metadata = { issuer: documentIssuer ?? claims.iss };
    const hospital = await register(provider, claims.iss, {
      oidcAudience: claims.aud,
      oidcAllowedClients: ['his'],
      ...profile,
    });
    const token = await provider.sign(claims, { header });
    const actor = await actorOf(await hospital.apply({}, { token }));
    t.match(actor, `"${subject}"`);
    t.match(actor, '"coder@example.org"');
  });
}

t.test('a provider with a JWKS address, no discovery and an issuer that is no address', async (t) => {
  const provider = stack.own(await startScriptedProvider({ alg: 'Ed25519' }));
  const hospital = await register(provider, 'urn:example:his', {
    oidcDiscoveryUri: null,
    oidcJwksUri: `${provider.url}/keys`,
  });
  const token = await provider.sign({ iss: 'urn:example:his', sub: '7', email: 'coder@example.org', groups: 'coder' });
  t.equal((await hospital.create({}, { token })).status, 201);
  t.match(provider.calls, { discovery: 0, keys: 1 });
});

t.test('recorded discovery documents are read', { skip: !reference && 'REFERENCE_DATA_DIR is not set' }, async (t) => {
  for (const file of ['adfs-discovery.json', 'entra-v1-discovery.json', 'keycloak-23-discovery.json']) {
    const recorded = JSON.parse(readFileSync(join(reference, 'identity', file), 'utf8'));
    const provider = stack.own(await startScriptedProvider());
    provider.instead.discovery = (response) => sendJson(response, { ...recorded, jwks_uri: `${provider.url}/keys` });
    const iss = recorded.access_token_issuer ?? recorded.issuer;
    const hospital = await register(provider, iss, {});
    t.equal((await hospital.create({}, { token: await provider.token({ iss }) })).status, 201, file);
  }
});
