import { once } from 'node:events';
import { createServer } from 'node:http';
import type { JWK } from 'oidc-provider';
import { createRealmProvider, issueToken } from './realm-provider.ts';
import { type RealmName, realms, USERS, type UserName } from './realms.ts';

interface ProviderOptions {
  port: number;
  apiUrl: string;
  signingKeys: Record<RealmName, JWK>;
}

export interface DemoProvider {
  issuers: Record<RealmName, string>;
  tokenFor(user: UserName): Promise<string>;
  stop(): Promise<void>;
}

/** One OpenID provider with two realms, as a Keycloak would have: the hospital's users, and the operators. */
export async function startProvider({ port, apiUrl, signingKeys }: ProviderOptions): Promise<DemoProvider> {
  const host = `127.0.0.1:${port}`;
  const issuers = { hospital: `http://${host}/realms/hospital`, operators: `http://${host}/realms/operators` };
  const realm = realms(apiUrl);
  const providers = {
    hospital: createRealmProvider(issuers.hospital, realm.hospital, signingKeys.hospital),
    operators: createRealmProvider(issuers.operators, realm.operators, signingKeys.operators),
  };
  const handlers = new Map(Object.entries(providers).map(([name, provider]) => [name, provider.callback()]));

  const server = createServer((request, response) => {
    const [, name = '', rest = '/'] = /^\/realms\/(\w+)(\/.*)?$/.exec(request.url ?? '') ?? [];
    const handle = handlers.get(name);
    // Any other host name is a web page that has pointed its own name at this machine.
    if (!handle || ![host, `localhost:${port}`].includes(request.headers.host ?? '')) {
      response.writeHead(404).end(`The issuers here are ${Object.values(issuers).join(' and ')}\n`);
      return;
    }
    // oidc-provider takes the difference between the two as its mount path.
    void handle(Object.assign(request, { originalUrl: request.url, url: rest }), response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    issuers,
    tokenFor(user: UserName): Promise<string> {
      const name = USERS[user].realm;
      return issueToken(providers[name], realm[name].clients[0].client_id, user);
    },
    async stop(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
