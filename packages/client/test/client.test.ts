import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import t from 'tap';
import { ConflictError, createClient, ValidationError } from '../src/index.ts';

/** A server that gives the listed answers in turn. The calls against the real API are in test/sandbox. */
async function scripted(t, answers, options = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, authorization: request.headers.authorization, body: await text(request) });
    const [status, body, headers] = answers.shift();
    if (status === 'drop') request.socket.destroy();
    else response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${server.address().port}/coding/`;
  return { requests, client: createClient({ baseUrl, token: 'secret-token', ...options }) };
}

const request = { data: '<a/>', instanceId: 'stay-1' };

t.test('sends decoded bytes below the base path, as source API', async (t) => {
  const { client, requests } = await scripted(t, [[201, { sessionId: 's' }]]);
  t.same(await client.createSession({ ...request, data: Buffer.from('\uFEFF<ü/>', 'utf16le') }), { sessionId: 's' });
  t.equal(requests[0].url, '/coding/api/v1/coding/session');
  t.same(JSON.parse(requests[0].body), { data: '<ü/>', instanceId: 'stay-1', source: 'API', format: 'spiges' });
});

t.test('a session id stays one path segment', async (t) => {
  const { client, requests } = await scripted(t, [[200, {}]]);
  await client.cancel('../x?y');
  t.equal(requests[0].url, '/coding/api/v1/coding/session/..%2Fx%3Fy/cancel');
});

t.test('waits out 429 and 503, with a fresh token each time', async (t) => {
  let issued = 0;
  const answers = [
    [429, { error: 'RATE_LIMIT_EXCEEDED' }, { 'retry-after': '0' }],
    [503, '<html>Gateway</html>'],
    [201, { sessionId: 's' }],
  ];
  const { client, requests } = await scripted(t, answers, { token: async () => `token-${++issued}` });
  t.same(await client.createSession(request), { sessionId: 's' });
  t.same(
    requests.map(({ authorization }) => authorization),
    ['Bearer token-1', 'Bearer token-2', 'Bearer token-3'],
  );
});

t.test('gives up at once when asked to wait longer than it may', async (t) => {
  for (const retryAfter of ['61', new Date(Date.now() + 3_600_000).toUTCString()]) {
    const { client } = await scripted(t, [[429, { error: 'RATE_LIMIT_EXCEEDED' }, { 'retry-after': retryAfter }]]);
    await t.rejects(client.createSession(request), { code: 'RATE_LIMIT_EXCEEDED', status: 429 });
  }
});

t.test('a signal ends the wait', async (t) => {
  const { client } = await scripted(t, [[503, {}, { 'retry-after': '59' }]]);
  await t.rejects(client.getSession('s', { signal: AbortSignal.timeout(100) }), { name: /AbortError|TimeoutError/ });
});

t.test('a conflict carries the other session, and a validation error its details', async (t) => {
  const details = [{ field: 'data', message: 'unclosed tag', line: 3, column: 7 }];
  const { client } = await scripted(t, [
    [409, { hasConflict: true, conflictSessionId: 'other', conflictInstanceId: 'stay-1', conflictMessage: 'in use' }],
    [400, { error: 'VALIDATION_ERROR', details }],
  ]);
  const conflict = await client.createSession(request).catch((error) => error);
  t.type(conflict, ConflictError);
  t.has(conflict, { code: 'CONFLICT', conflictSessionId: 'other', conflictInstanceId: 'stay-1' });
  const invalid = await client.createSession(request).catch((error) => error);
  t.type(invalid, ValidationError);
  t.same(invalid.details, details);
  t.equal(invalid.message, 'VALIDATION_ERROR: data: unclosed tag (line 3, column 7)');
});

for (const [name, answer, expected] of [
  [
    'a refused token',
    [401, { error: 'UNAUTHENTICATED' }, { 'www-authenticate': 'Bearer error="x", error_description="expired"' }],
    { code: 'UNAUTHENTICATED', message: 'UNAUTHENTICATED: expired' },
  ],
  ['a missing role', [403, { error: 'FORBIDDEN', reason: 'no role' }], { message: 'FORBIDDEN: no role' }],
  ['a fault', [500, { error: 'INTERNAL_ERROR' }, { 'x-request-id': 'r' }], { code: 'INTERNAL_ERROR', requestId: 'r' }],
  ["another server's 404", [404, { error: 'Not Found' }], { code: 'UNEXPECTED_RESPONSE', status: 404 }],
  ['a login page', [200, '<html>'], { code: 'UNEXPECTED_RESPONSE', status: 200 }],
  ['a redirect', [307, '', { location: '/elsewhere' }], { code: 'UNEXPECTED_RESPONSE', status: 307 }],
  ['a dropped connection', ['drop'], { code: 'NETWORK_ERROR' }],
]) {
  t.test(`${name} is a typed error and is not repeated`, async (t) => {
    const { client, requests } = await scripted(t, [answer]);
    await t.rejects(client.lastSession(), expected);
    t.equal(requests.length, 1);
  });
}

t.test('a broken token is not quoted', async (t) => {
  const { client } = await scripted(t, [], { token: 'secret\ntoken' });
  const error = await client.getSession('s').catch((error) => error);
  t.equal(error.code, 'UNAUTHENTICATED');
  t.notMatch(error.message, /secret/);
});
