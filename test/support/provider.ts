import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { listenOnLoopback } from './listen.ts';

/** An OpenID provider that only publishes keys, for any number of realms, and mints Keycloak-shaped tokens. */
export async function startProvider() {
  const { publicKey, privateKey } = await generateKeyPair('RS256');
  const jwks = { keys: [{ ...(await exportJWK(publicKey)), kid: 'test', use: 'sig', alg: 'RS256' }] };
  const server = await listenOnLoopback(
    createServer(({ url = '' }, response): void => {
      const issuer = server.url + url.replace('/.well-known/openid-configuration', '');
      const document = url.endsWith('/certs') ? jwks : { issuer, jwks_uri: `${issuer}/certs` };
      response.setHeader('content-type', 'application/json').end(JSON.stringify(document));
    }),
  );

  function realm(name = randomUUID()) {
    const issuer = `${server.url}/realms/${name}`;
    return {
      issuer,
      /** A claim set to undefined is left out. */
      token({ sub = 'coder', roles = ['kodemed-coder'], ...claims } = {}) {
        const iat = Math.floor(Date.now() / 1000);
        const standard = { iss: issuer, sub, iat, exp: iat + 3600, typ: 'Bearer', azp: 'his', aud: 'casebridge' };
        return new SignJWT({ ...standard, email: `${sub}@example.org`, realm_access: { roles }, ...claims })
          .setProtectedHeader({ alg: 'RS256', kid: 'test' })
          .sign(privateKey);
      },
    };
  }

  return { realm, jwks, stop: server.stop };
}
