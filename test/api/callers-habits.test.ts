import t from 'tap';
import { spigesDocument } from '../support/documents.ts';
import { call, SESSION, startStack, succeeded } from '../support/stack.ts';

const stack = await startStack(t, { workers: 0 });
const HIS = 'https://his.example.org';
const hospital = await stack.addHospital({ corsOrigins: [HIS, 'app://his'] });
const send = (path, options) => fetch(stack.url + path, { redirect: 'manual', ...options });
const authorization = `Bearer ${hospital.coder}`;
const AS_BROWSER = { headers: { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' } };

await t.test('a doubled or trailing slash means nothing', async (t) => {
  const options = { method: 'POST', token: hospital.coder };
  for (const path of [`${SESSION}/`, `/${SESSION}`, '/api/v1//coding///session//']) {
    const body = { data: spigesDocument(), source: 'BROWSER', instanceId: path };
    const { sessionId } = succeeded(await call(stack.url + path, { ...options, body }));
    t.equal((await call(`${stack.url + path}/${sessionId}/complete/?x=//`, options)).status, 200, path);
  }
  t.equal((await stack.admin('GET', '//deliveries/')).status, 200);
  t.equal((await send('//api/v1/admin//deliveries/')).status, 401, 'and gets past no guard');
  for (const path of ['/readyz/', '//healthz', '/docs/', '//docs/json/']) t.equal((await send(path)).status, 200, path);
  t.equal((await call(`${stack.apis[0].operationsUrl}//readyz/`)).status, 200);
});

await t.test('HEAD answers like GET, but never does what a GET would change', async (t) => {
  const sessionId = await hospital.apply();
  const head = async (path, headers) => (await send(path, { method: 'HEAD', headers })).status;
  for (const path of ['/', '/healthz', '/readyz', `/spiges/session/${sessionId}/cases`]) t.equal(await head(path), 200);
  t.same([await head(`${SESSION}/${sessionId}`), await head(`${SESSION}/${sessionId}`, { authorization })], [401, 200]);

  const events = async () => (await stack.sql('select count(*) from audit_events'))[0].count;
  const before = await events();
  for (const path of ['last', `${sessionId}/data`])
    t.ok([400, 404].includes(await head(`${SESSION}/${path}`, { authorization })));
  t.equal(await events(), before);
});

await t.test('a person gets a page, and a program JSON', async (t) => {
  for (const [path, status, text] of [
    ['/', 200, 'Open the case that you want to code'],
    ['/index.html', 404, 'This link is incomplete'],
    ['/spiges/session/0b6f', 404, 'This link is incomplete'],
    ['/spiges/session/%zz/cases', 400, 'This link is incomplete'],
  ]) {
    const answer = await send(path, AS_BROWSER);
    t.match(
      [answer.status, answer.headers.get('content-type'), await answer.text()],
      [status, /^text\/html/, text],
      path,
    );
  }
  t.match(await (await send('/nowhere')).json(), { error: 'NOT_FOUND' });
  t.match(await (await send(`${SESSION}/last`, AS_BROWSER)).json(), { error: 'UNAUTHENTICATED' });
});

await t.test('a bent link that still names its session leads there', async (t) => {
  const { sessionId, launch, redirectUrl } = await hospital.open();
  const [page] = redirectUrl.split('#');
  for (const [path, expected] of [
    [`/spiges/session/${sessionId}/cases/`, page],
    [`/spiges//session//${sessionId}//cases`, page],
    [`/spiges/session/${sessionId}`, page],
    [`/spiges/session/${sessionId}/cas`, page],
    [`/spiges/session/${sessionId}/cases%23launch%3D${launch}`, redirectUrl],
  ]) {
    t.equal((await send(path)).headers.get('location'), expected, path.replace(launch, ''));
  }
  t.equal((await send(`//spiges/session/${sessionId}/cases?lang=de`)).status, 200, "a proxy's slash makes no loop");
});

await t.test('all of that holds below the path of PUBLIC_URL, even one that is a name of ours', async (t) => {
  const api = await stack.startApi({ PUBLIC_URL: 'https://coding.example.org/spiges' });
  const { sessionId } = await hospital.open();
  const page = `/spiges/session/${sessionId}/cases`;
  for (const path of ['/spiges', '/spiges/', '//spiges//readyz/', '/readyz', page, `/spiges${page}`]) {
    t.equal((await fetch(api.url + path, { redirect: 'manual' })).status, 200, path);
  }
});

await t.test("only a profile's corsOrigins may call from a browser", async (t) => {
  const preflight = (origin, path = SESSION) =>
    send(path, {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' },
    });
  const allowed = ({ status, headers }) => [status, headers.get('access-control-allow-origin')];
  for (const origin of [HIS, 'app://his']) t.same(allowed(await preflight(origin)), [204, origin]);
  for (const origin of [`${HIS}.evil.example`, 'null', '']) t.same(allowed(await preflight(origin)), [403, null]);
  t.same(allowed(await preflight(HIS, '/api/v1/admin/deliveries')), [404, null]);

  const headers = { origin: HIS };
  const other = await stack.addHospital();
  t.same(allowed(await hospital.create({}, { headers })), [201, HIS]);
  t.same(allowed(await hospital.create({ data: '' }, { headers })), [400, HIS]);
  t.same(allowed(await hospital.create({}, { headers, token: 'expired' })), [401, HIS]);
  t.same(allowed(await other.create({}, { headers })), [201, null], "not with another hospital's token");
  t.same(allowed(await stack.admin('GET', '/deliveries', undefined, headers)), [200, null]);

  await hospital.change({ corsOrigins: [] });
  t.same(allowed(await preflight(HIS)), [403, null]);
});

await t.test("an origin may have a desktop program's scheme, but not one of the browser's", async (t) => {
  const change = async (origin) =>
    (await stack.admin('PATCH', `/integration-profiles/${hospital.id}`, { frameAncestors: [origin] })).status;
  for (const origin of ['file://his', 'javascript://his', 'app://', 'app://his/', 'app://*']) {
    t.equal(await change(origin), 400, origin);
  }
  t.equal(await change('app://his'), 200);
  const { headers } = await call((await hospital.open()).redirectUrl);
  t.match(headers.get('content-security-policy'), /frame-ancestors app:\/\/his$/);
});
