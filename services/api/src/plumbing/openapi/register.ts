import fastifySwagger from '@fastify/swagger';
import fastifySwaggerUi from '@fastify/swagger-ui';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import type { OpenAPIV3_1 } from 'openapi-types';
import type { ApiSettings } from '../../settings.ts';
import type { App } from '../http/server.ts';
import { describeRoute } from './describe-route.ts';
import { tidyDocument } from './tidy-document.ts';
import { webhooks } from './webhook.ts';

const DESCRIPTION = `A hospital information system (HIS) posts a stay as SpiGes XML and gets a link. A coder edits the stay
there, and the result goes back as a signed webhook.

Press **Authorize** first: operators sign in or paste a token as \`operatorToken\`; a HIS uses \`partnerToken\`.
Operators also have a console, at \`/console/\`.
Every answer carries \`X-Request-Id\`, which finds it in the logs. 429 and 503 carry \`Retry-After\`.`;

const TAGS = [
  { name: 'Sessions', description: 'For the HIS' },
  { name: 'Connector', description: 'For a HIS that opens no port: fetch the webhooks' },
  { name: 'Notices', description: 'For operators: what is wrong' },
  { name: 'Stays', description: 'For operators: find any session, or why there is none' },
  { name: 'Profiles', description: 'For operators: one integration profile per partner' },
  { name: 'Deliveries', description: 'For operators: see and mend webhooks' },
  { name: 'Audit', description: 'For operators' },
  { name: 'MCP', description: "For operators' assistants" },
  { name: 'Catalogues', description: 'ICD-10-GM and CHOP, and the plausibility checks' },
  { name: 'Coding page', description: 'What the coding page calls' },
  { name: 'Health' },
];

/**
 * Swagger UI makes a form of every grant that the provider knows, which for Keycloak is ten. This runs in the browser,
 * as its own source text, and leaves the one that operators use.
 */
function keepCodeFlowAlone(response: { url?: string; ok?: boolean; text?: string }): typeof response {
  if (!response.ok || !response.url?.endsWith('/.well-known/openid-configuration')) return response;
  const discovery = { ...JSON.parse(String(response.text)), grant_types_supported: ['authorization_code'] };
  return { ...response, text: JSON.stringify(discovery) };
}

// Swagger UI opens the dialog at its last field.
const OPEN_DIALOG_AT_TOP = `new MutationObserver(() => {
  const dialog = document.querySelector('.modal-ux:not([data-seen])');
  if (!dialog) return;
  dialog.dataset.seen = '';
  dialog.querySelector('.close-modal').focus();
  dialog.querySelector('.modal-ux-content').scrollTop = 0;
}).observe(document.documentElement, { childList: true, subtree: true });`;

function bearer(description: string): OpenAPIV3_1.SecuritySchemeObject {
  return { type: 'http', scheme: 'bearer', description };
}

/** Swagger UI at /docs, and the document at /docs/json. */
export async function registerOpenApi(app: App, settings: ApiSettings): Promise<void> {
  const { PUBLIC_URL, ADMIN_OIDC_ISSUER, ADMIN_OIDC_CLIENT_ID } = settings;

  await app.register(fastifySwagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Casebridge', version: '1', description: DESCRIPTION },
      servers: [{ url: PUBLIC_URL }],
      tags: TAGS,
      webhooks,
      components: {
        securitySchemes: {
          operatorSignIn: {
            type: 'openIdConnect',
            openIdConnectUrl: `${ADMIN_OIDC_ISSUER.replace(/\/$/, '')}/.well-known/openid-configuration`,
            description: "Sign in at the operators' provider, with the authorization code flow.",
          },
          operatorToken: bearer(
            "An access token from the operators' provider, with the role `kodemed-admin` or `admin`.",
          ),
          partnerToken: bearer("The user's access token from the partner's provider, with the coder or viewer role."),
          connectorToken: bearer("From an operator; good for fetching one profile's webhooks."),
          pageToken: bearer('The token that the coding page gets for its link; good for that one session.'),
        },
      },
    },
    transform: (input) => jsonSchemaTransform({ ...input, schema: describeRoute(input.route) }),
    transformObject: (input) => tidyDocument(jsonSchemaTransformObject(input) as OpenAPIV3_1.Document),
  });

  await app.register(fastifySwaggerUi, {
    routePrefix: '/docs',
    indexPrefix: new URL(PUBLIC_URL).pathname.replace(/\/$/, ''),
    theme: { title: 'Casebridge API', js: [{ filename: 'authorize.js', content: OPEN_DIALOG_AT_TOP }] },
    uiConfig: {
      layout: 'BaseLayout',
      tryItOutEnabled: true,
      displayRequestDuration: true,
      responseInterceptor: keepCodeFlowAlone,
      oauth2RedirectUrl: `${PUBLIC_URL}/docs/static/oauth2-redirect.html`,
    },
    initOAuth: { clientId: ADMIN_OIDC_CLIENT_ID, scopes: ['openid'], usePkceWithAuthorizationCodeGrant: true },
  });
}
