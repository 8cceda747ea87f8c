import { hash, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { listenOnLoopback } from '../../support/listen.ts';

export const LOGIN = { launchMode: 'LOGIN', oidcClientId: 'casebridge-login', oidcClientSecret: 'login-client-secret' };

export async function newKey(kid = randomUUID(), alg = 'ES256') {
  const { publicKey, privateKey } = await generateKeyPair(alg, { extractable: true });
  return { kid, alg, publicKey, privateKey, jwk: { ...(await exportJWK(publicKey)), kid, use: 'sig' } };
}

export function sendJson(response, body, status = 200) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/**
 * One issuer that does what Keycloak cannot be made to do. Its fields may be changed at any time, and
 * `instead[endpoint]` answers for 'discovery', 'keys' or 'token', with `(response, usual)`.
 */
export async function startScriptedProvider({ tls, kid, alg } = {}) {
  const server = await listenOnLoopback(tls ? createTlsServer(tls, handle) : createServer(handle), tls && 'https');
  const grants = new Map();
  const provider = {
    ...server,
    issuer: `${server.url}/realm`,
    /** The last one signs. */
    keys: [await newKey(kid, alg)],
    metadata: {},
    instead: {},
    calls: { discovery: 0, keys: 0, token: 0 },
    /** The forms that the token endpoint was sent, and what it answered. */
    exchanges: [],
    /** Changes each answer of the token endpoint. */
    amend: (answer) => answer,
    roles: ['kodemed-coder'],

    /** A claim set to undefined is left out. */
    token({ sub = 'coder', roles = provider.roles, ...claims } = {}, options = {}) {
      const usual = { sub, typ: 'Bearer', azp: 'his', aud: 'casebridge', email: `${sub}@example.org` };
      return provider.sign({ ...usual, realm_access: { roles }, ...claims }, options);
    },
    sign(claims, { key = provider.keys.at(-1), header } = {}) {
      const iat = Math.floor(Date.now() / 1000);
      return new SignJWT({ iss: provider.issuer, iat, exp: iat + 7200, ...claims })
        .setProtectedHeader({ alg: key.alg, kid: key.kid, ...header })
        .sign(key.privateKey);
    },
    /** Stands in for the login page: returns the address to which the browser would be sent back. */
    approve(authorizationUrl, { sub = 'coder', sid = randomUUID(), ...idClaims } = {}) {
      const asked = Object.fromEntries(new URL(authorizationUrl).searchParams);
      const code = randomUUID();
      grants.set(code, { challenge: asked.code_challenge, idClaims: { sub, sid, nonce: asked.nonce, ...idClaims } });
      return `${asked.redirect_uri}?${new URLSearchParams({ code, state: asked.state })}`;
    },
  };

  async function handle(request, response) {
    const endpoint = /\/(keys|token)$/.exec(request.url)?.[1] ?? 'discovery';
    provider.calls[endpoint]++;
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const usual = {
      discovery: () => sendJson(response, discoveryDocument()),
      keys: () => sendJson(response, { keys: provider.keys.map(({ jwk }) => jwk) }),
      token: () => grant(form, request.headers.authorization, response),
    }[endpoint];
    (provider.instead[endpoint] ?? usual)(response, usual);
  }

  function discoveryDocument() {
    return {
      issuer: provider.issuer,
      jwks_uri: `${server.url}/keys`,
      authorization_endpoint: `${server.url}/authorize`,
      token_endpoint: `${server.url}/token`,
      id_token_signing_alg_values_supported: ['ES256'],
      ...provider.metadata,
    };
  }

  async function grant(form, authorization, response) {
    const secret = form.client_secret ?? decodeURIComponent(atob(authorization?.slice(6) ?? '').split(':')[1]);
    if (secret !== LOGIN.oidcClientSecret) return sendJson(response, { error: 'invalid_client' }, 401);
    const granted = grants.get(form.code ?? form.refresh_token);
    const isProven = !form.code || hash('sha256', form.code_verifier ?? '', 'base64url') === granted?.challenge;
    if (!granted || !isProven) return sendJson(response, { error: 'invalid_grant' }, 400);

    const answer = await provider.amend({
      token_type: 'Bearer',
      expires_in: 300,
      access_token: await provider.token({ sub: granted.idClaims.sub, azp: LOGIN.oidcClientId }),
      id_token: await provider.sign({ aud: LOGIN.oidcClientId, ...granted.idClaims }),
      refresh_token: `refresh-${randomUUID()}`,
    });
    // Rotation: what has been traded for a new refresh token is spent.
    if (form.code || answer.refresh_token) grants.delete(form.code ?? form.refresh_token);
    if (answer.refresh_token) grants.set(answer.refresh_token, granted);
    provider.exchanges.push({ form, answer });
    sendJson(response, answer);
  }

  return provider;
}

/** A hospital on the stack whose provider is a scripted one. */
export async function addScriptedHospital(stack, settings = {}, options = {}) {
  const provider = stack.own(await startScriptedProvider(options));
  return { provider, hospital: await stack.addHospital(settings, { realm: provider }) };
}
