import { text } from 'node:stream/consumers';
import Provider, { errors, type JWK } from 'oidc-provider';
import { configuration, RESOURCE, RESOURCE_SERVER, SCOPE } from './configuration.ts';
import { noticePage, signInPage } from './pages.ts';
import { type Realm, USERS, type UserName } from './realms.ts';

export function createRealmProvider(issuer: string, realm: Realm, signingKey: JWK): Provider {
  const provider = new Provider(issuer, configuration(realm, signingKey));
  if (!realm.codeFlowOnly) addPasswordGrant(provider, realm);

  provider.use(async (context, next) => {
    if (!context.path.startsWith('/sign-in/')) return next();
    const user =
      context.method === 'POST' && userNamed(realm, new URLSearchParams(await text(context.req)).get('user'));
    if (!user) {
      context.body = signInPage(realm);
      return;
    }
    try {
      const result = { login: { accountId: USERS[user].sub }, consent: {} };
      context.status = 303;
      context.redirect(await provider.interactionResult(context.req, context.res, result));
    } catch {
      context.status = 400;
      context.body = noticePage('Sign-in failed', 'This sign-in has expired. Start it again.');
    }
  });
  return provider;
}

export async function issueToken(provider: Provider, clientId: string, user: UserName): Promise<string> {
  const client = await provider.Client.find(clientId);
  if (!client) throw new Error(`The realm has no client ${clientId}`);
  return new provider.AccessToken({
    client,
    accountId: USERS[user].sub,
    grantId: 'direct',
    gty: 'password',
    scope: SCOPE,
    resourceServer: new provider.ResourceServer(RESOURCE, RESOURCE_SERVER),
  }).save();
}

/** Keycloak's "direct access grant", which a hospital's own tests are likely to use. */
function addPasswordGrant(provider: Provider, realm: Realm): void {
  provider.registerGrantType(
    'password',
    async (context) => {
      const { params, client } = context.oidc;
      const user = userNamed(realm, params?.username);
      if (!user || !client || params?.password !== user) throw new errors.InvalidGrant('wrong user or password');
      context.body = {
        access_token: await issueToken(provider, client.clientId, user),
        token_type: 'Bearer',
        expires_in: realm.tokenSeconds,
        scope: SCOPE,
      };
    },
    ['username', 'password', 'scope'],
  );
}

function userNamed(realm: Realm, name: unknown): UserName | undefined {
  return realm.users.find((user) => user === name);
}
