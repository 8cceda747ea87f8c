import t from 'tap';
import { startStack, succeeded } from '../support/stack.ts';
import { addScriptedHospital, LOGIN } from './support/scripted-provider.ts';
import { endReasons, passTime, signInSteps } from './support/sign-in.ts';

const stack = await startStack(t, { workers: 0 });
const READS = ['data', 'workbench', 'draft'];

async function audited(sessionId, action) {
  return succeeded(await stack.admin('GET', `/audit-events?sessionId=${sessionId}&action=${action}`)).items;
}

await t.test("every read with a user's own token is audited, and so is every refused one", async (t) => {
  const [hospital, another] = [await stack.addHospital(), await stack.addHospital()];
  const otherPage = await hospital.pageToken(await hospital.open());
  const roleless = await hospital.realm.token({ roles: [] });
  for (const path of READS) {
    const { sessionId } = await hospital.open();
    for (const token of [hospital.coder, hospital.colleague, another.coder, otherPage, roleless, 'forged']) {
      await hospital.call('GET', `/${sessionId}/${path}`, undefined, { token });
    }
    const reads = await audited(sessionId, 'session.read');
    t.same(
      reads.map(({ actorSubject }) => actorSubject),
      ['coder'],
      path,
    );
    const refusals = await audited(sessionId, 'session.read-refused');
    t.same(
      refusals
        .reverse()
        .map(({ actorType, actorSubject, profileId, detail }) => [actorType, actorSubject, profileId, detail]),
      [
        ['USER', 'colleague', hospital.id, { error: 'FORBIDDEN', actorProfileId: hospital.id }],
        ['USER', 'coder', hospital.id, { error: 'NOT_FOUND', actorProfileId: another.id }],
        ['LINK', 'coder', hospital.id, { error: 'NOT_FOUND', actorProfileId: hospital.id }],
        ['USER', 'coder', hospital.id, { error: 'FORBIDDEN', actorProfileId: hospital.id }],
      ],
    );
  }
});

await t.test('signing out works while the provider is down, and access does not return with it', async (t) => {
  const { hospital, provider } = await addScriptedHospital(stack, LOGIN);
  const session = signInSteps({ hospital, provider }, await hospital.open());
  const token = await session.signIn();
  provider.instead.token = (response) => response.writeHead(503).end();
  await passTime(stack, session.sessionId, '2 hours');
  t.equal(await session.access(token), 'SERVICE_UNAVAILABLE');
  t.equal((await session.signOut(token)).status, 200);

  provider.instead = {};
  await passTime(stack, session.sessionId, '1 minute');
  t.equal(await session.access(token), 'SIGN_IN_REQUIRED');
  t.same(await endReasons(stack, session.sessionId), ['SIGNED_OUT']);
});

await t.test(
  'a role that only the ID token gave outlives refreshes that bring none, until one withdraws it',
  async (t) => {
    for (const roles of [[], ['kodemed-viewer']]) {
      const settings = {
        ...LOGIN,
        oidcRolesPrimaryClaimPath: 'roles',
        oidcRolesFallbackClaimPath: 'realm_access.roles',
      };
      const { hospital, provider } = await addScriptedHospital(stack, settings);
      const session = signInSteps({ hospital, provider }, await hospital.open());
      provider.roles = roles;
      const token = await session.signIn({ roles: ['coder'] });
      const afterRefresh = async () => {
        await passTime(stack, session.sessionId, '5 minutes');
        const { body } = await hospital.call('GET', `/${session.sessionId}`, undefined, { token });
        return body.error ?? (body.readOnly ? 'viewer' : 'coder');
      };
      provider.amend = ({ id_token, ...answer }) => answer;
      t.same([await afterRefresh(), await afterRefresh(), provider.calls.token], ['coder', 'coder', 3]);

      const idToken = await provider.sign({ aud: LOGIN.oidcClientId, sub: 'coder' });
      provider.amend = (answer) => ({ ...answer, id_token: idToken });
      t.equal(await afterRefresh(), roles.length > 0 ? 'viewer' : 'SIGN_IN_REQUIRED');
    }
  },
);
