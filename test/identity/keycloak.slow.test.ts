import t from 'tap';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { skipWithoutChromium } from '../support/browser.ts';
import { startStack } from '../support/stack.ts';
import { consoleSignInTests } from './keycloak/console-sign-in.ts';
import { operatorSignInTests } from './keycloak/operator-sign-in.ts';
import { signInTests } from './keycloak/sign-in.ts';
import { tokenTests } from './keycloak/tokens.ts';
import { connectKeycloak, keycloakSettings, operatorSettings } from './support/keycloak.ts';
import { skipWithoutKeycloak, startKeycloak } from './support/keycloak-server.ts';

// One file, because Keycloak takes most of a minute to start, and longer when it must be fetched first.
const timeout = 900_000;
t.setTimeout(timeout);

t.test(
  'with a real Keycloak and the realm files of docker-compose.yml',
  { skip: skipWithoutKeycloak, timeout },
  async (t) => {
    const port = await freePort();
    const stack = await startStack(t, { apis: 2, env: operatorSettings(port) });
    const env = keycloakSettings(port, stack.url);
    stack.own(await startKeycloak({ port, env }));
    const keycloak = connectKeycloak(port, env);
    // Keycloak's tokens last five minutes.
    t.beforeEach(async () => {
      stack.adminToken = await keycloak.operatorToken();
    });

    const inBrowser = { skip: skipWithoutChromium };
    await t.test('tokens', (t) => tokenTests(t, { stack, keycloak }));
    await t.test('launch mode LOGIN', inBrowser, (t) => signInTests(t, { stack, keycloak }));
    await t.test('operators', inBrowser, (t) => operatorSignInTests(t, { stack, keycloak }));
    await t.test('the console', inBrowser, (t) => consoleSignInTests(t, { stack, keycloak }));
  },
);
