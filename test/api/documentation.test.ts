import { readFile } from 'node:fs/promises';
import t from 'tap';
import { parse } from 'yaml';
import { apiSettings } from '../../services/api/src/settings.ts';
import { workerSettings } from '../../services/webhook-worker/src/settings.ts';
import { call, startStack } from '../support/stack.ts';

const doc = (name) => readFile(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
const stack = await startStack(t);
const { body: openapi } = await call(`${stack.url}/docs/json`);
const operations = Object.entries(openapi.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
);

await t.test('the document has the named schemas and the webhook, and describes every answer', async (t) => {
  for (const name of ['CodingSessionRequest', 'CodingSessionResponse', 'HisWebhookPayload', 'IntegrationProfile']) {
    t.ok(openapi.components.schemas[name], name);
  }
  t.match(JSON.stringify(openapi.webhooks), '#/components/schemas/HisWebhookPayload');
  const undescribed = operations.flatMap(({ operationId, responses }) =>
    Object.entries(responses)
      .filter(([, { $ref, description }]) => !$ref && (!description || description === 'Default Response'))
      .map(([status]) => `${operationId} ${status}`),
  );
  t.same(undescribed, []);
});

await t.test("Swagger UI's examples succeed as they stand", async (t) => {
  const hospital = await stack.addHospital();
  async function tryOut(operationId, token, id, filledIn) {
    const operation = operations.find((candidate) => candidate.operationId === operationId);
    const body = operation.requestBody?.content['application/json'].example;
    if (operation.requestBody) t.ok(body, `${operationId} has an example`);
    const answer = await call(stack.url + operation.path.replace('{id}', id), {
      method: operation.method,
      token,
      body: filledIn ? { ...body, ...filledIn } : body,
    });
    t.ok(answer.status < 300, `${operationId} succeeds`, answer.body);
    return answer.body;
  }

  // Nothing is fetched or sent for the example's profile, whose addresses are made up.
  const { id } = await tryOut('createProfile', stack.adminToken);
  for (const name of ['getProfile', 'changeProfile', 'stageWebhookSecret', 'promoteWebhookSecret', 'deleteProfile']) {
    await tryOut(name, stack.adminToken, id);
  }

  const { sessionId } = await tryOut('createSession', hospital.coder);
  await tryOut('checkDocument', hospital.coder);
  await tryOut('proposeProfile', stack.adminToken);
  await tryOut('checkProfile', stack.adminToken, hospital.id);
  await tryOut('completeSession', hospital.coder, sessionId);
  await stack.delivery(sessionId, 'DELIVERED');
  await tryOut('replayDelivery', stack.adminToken, sessionId);
  for (const name of ['replayFailedDeliveries', 'dismissUndelivered'])
    await tryOut(name, stack.adminToken, undefined, { profileId: hospital.id });
  for (const name of ['listProfiles', 'listDeliveries', 'listAuditEvents']) await tryOut(name, stack.adminToken);
});

await t.test('the manual has every setting, every alert and every metric', async (t) => {
  const [deploy, runbook, alerts] = await Promise.all(['deploy.md', 'runbook.md', 'alerts.yml'].map(doc));
  const settings = Object.keys({ ...apiSettings.shape, ...workerSettings.shape });
  t.same(
    settings.filter((name) => !deploy.includes(`\`${name.toUpperCase()}\``)),
    [],
  );

  const scraped = await Promise.all(
    [stack.apis[0], stack.workers[0]].map(async ({ operationsUrl }) => (await call(`${operationsUrl}/metrics`)).body),
  );
  const metrics = [...scraped.join('\n').matchAll(/^# TYPE (casebridge_\w+)/gm)].map(([, name]) => name);
  t.same(new Set(runbook.match(/(?<=^\| `)casebridge_\w+/gm)), new Set(metrics));
  for (const { alert, expr } of parse(alerts).groups[0].rules) {
    if (alert) t.match(runbook, `## ${alert}\n`);
    for (const name of expr.match(/casebridge_\w+/g)) t.ok(metrics.includes(name.replace(/_count$/, '')), name);
  }
});
