import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnsecuredJWT } from 'jose';
import t from 'tap';
import { readPastedToken } from '../../src/onboarding/pasted-token.ts';
import { proposeProfile } from '../../src/onboarding/propose.ts';
import { newProfile } from '../../src/profiles/schemas.ts';

const USUAL = {
  iss: 'https://login.example.org/realms/hospital',
  typ: 'Bearer',
  aud: ['account', 'coding'],
  azp: 'ch.example.his',
  sub: '7',
  email: 'coder@example.org',
  realm_access: { roles: ['offline_access', 'kodemed-coder'] },
};
const jwtOf = (claims) => `${new UnsecuredJWT(claims).encode()}c2lnbmF0dXJl`;
const propose = (claims) => proposeProfile(readPastedToken(jwtOf({ ...USUAL, ...claims })));
const reference = process.env.REFERENCE_DATA_DIR;

t.test('the token is found however it is pasted', async (t) => {
  const jwt = jwtOf(USUAL);
  const broken = jwt.replace(/.{60}/g, '$&\r\n  ');
  const forms = {
    bare: ` ${jwt}\n`,
    quoted: `"${jwt}"`,
    'a header line': `Authorization: Bearer ${jwt}`,
    'a header value in lower case': `bearer ${jwt}`,
    'broken into lines': `Authorization: Bearer\n${broken}`,
    'followed by a word': `${jwt}\nRegards`,
    'a curl command': `curl 'https://coding.example.org/api' \\\n  -H 'Authorization: Bearer ${jwt}' \\\n  -d '{"a":1}'`,
    'a curl command for Windows': `curl ^"https://coding.example.org^" ^\n  -H ^"authorization: Bearer ${jwt}^"`,
    'a curl command with the token broken into lines': `curl -H "Authorization: Bearer ${broken}" https://example.org`,
    'a token response': JSON.stringify({ id_token: jwtOf({ ...USUAL, typ: 'ID' }), access_token: jwt }),
  };
  for (const [name, text] of Object.entries(forms)) t.equal(readPastedToken(text).jwt, jwt, name);
});

t.test('what holds no token is refused, and not quoted', async (t) => {
  const texts = ['', 'opaque-marker', 'eyJhbGciOiJSUzI1NiJ9.eyJpc3Mi.', jwtOf({ sub: 'marker' }), 'ey.'.repeat(60_000)];
  for (const text of texts) {
    const { fields } = t.throws(() => readPastedToken(text), { code: 'VALIDATION_ERROR' });
    t.notMatch(JSON.stringify(fields), /marker|eyJ/);
  }
});

t.test('a usual Keycloak token gives a whole profile, with a reason for each field', async (t) => {
  const { profile, reasons, warnings } = propose({});
  t.same(profile, {
    name: 'hospital',
    oidcIssuerUri: USUAL.iss,
    oidcAllowedClients: ['ch.example.his'],
    oidcAudience: 'coding',
    oidcSubjectClaimPath: 'sub',
    oidcEmailClaimPath: 'email',
    oidcRolesPrimaryClaimPath: 'realm_access.roles',
    webhookRecoveryHours: 72,
  });
  t.same([Object.keys(reasons), warnings], [Object.keys(profile), []]);
});

t.test('roles and email are found where they really are', async (t) => {
  const rolesPath = (claims) => propose({ realm_access: undefined, ...claims }).profile.oidcRolesPrimaryClaimPath;
  const roles = { roles: ['coder'] };
  t.same(rolesPath({ resource_access: { 'ch.example.his': roles } }), ['resource_access', 'ch.example.his', 'roles']);
  t.same(rolesPath({ 'https://example.org/roles': 'coder' }), ['https://example.org/roles']);
  t.equal(rolesPath({ roles: ['viewer'], groups: ['/coder'] }), 'groups');
  t.equal(rolesPath({ resource_access: { pharmacy: roles } }), undefined, "not among another application's roles");
  t.equal(rolesPath({ preferred_username: 'coder' }), undefined, "nor in the user's name");
  t.equal(propose({ email: undefined, contact: { work: 'a@example.org' } }).profile.oidcEmailClaimPath, 'contact.work');
});

t.test('what the token lacks is named, with a remedy', async (t) => {
  const gaps = [
    [{ sub: undefined }, '"basic"'],
    [{ email: undefined }, '"email" scope'],
    [{ aud: 'account' }, 'Audience mapper'],
    [{ azp: undefined }, 'oidcAudience'],
    [{ typ: 'ID' }, 'access_token'],
    [{ iss: 'urn:example:his' }, 'oidcJwksUri'],
    [{ realm_access: undefined }, '"roles" scope'],
    [{ realm_access: { roles: ['Kodierung'] } }, /oidcRoleMapping.*\["Kodierung"\] at "realm_access.roles"/],
    [{ realm_access: undefined, _claim_names: { groups: 'src1' } }, 'too many groups'],
  ];
  for (const [claims, remedy] of gaps) {
    const { warnings } = propose(claims);
    t.match([warnings.length, warnings[0]?.remedy], [1, remedy], String(remedy));
  }
});

t.test('ADFS and B2C get the address of their discovery document', async (t) => {
  const discovery = (claims) => propose(claims).profile.oidcDiscoveryUri;
  t.equal(
    discovery({ iss: 'http://adfs.example.org/adfs/services/trust' }),
    'https://adfs.example.org/adfs/.well-known/openid-configuration',
  );
  t.equal(
    discovery({ iss: 'https://hospital.b2clogin.com/tenant/v2.0/', tfp: 'B2C_1_signin' }),
    'https://hospital.b2clogin.com/tenant/B2C_1_signin/v2.0/.well-known/openid-configuration',
  );
});

t.test(
  "every provider's shape gives a profile that can be posted",
  { skip: !reference && 'REFERENCE_DATA_DIR is not set' },
  async (t) => {
    const shapes = JSON.parse(readFileSync(join(reference, 'identity', 'synthetic-token-shapes.json'), 'utf8'));
    const proposalFor = (name) => proposeProfile(readPastedToken(jwtOf(shapes[name].payload))).profile;
    for (const name of Object.keys(shapes)) t.equal(newProfile.safeParse(proposalFor(name)).error, undefined, name);
    t.match(proposalFor('entra_v1_user'), {
      oidcSubjectClaimPath: 'oid',
      oidcEmailClaimPath: 'upn',
      oidcRolesPrimaryClaimPath: 'roles',
    });
    t.match(proposalFor('adfs_user'), { oidcSubjectClaimPath: 'upn', oidcRolesPrimaryClaimPath: 'role' });
    t.match(proposalFor('b2c_user'), { oidcEmailClaimPath: 'emails' });
  },
);
