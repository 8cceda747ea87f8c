import { profileSettings } from '@casebridge/shared/profiles';
import t from 'tap';
import { isOperator, isReadOnly, partnerRole } from '../../src/plumbing/auth/roles.ts';

const realm = (...roles) => ({ realm_access: { roles } });
const DEFAULT_ROLES = ['default-roles-hospital', 'offline_access', 'uma_authorization'];

const ROLES = [
  ['kodemed-coder', realm('kodemed-coder'), {}, 'coder'],
  ['coder', realm('coder'), {}, 'coder'],
  ['kodemed-viewer', realm('kodemed-viewer'), {}, 'viewer'],
  ['viewer', realm('viewer'), {}, 'viewer'],
  ['both roles', realm('viewer', 'coder'), {}, 'coder'],
  ['any letter case', realm('KodeMed-CODER'), {}, 'coder'],
  ['a leading ROLE_', realm('ROLE_KODEMED-VIEWER'), {}, 'viewer'],
  ['one leading slash', { groups: ['/kodemed-coder'] }, {}, 'coder'],
  ['two leading slashes', { groups: ['//coder'] }, {}, undefined],
  ['a nested group', { groups: ['/other-app/coder'] }, {}, undefined],
  [
    'a nested group that is mapped',
    { groups: ['/Spital/Kodierung'] },
    { oidcRoleMapping: { '/spital/kodierung': 'coder' } },
    'coder',
  ],
  ['a mapping that lowers a role', realm('coder'), { oidcRoleMapping: { coder: 'ROLE_VIEWER' } }, 'viewer'],
  ['the fallback behind default roles', { ...realm(...DEFAULT_ROLES), groups: ['coder'] }, {}, 'coder'],
  ['the primary path before the fallback', { ...realm('viewer'), groups: ['coder'] }, {}, 'viewer'],
  ['one string', { role: 'Coder' }, { oidcRolesPrimaryClaimPath: 'role' }, 'coder'],
  [
    'keys that hold dots',
    { access: { 'ch.his': ['coder'] } },
    { oidcRolesPrimaryClaimPath: ['access', 'ch.his'] },
    'coder',
  ],
  [
    'a dotted path to such a key',
    { access: { 'ch.his': ['coder'] } },
    { oidcRolesPrimaryClaimPath: 'access.ch.his' },
    undefined,
  ],
  ['a role that only contains ours', realm('encoder', 'coder-trainee', 'other-coder'), {}, undefined],
  ['admin', realm('kodemed-admin'), {}, undefined],
  ['values that are no text', realm(1, null, { name: 'coder' }, ['coder']), {}, undefined],
  [
    'names of Object.prototype',
    realm('constructor', '__proto__'),
    { oidcRolesFallbackClaimPath: 'constructor.name' },
    undefined,
  ],
  ['a null on the way', { realm_access: null }, {}, undefined],
  ['no roles claim', {}, {}, undefined],
];

t.test("a partner's role", async (t) => {
  for (const [name, claims, settings, expected] of ROLES) {
    const profile = profileSettings.parse({
      name: 'Hospital',
      oidcIssuerUri: 'https://login.example.org',
      ...settings,
    });
    t.equal(partnerRole(claims, profile), expected, name);
  }
});

t.test("an operator's role", async (t) => {
  for (const [claims, expected] of [
    [realm('kodemed-admin'), true],
    [realm('ROLE_ADMIN'), true],
    [{ groups: ['/admin'] }, true],
    [{ roles: ['Admin'] }, true],
    [{ groups: ['/other-app/admin'] }, false],
    [{ resource_access: { grafana: { roles: ['admin'] } } }, false],
    [realm('kodemed-coder', 'administrator'), false],
  ]) {
    t.equal(isOperator(claims), expected, JSON.stringify(claims));
  }
});

t.test('only a coder who has not asked for read-only edits', async (t) => {
  t.equal(isReadOnly('coder', false), false);
  t.equal(isReadOnly('coder', true), true);
  t.equal(isReadOnly('viewer', false), true);
  t.equal(isReadOnly('viewer', true), true);
});
