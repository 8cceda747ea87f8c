import t from 'tap';
import { call, startStack } from '../support/stack.ts';
import { connectMcp } from './support.ts';

const stack = await startStack(t);
const changing = await stack.startApi({ MCP_ALLOW_CHANGES: 'true' });
const [reading, mending] = await Promise.all([stack, changing].map(({ url }) => connectMcp(t, url, stack.adminToken)));
const hospital = await stack.addHospital();
const use = (client, name, input = {}) => client.callTool({ name, arguments: input });

await t.test("every operator's route that answers JSON to a GET is a tool, and no other by default", async (t) => {
  const { paths } = (await call(`${stack.url}/docs/json`)).body;
  const reads = Object.entries(paths)
    .filter(([path, { get }]) => path.includes('/admin/') && get?.responses[200].content['application/json'])
    .map(([, { get }]) => get.operationId);
  const { tools } = await reading.listTools();
  t.same(tools.map(({ name }) => name).sort(), reads.sort());
  t.ok(tools.every(({ annotations }) => annotations.readOnlyHint));
  t.match(tools.find(({ name }) => name === 'listSessions').inputSchema, {
    properties: { fallId: { type: 'string' }, since: { format: 'date-time' } },
    additionalProperties: false,
  });

  const { sessionId: id } = await hospital.open();
  await t.rejects(use(reading, 'cancelStuckSession', { id }), /MCP_ALLOW_CHANGES/);
  t.equal((await use(reading, 'getSessionHistory', { id })).structuredContent.status, 'ACTIVE');
});

await t.test('a tool answers as its route does, page by page', async (t) => {
  const instanceId = 'a&b=c/../?#+%';
  await hospital.apply({ instanceId });
  await hospital.open({ instanceId });
  const first = (await use(reading, 'listSessions', { instanceId, limit: 1 })).structuredContent;
  const second = await use(reading, 'listSessions', { instanceId, limit: 1, cursor: first.nextCursor });
  t.match(
    [first, JSON.parse(second.content[0].text)],
    [{ items: [{ status: 'ACTIVE' }] }, { items: [{ status: 'COMPLETED' }], nextCursor: null }],
  );

  const refused = [
    ['listSessions', { limit: 501 }, /limit/],
    ['listDeliveries', { instanceID: 'x' }, /instanceID/],
    ['getDelivery', { id: 'overview' }, /UUID/],
    ['getDelivery', { id: hospital.id }, /NOT_FOUND/],
  ];
  for (const [name, input, text] of refused)
    t.match(await use(reading, name, input), { isError: true, content: [{ text }] });
});

await t.test('where allowed, a change is marked as one, and audited as the caller', async (t) => {
  const { tools } = await mending.listTools();
  const changes = tools.filter(({ annotations }) => !annotations.readOnlyHint).map(({ name }) => name);
  t.ok(['replayDelivery', 'cancelStuckSession', 'changeProfile'].every((name) => changes.includes(name)));

  const { sessionId: id } = await hospital.open();
  const { timeline } = (await use(mending, 'cancelStuckSession', { id })).structuredContent;
  t.match(timeline[1], { event: 'session.discarded', actorType: 'OPERATOR', actorSubject: 'operator' });
  const changed = await use(mending, 'changeProfile', {
    id: hospital.id,
    body: { name: 'Zürich', webhookPaused: true },
  });
  t.has(changed.structuredContent, { name: 'Zürich', webhookPaused: true });

  const { paths, components } = (await call(`${stack.url}/docs/json`)).body;
  const operations = Object.values(paths).flatMap((path) => Object.values(path));
  const answersOf = ({ responses }) =>
    JSON.stringify([responses[200], responses[201]]).replace(/"#\/components\/schemas\/(\w+)"/g, (_, name) =>
      JSON.stringify(components.schemas[name]),
    );
  const revealing = operations.filter((operation) => /"(webhookSecret|token)":\{/.test(answersOf(operation)));
  t.ok(revealing.some(({ operationId }) => operationId === 'createProfile'));
  t.same(
    revealing.filter(({ operationId }) => tools.some(({ name }) => name === operationId)),
    [],
    'none returns a secret',
  );
});

await t.test('it needs no session, and no token but an operator’s will do', async (t) => {
  const post = (body, token = stack.adminToken) =>
    call(`${stack.url}/api/v1/admin/mcp`, { method: 'POST', token, body });
  const message = { jsonrpc: '2.0', id: 7, method: 'tools/call', params: { name: 'countUnreadNotices' } };
  t.match(await post(message), { status: 200, body: { id: 7, result: { structuredContent: { count: Number } } } });
  for (const body of [{}, { jsonrpc: '2.0' }, [message]]) t.equal((await post(body)).status, 400);
  await t.rejects(connectMcp(t, stack.url, hospital.coder), { code: 403 });
});
