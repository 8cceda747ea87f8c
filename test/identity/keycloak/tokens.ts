import { decodeJwt, decodeProtectedHeader } from 'jose';
import { call, succeeded } from '../../support/stack.ts';
import { until } from '../../support/until.ts';

export async function tokenTests(t, { stack, keycloak }) {
  const register = (realm, settings) => stack.addHospital({ ...realm.settings, ...settings }, { realm });
  const realm = keycloak.realm('hospital-a', 'his');
  const hospital = await register(realm, { webhookEvents: ['case.coded'] });
  const check = async (token) =>
    succeeded(await stack.admin('POST', `/integration-profiles/${hospital.id}/check`, { token }));
  const failures = async (token) =>
    (await check(token)).steps.filter(({ step, outcome }) => step.startsWith('token') && outcome !== 'pass');
  const propose = async (token) => succeeded(await stack.admin('POST', '/integration-profiles/propose', { token }));

  /** The mode of a session that this token creates, or the status of the refusal. */
  async function modeFor(partner, token) {
    const { status, body } = await partner.create({}, { token });
    if (status !== 201) return status;
    const { readOnly } = succeeded(await partner.call('GET', `/${body.sessionId}`, undefined, { token }));
    return readOnly ? 'read-only' : 'editing';
  }

  await t.test('realm roles', async (t) => {
    t.equal(await modeFor(hospital, hospital.coder), 'editing');
    t.equal(await modeFor(hospital, hospital.viewer), 'read-only');
    t.equal((await hospital.receiver.first(await hospital.apply())).event.event_type, 'case.coded');
    t.same(await failures(hospital.coder), []);
  });

  await t.test('two partners in one realm, with client roles under an id with dots, and groups', async (t) => {
    const rolesPath = ['resource_access', 'ch.example.his', 'roles'];
    const his = await register(keycloak.realm('hospital-b', 'ch.example.his'), {
      oidcRolesPrimaryClaimPath: rolesPath,
    });
    const rehab = await register(keycloak.realm('hospital-b', 'ch.example.rehab'), {
      // This one is found by its issuer alone.
      oidcDiscoveryUri: null,
      oidcRoleMapping: { '/rehab/coding': 'coder' },
    });
    t.equal(await modeFor(his, his.coder), 'editing', 'a client role');
    t.equal(await modeFor(his, his.viewer), 'read-only', 'a group, at the fallback path');
    t.equal(await modeFor(his, his.colleague), 403, 'a nested group grants nothing');
    t.equal(await modeFor(rehab, rehab.colleague), 'editing', 'unless the profile maps it');
    t.same((await propose(his.coder)).profile.oidcRolesPrimaryClaimPath, rolesPath);

    const { sessionId } = await his.open({ instanceId: 'stay' });
    t.equal((await rehab.call('GET', `/${sessionId}`)).status, 404, 'the same user, through the other partner');
    t.equal((await rehab.create({ instanceId: 'stay' })).status, 201);
  });

  await t.test('a service account has no email, so the profile names another claim', async (t) => {
    const token = await realm.serviceToken();
    t.equal(await modeFor(hospital, token), 401);
    t.match(await failures(token), [{ step: 'token-email', remedy: 'preferred_username' }]);
    await hospital.change({ oidcEmailClaimPath: 'preferred_username' });
    t.equal(await modeFor(hospital, token), 'editing');
    await hospital.change({ oidcEmailClaimPath: null });
  });

  await t.test('without the basic scope a token has no sub, and the check says so', async (t) => {
    const [client] = await realm.manage('GET', '/clients?clientId=his');
    const basic = (await realm.manage('GET', '/client-scopes')).find(({ name }) => name === 'basic');
    const scope = `/clients/${client.id}/default-client-scopes/${basic.id}`;
    await realm.manage('DELETE', scope);
    const token = await realm.token().finally(() => realm.manage('PUT', scope));
    t.equal(decodeJwt(token).sub, undefined);
    t.equal(await modeFor(hospital, token), 401);
    t.match(await failures(token), [{ step: 'token-subject', remedy: '"basic"' }]);
  });

  await t.test('an ID token and a refresh token are no access tokens', async (t) => {
    const { id_token, refresh_token } = await realm.tokens('coder');
    // Or the audience would refuse them first.
    await hospital.change({ oidcAudience: null });
    for (const [token, cause] of [
      [id_token, 'no access token'],
      [refresh_token, 'asymmetric'],
    ]) {
      const { status, headers } = await hospital.create({}, { token });
      t.match([status, headers.get('www-authenticate')], [401, cause]);
    }
    await hospital.change({ oidcAudience: 'casebridge' });
  });

  await t.test("a hospital's own kodemed-admin is no operator, and an operator no coder", async (t) => {
    await realm.manage('POST', '/roles', { name: 'kodemed-admin' });
    await realm.mapRole('POST', 'colleague', 'kodemed-admin');
    const token = await realm.token({ sub: 'colleague' });
    t.ok(decodeJwt(token).realm_access.roles.includes('kodemed-admin'));
    t.equal((await call(`${stack.url}/api/v1/admin/integration-profiles`, { token })).status, 403);
    t.equal(await modeFor(hospital, stack.adminToken), 403);
  });

  await t.test('keys are rotated under load without one failed call', async (t) => {
    const { sessionId } = await hospital.open();
    const status = async (token, api) =>
      (await hospital.call('GET', `/${sessionId}`, undefined, { token, api })).status;
    async function rotate(priority) {
      const component = { providerId: 'rsa-generated', providerType: 'org.keycloak.keys.KeyProvider' };
      await realm.manage('POST', '/components', {
        ...component,
        name: `key-${priority}`,
        config: { priority: [priority] },
      });
      return realm.token();
    }

    const tokens = [hospital.coder];
    const statuses = [];
    let calling = true;
    const callers = [...stack.apis, ...stack.apis].map(async (api) => {
      while (calling) statuses.push(await status(tokens[statuses.length % tokens.length], api));
    });
    await until('the load is on', () => statuses.length > 20);
    tokens.push(await rotate('200'));
    const atRotation = statuses.length;
    await until('both keys have been used', () => statuses.length > atRotation + 100);
    calling = false;
    await Promise.all(callers);
    t.not(...tokens.map((token) => decodeProtectedHeader(token).kid));
    t.same([...new Set(statuses)], [200]);

    const [withdrawn] = await realm.manage('GET', '/components?name=key-200');
    await realm.manage('DELETE', `/components/${withdrawn.id}`);
    const newest = await rotate('300');
    for (const api of stack.apis) await until('the newest key works', async () => (await status(newest, api)) === 200);
    t.equal(await status(tokens[1]), 401, 'a withdrawn key stops with the next fetch');
  });

  // The next tests register this realm and client afresh.
  succeeded(await stack.admin('DELETE', `/integration-profiles/${hospital.id}`));
}
