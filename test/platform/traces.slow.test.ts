import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import t from 'tap';
import { startCollector } from '../support/collector.ts';
import { drop } from '../support/receiver.ts';
import { call, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { refusalOf } from './support/programs.ts';

const collector = await startCollector();
t.teardown(collector.stop);
const stack = await startStack(t, {
  env: { ...collector.env, OTEL_RESOURCE_ATTRIBUTES: 'deployment.environment.name=test' },
});
const hospital = await stack.addHospital();

function newTrace(flags = '01') {
  const [traceId, spanId] = [16, 8].map((bytes) => randomBytes(bytes).toString('hex'));
  return { traceId, spanId, headers: { traceparent: `00-${traceId}-${spanId}-${flags}`, tracestate: 'his=7' } };
}
const spansOf = ({ traceId }) => collector.spans().filter((span) => span.traceId === traceId);
const spanWhere = (test) => until('the span arrives', () => collector.spans().find(test));

await t.test("one trace runs from the HIS's create through the page's Apply to each attempt", async (t) => {
  const his = newTrace();
  hospital.receiver.script = [503, drop];
  const session = await hospital.open({}, { headers: his.headers });
  await hospital.call('POST', `/${session.sessionId}/complete`, {}, { token: await hospital.pageToken(session) });
  await until('five spans arrive', () => spansOf(his).length === 5);

  const [create, apply] = ['/session', '/complete'].map((end) => spansOf(his).find(({ name }) => name.endsWith(end)));
  const attempts = spansOf(his).filter(({ name }) => name === 'webhook case.coded');
  const common = { 'casebridge.session_id': session.sessionId, 'deployment.environment.name': 'test' };
  t.has(create, {
    ...common,
    parentSpanId: his.spanId,
    'service.name': 'casebridge-api',
    'http.response.status_code': 201,
  });
  t.has(apply, { ...common, parentSpanId: create.spanId });
  const attempt = { ...common, parentSpanId: apply.spanId, 'service.name': 'casebridge-worker' };
  t.match(attempts, [
    { ...attempt, 'casebridge.attempt': 1, 'error.type': '503', status: { code: 2 } },
    { ...attempt, 'casebridge.attempt': 2, 'error.type': /^[A-Z_]+$/, status: { code: 2 } },
    { ...attempt, 'casebridge.attempt': 3, 'http.response.status_code': 200 },
  ]);
  t.equal(attempts[2].status.code ?? 0, 0, 'the last is no error');
  t.same(
    hospital.receiver.of(session.sessionId).map(({ headers }) => [headers.traceparent, headers.tracestate]),
    attempts.map(({ spanId }) => [`00-${his.traceId}-${spanId}-01`, 'his=7']),
  );
});

await t.test("a Discard from another trace stays in the session's, and links to its caller", async (t) => {
  const [first, second, stranger] = [newTrace(), newTrace(), newTrace()];
  const { sessionId } = await hospital.open({}, { headers: first.headers });
  await (await stack.addHospital()).call('POST', `/${sessionId}/cancel`, {}, { headers: stranger.headers });
  await hospital.call('POST', `/${sessionId}/cancel`, {}, { headers: second.headers });
  await until('three spans arrive', () => spansOf(first).length === 3);
  t.match(spansOf(first).find(({ name }) => name.endsWith('/cancel')).links, [{ traceId: second.traceId }]);
  t.match(spansOf(stranger), [{ 'http.response.status_code': 404 }], "another hospital's call does not get in");
});

await t.test(
  'a trace that the HIS does not sample is passed on and not exported; a bad header starts a new one',
  async (t) => {
    const quiet = newTrace('00');
    const unsampled = await hospital.apply({}, { headers: quiet.headers });
    t.match(
      (await hospital.receiver.first(unsampled)).headers.traceparent,
      new RegExp(`^00-${quiet.traceId}-\\w{16}-00$`),
    );
    const id = await hospital.apply({}, { headers: { traceparent: '00-nonsense' } });
    const attempt = await spanWhere((span) => span['casebridge.session_id'] === id && span['casebridge.attempt']);
    await until('its whole trace arrives', () => spansOf(attempt).length === 3);
    t.same(spansOf(quiet), []);
  },
);

await t.test('a refused request has a span, and a probe has none', async (t) => {
  await call(`${stack.url}/readyz`);
  const { headers } = await hospital.create({}, { token: 'bad' });
  const span = await spanWhere((span) => span['casebridge.request_id'] === headers.get('x-request-id'));
  t.has(span, { 'casebridge.refusal': 'UNAUTHENTICATED' });
  t.notOk(collector.spans().some(({ name }) => name.includes('readyz')));
});

await t.test(
  'protobuf is the default, headers may come from a file, and the last spans leave at shutdown',
  async (t) => {
    const api = await stack.startApi({
      OTEL_EXPORTER_OTLP_PROTOCOL: '',
      OTEL_EXPORTER_OTLP_HEADERS_FILE: join(t.testdir({ headers: 'authorization=Bearer%20abc\n' }), 'headers'),
      OTEL_SERVICE_NAME: 'renamed',
      OTEL_BSP_SCHEDULE_DELAY: '600000',
    });
    const his = newTrace();
    await hospital.open({}, { api, headers: his.headers });
    await api.stop('SIGINT');
    const { url, headers, body } = collector.requests.find(({ body }) => body.includes(his.traceId, 'hex'));
    t.same(
      [url, headers['content-type'], headers.authorization],
      ['/v1/traces', 'application/x-protobuf', 'Bearer abc'],
    );
    t.ok(body.includes('renamed'));
  },
);

await t.test('gRPC is refused at start, and a collector that is down costs no request', async (t) => {
  t.match(await refusalOf(stack.spawn('worker', { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' })), /gRPC is not supported/);
  const gone = await startCollector();
  gone.stop();
  const api = await stack.startApi({ ...gone.env, OTEL_EXPORTER_OTLP_TIMEOUT: '200' });
  await stack.delivery(await hospital.apply({}, { api }), 'DELIVERED');
  await until('it is logged', () => api.logged('spans not exported')[0]);
  t.equal(await api.stop('SIGINT'), 0);
});

await t.test('when it is off, nothing is loaded, stored or sent', async (t) => {
  // prom-client has a use of its own for @opentelemetry/api.
  const spy = `import { registerHooks } from 'node:module';
    registerHooks({ load(url, context, next) {
      if (/@opentelemetry\\/(?!api\\/)/.test(url)) console.log('{"msg":"loaded"}');
      return next(url, context);
    } });`;
  const NODE_OPTIONS = `--import=${join(t.testdir({ 'spy.mjs': spy }), 'spy.mjs')}`;
  await stack.workers[0].stop();
  const [api, worker, on] = await Promise.all([
    stack.startApi({ NODE_OPTIONS, OTEL_EXPORTER_OTLP_ENDPOINT: '' }),
    stack.startWorker({ NODE_OPTIONS, OTEL_SDK_DISABLED: 'true' }),
    stack.startApi({ NODE_OPTIONS }),
  ]);
  const id = await hospital.apply({}, { api, headers: newTrace().headers });
  t.notOk((await hospital.receiver.first(id)).headers.traceparent);
  t.same(await stack.sql('select from session_traces where session_id = $1', [id]), []);
  t.same(
    [api, worker, on].map((service) => service.logged('loaded').length > 0),
    [false, false, true],
  );
});
