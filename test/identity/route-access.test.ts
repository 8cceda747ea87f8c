import { randomUUID } from 'node:crypto';
import t from 'tap';
import { connectorToken } from '../support/connector.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { call, SESSION, startStack } from '../support/stack.ts';
import { registeredRoutes } from './support/registered-routes.ts';

const CODING = '/api/v1/coding';
const ADMIN = '/api/v1/admin';
const PROFILE = `${ADMIN}/integration-profiles/:id`;

/** The session is the coder's. `stranger` is another hospital's coder with the same subject. */
const CALLERS = ['none', 'viewer', 'coder', 'colleague', 'stranger', 'ownPage', 'otherPage', 'operator'];
const ownerAlone = [401, 403, 200, 403, 404, 200, 404, 403];
const anyPartner = (status) => [401, status, status, status, status, status, status, 403];
const operatorAlone = (status) => [401, 403, 403, 403, 403, 403, 403, status];
const whoever = (status) => CALLERS.map(() => status);

/** A 4xx in the admitted caller's place is the route's own answer: there is nothing to promote, dismiss or load. */
const TABLE = {
  [`POST ${SESSION}`]: [401, 201, 201, 201, 201, 403, 403, 403],
  [`GET ${SESSION}/last`]: [401, 404, 200, 404, 404, 403, 403, 403],
  [`GET ${SESSION}/:id`]: [401, 200, 200, 200, 404, 200, 404, 403],
  [`GET ${SESSION}/:id/data`]: ownerAlone,
  [`POST ${SESSION}/:id/complete`]: ownerAlone,
  [`POST ${SESSION}/:id/cancel`]: [401, 403, 200, 200, 404, 200, 404, 403],
  [`POST ${SESSION}/:id/launch`]: [401, 403, 200, 403, 404, 403, 403, 403],
  [`GET ${SESSION}/:id/workbench`]: ownerAlone,
  [`GET ${SESSION}/:id/draft`]: ownerAlone,
  [`PUT ${SESSION}/:id/draft/cases/:index`]: ownerAlone,
  [`GET ${SESSION}/:id/left-over`]: [401, 403, 409, 403, 404, 409, 404, 403],
  [`GET ${SESSION}/:id/earlier-draft`]: ownerAlone,
  [`POST ${SESSION}/:id/earlier-draft/dismiss`]: ownerAlone,
  [`POST ${SESSION}/:id/sign-out`]: [401, 403, 403, 403, 403, 200, 404, 403],
  // These two ask for the link's secret, for which no token stands in.
  [`POST ${SESSION}/:id/token`]: whoever(401),
  [`POST ${SESSION}/:id/sign-in`]: whoever(401),

  // A preflight asks for an origin among `corsOrigins`.
  [`OPTIONS ${CODING}/*`]: whoever(403),
  [`POST ${CODING}/check`]: anyPartner(200),
  [`GET ${CODING}/catalogues/:kind/codes`]: anyPartner(200),
  [`GET ${CODING}/catalogues/:kind/codes/:code`]: anyPartner(404),
  [`POST ${CODING}/catalogues/lookup`]: anyPartner(200),

  'POST /api/v1/connector/poll': whoever(401),
  'POST /api/v1/connector/webhooks/:id/answer': whoever(401),

  [`POST ${ADMIN}/integration-profiles`]: operatorAlone(201),
  [`GET ${ADMIN}/integration-profiles`]: operatorAlone(200),
  [`POST ${ADMIN}/integration-profiles/propose`]: operatorAlone(200),
  [`POST ${ADMIN}/integration-profiles/preview-webhook`]: operatorAlone(200),
  [`GET ${PROFILE}`]: operatorAlone(200),
  [`PATCH ${PROFILE}`]: operatorAlone(200),
  [`POST ${PROFILE}/check`]: operatorAlone(200),
  [`POST ${PROFILE}/webhook-secret/promote`]: operatorAlone(409),
  [`POST ${PROFILE}/webhook-secret`]: operatorAlone(200),
  [`POST ${PROFILE}/connector-token`]: operatorAlone(200),
  [`DELETE ${PROFILE}/connector-token`]: operatorAlone(204),
  [`GET ${PROFILE}/versions`]: operatorAlone(200),
  [`POST ${PROFILE}/versions/:version/restore`]: operatorAlone(200),
  [`DELETE ${PROFILE}`]: operatorAlone(409),
  [`GET ${ADMIN}/deliveries`]: operatorAlone(200),
  [`GET ${ADMIN}/deliveries/overview`]: operatorAlone(200),
  [`GET ${ADMIN}/deliveries/uncollected`]: operatorAlone(200),
  [`GET ${ADMIN}/deliveries/:id`]: operatorAlone(200),
  [`POST ${ADMIN}/deliveries/:id/replay`]: operatorAlone(200),
  [`POST ${ADMIN}/deliveries/replay`]: operatorAlone(200),
  [`POST ${ADMIN}/deliveries/:id/dismiss`]: operatorAlone(409),
  [`POST ${ADMIN}/deliveries/dismiss`]: operatorAlone(200),
  [`GET ${ADMIN}/activity`]: operatorAlone(200),
  [`GET ${ADMIN}/search`]: operatorAlone(200),
  [`GET ${ADMIN}/sessions`]: operatorAlone(200),
  [`GET ${ADMIN}/sessions/:id`]: operatorAlone(200),
  [`POST ${ADMIN}/sessions/:id/cancel`]: operatorAlone(409),
  [`GET ${ADMIN}/refusals`]: operatorAlone(200),
  [`GET ${ADMIN}/notifications`]: operatorAlone(200),
  [`GET ${ADMIN}/notifications/unread-count`]: operatorAlone(200),
  [`POST ${ADMIN}/notifications/:id/read`]: operatorAlone(200),
  [`POST ${ADMIN}/notifications/read`]: operatorAlone(200),
  [`GET ${ADMIN}/audit-events`]: operatorAlone(200),
  [`GET ${ADMIN}/audit-events/export`]: operatorAlone(200),
  [`POST ${ADMIN}/mcp`]: operatorAlone(200),
  [`GET ${ADMIN}/mcp`]: operatorAlone(405),
  [`GET ${ADMIN}/catalogues`]: operatorAlone(200),
  [`PUT ${ADMIN}/catalogues/:kind/:edition/:language`]: operatorAlone(400),
  [`PUT ${ADMIN}/catalogues/:kind/:edition/:language/index`]: operatorAlone(404),

  'GET /': whoever(200),
  'GET /spiges/session/:id/cases': whoever(200),
  'GET /spiges/sign-in/callback': whoever(400),
  'POST /spiges/sign-in/backchannel-logout': whoever(400),
  // After the redirect, for the first.
  'GET /console': whoever(200),
  'GET /console/': whoever(200),
  'GET /healthz': whoever(200),
  'GET /readyz': whoever(200),
};

/** The page's built files and Swagger UI, which hold no data. */
const STATIC_FILES = /^(GET|HEAD) \/((spiges|console)\/assets\/|docs(\/|$))/;

const stack = await startStack(t, { workers: 0, env: { TRUST_PROXY: 'loopback' } });
const hospital = await stack.addHospital();
const appliedId = await hospital.apply();
const tokens = {
  viewer: hospital.viewer,
  coder: hospital.coder,
  colleague: hospital.colleague,
  stranger: (await stack.addHospital()).coder,
  otherPage: await hospital.pageToken(await hospital.open()),
  operator: stack.adminToken,
};

function bodyFor(route) {
  const bodies = [
    [/POST .*session$/, { data: spigesDocument(), format: 'spiges', source: 'API', instanceId: randomUUID() }],
    [/draft\/cases/, { xml: spigesCase('F-1'), baseRevision: 0 }],
    [/:id\/(token|sign-in)$/, { launch: 'not-the-link', display: 'popup' }],
    [/coding\/check$/, { data: spigesDocument() }],
    [/lookup$/, { icd: ['K358'], chop: [] }],
    [/profiles$/, { name: 'Another hospital', oidcIssuerUri: stack.provider.realm().issuer }],
    [/mcp$/, { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'listSessions' } }],
    [/poll$/, { waitSeconds: 0 }],
    [/answer$/, { status: 200 }],
    [/propose$/, { token: hospital.coder }],
    [/deliveries\/replay$/, { profileId: hospital.id }],
    [/deliveries\/dismiss$/, { profileId: hospital.id, before: '2020-01-01T00:00:00Z' }],
  ];
  return /^(GET|DELETE)/.test(route) ? undefined : (bodies.find(([pattern]) => pattern.test(route))?.[1] ?? {});
}

/** Each call gets a session of its own, since some end it. */
async function answerTo(route, caller) {
  const [method, pattern] = route.split(' ');
  const session = (pattern.includes('session/:id') || caller === 'ownPage') && (await hospital.open());
  const token = caller === 'ownPage' ? await hospital.pageToken(session) : tokens[caller];
  const ids = {
    session: session.sessionId,
    'integration-profiles': hospital.id,
    deliveries: appliedId,
    sessions: appliedId,
    notifications: 1,
    webhooks: appliedId,
  };
  const values = { index: 0, version: 1, kind: 'icd', code: 'K999', edition: 2024, language: 'de' };
  const path = pattern
    .replace(/([\w-]+)\/:id/, (_, collection) => `${collection}/${ids[collection]}`)
    .replace(/:(\w+)/g, (_, name) => values[name]);
  // Refusals are limited per address, and there are more here than one address may have.
  const headers = { 'x-forwarded-for': `192.0.2.${CALLERS.indexOf(caller) + 1}` };
  const query = { codes: '?q=K35', search: '?q=F-1' }[path.split('/').at(-1)] ?? '';
  return call(stack.url + path + query, { method, token, headers, body: bodyFor(route) });
}

t.test('the table names every route that the API has', async (t) => {
  // A HEAD is its GET's handler, behind the same guard.
  const routes = (await registeredRoutes(stack.env)).filter(
    (route) => !STATIC_FILES.test(route) && !/^HEAD/.test(route),
  );
  t.same(routes.sort(), Object.keys(TABLE).sort());
});

t.test('every route answers every kind of caller as the table says', async (t) => {
  for (const [route, statuses] of Object.entries(TABLE)) {
    const answers = [];
    for (const caller of CALLERS) answers.push(await answerTo(route, caller));
    const byCaller = (values) => Object.fromEntries(CALLERS.map((caller, index) => [caller, values[index]]));
    t.same(byCaller(answers.map(({ status }) => status)), byCaller(statuses), route);
    if (JSON.stringify(answers.at(-1).body).includes('K358"')) t.fail(`${route} shows an operator case data`);
  }
});

t.test("a connector's token opens the connector's routes and no other", async (t) => {
  tokens.connector = await connectorToken(stack, hospital);
  const admitted = { 'POST /api/v1/connector/poll': 200, 'POST /api/v1/connector/webhooks/:id/answer': 404 };
  for (const [route, [withoutToken]] of Object.entries(TABLE)) {
    t.equal((await answerTo(route, 'connector')).status, admitted[route] ?? withoutToken, route);
  }
});
