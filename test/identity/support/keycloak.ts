import { call, succeeded } from '../../support/stack.ts';
import { environmentOf, makeEnv } from './compose.ts';

const DISCOVERY = '.well-known/openid-configuration';

// As behind Docker, browsers and tokens know Keycloak by one address, and the API may reach it by another.
const publicAddress = (port) => `http://localhost:${port}`;
const innerAddress = (port) => `http://127.0.0.1:${port}`;

/** Keycloak's environment in docker-compose.yml, with new secrets and this run's addresses. */
export function keycloakSettings(port, apiUrl) {
  const addresses = { KC_HOSTNAME: publicAddress(port), CASEBRIDGE_URL: apiUrl, CASEBRIDGE_INTERNAL_URL: apiUrl };
  return { ...environmentOf('keycloak', makeEnv()), ...addresses };
}

/** The API's settings for operators, likewise. */
export function operatorSettings(port) {
  return {
    ...Object.fromEntries(
      Object.entries(environmentOf('api', makeEnv())).filter(([name]) => name.startsWith('ADMIN_')),
    ),
    ADMIN_OIDC_ISSUER: `${publicAddress(port)}/realms/operators`,
    ADMIN_OIDC_DISCOVERY_URI: `${innerAddress(port)}/realms/operators/${DISCOVERY}`,
  };
}

export function connectKeycloak(port, env) {
  const url = innerAddress(port);
  let adminToken = '';

  async function grant(realm, form) {
    const endpoint = `${url}/realms/${realm}/protocol/openid-connect/token`;
    const response = await fetch(endpoint, { method: 'POST', body: new URLSearchParams(form) });
    return succeeded({ status: response.status, body: await response.json() });
  }

  async function admin(method, path, body) {
    const ask = () => call(`${url}/admin/realms${path}`, { method, body, token: adminToken });
    const answer = await ask();
    if (answer.status !== 401) return succeeded(answer);
    const user = { username: env.KC_BOOTSTRAP_ADMIN_USERNAME, password: env.KC_BOOTSTRAP_ADMIN_PASSWORD };
    adminToken = (await grant('master', { grant_type: 'password', client_id: 'admin-cli', ...user })).access_token;
    return succeeded(await ask());
  }

  /** A realm as seen through one of its HIS clients. */
  function realm(name, clientId) {
    const client = { client_id: clientId, client_secret: env.DEMO_CLIENT_SECRET };
    const manage = (method, path, body) => admin(method, `/${name}${path}`, body);
    const userPath = async (username) =>
      `/users/${(await manage('GET', `/users?exact=true&username=${username}`))[0].id}`;
    const tokens = (username) =>
      grant(name, { grant_type: 'password', scope: 'openid', ...client, username, password: env.DEMO_PASSWORD });

    return {
      issuer: `${publicAddress(port)}/realms/${name}`,
      /** The profile fields that every partner in this realm has. */
      settings: {
        oidcDiscoveryUri: `${url}/realms/${name}/${DISCOVERY}`,
        oidcAudience: 'casebridge',
        oidcAllowedClients: [clientId],
      },
      manage,
      userPath,
      tokens,
      token: async ({ sub = 'coder' } = {}) => (await tokens(sub)).access_token,
      serviceToken: async () => (await grant(name, { grant_type: 'client_credentials', ...client })).access_token,
      /** POST gives a user the realm role, DELETE takes it away. */
      async mapRole(method, username, role) {
        await manage(method, `${await userPath(username)}/role-mappings/realm`, [
          await manage('GET', `/roles/${role}`),
        ]);
      },
    };
  }

  async function operatorToken() {
    const client = { client_id: 'casebridge-scripts', client_secret: env.OPERATOR_CLIENT_SECRET };
    return (await grant('operators', { grant_type: 'client_credentials', ...client })).access_token;
  }

  return { env, admin, realm, operatorToken };
}

/** Fills in Keycloak's login form. */
export async function logIn(page, username, password) {
  await page.locator('#password').waitFor();
  // Asked to sign in anew, Keycloak offers the user that it knows, and a button to change.
  const changeUser = page.locator('#reset-login');
  if (await changeUser.isVisible()) await changeUser.click();
  await page.locator('#username').fill(username);
  await page.locator('#password').fill(password);
  await page.locator('#kc-login').click({ noWaitAfter: true });
}
