import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import t from 'tap';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { closePort, startConnector } from '../support/connector.ts';
import { spigesDocument } from '../support/documents.ts';
import { SESSION, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';
import { keepBusy, skipWithout, startProgram } from './support/programs.ts';

const CONFIGURATION = readFileSync(new URL('../../deploy/nginx.conf', import.meta.url), 'utf8');
const CONTAINERS = ['127.0.0.2', '127.0.0.3'];

/** Stands in for Docker's name server: every name has both containers' addresses, whether or not they run. */
async function startNameServer() {
  const socket = createSocket('udp4').on('message', (query, { port, address }) => {
    const header = [query[0], query[1], 0x81, 0x80, 0, 1, 0, CONTAINERS.length, 0, 0, 0, 0];
    const records = CONTAINERS.flatMap((ip) => [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 5, 0, 4, ...ip.split('.').map(Number)]);
    socket.send(Buffer.from([...header, ...query.subarray(12), ...records]), port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return { port: socket.address().port, stop: () => socket.close() };
}

/** Runs this configuration with only its three addresses changed. */
async function startNginx(configuration, { nameServer, apiPort }) {
  const port = await freePort();
  const server = configuration
    .replace('listen 8080;', `listen 127.0.0.1:${port};`)
    .replace('resolver 127.0.0.11 ', `resolver 127.0.0.1:${nameServer.port} `)
    .replace('http://api:8080;', `http://api:${apiPort};`);
  if (/:?8080;|127\.0\.0\.11/.test(server)) throw new Error('An address of deploy/nginx.conf was not replaced');
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const nginx = await startProgram('nginx', {
    port,
    files: {
      'nginx.conf': `daemon off; pid nginx.pid; events {} http { access_log off; ${folders.join(' ')}\n${server} }`,
    },
    argumentsFor: (folder) => ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'],
  });
  return { ...nginx, url: `http://127.0.0.1:${port}` };
}

function upload({ url }, headers, body) {
  return new Promise((resolve) => {
    request(`${url}${SESSION}`, { method: 'POST', headers, agent: false })
      .on('response', (response) => resolve(response.resume().statusCode))
      .on('error', ({ code }) => resolve(code))
      .end(body);
  });
}

await t.test('behind deploy/nginx.conf', { skip: skipWithout('nginx') }, async (t) => {
  const stack = await startStack(t, { workers: 0 });
  const hospital = await stack.addHospital();
  const upstream = { nameServer: stack.own(await startNameServer()), apiPort: await freePort() };
  const startApi = (HOST) => stack.startApi({ HOST, PORT: String(upstream.apiPort), SHUTDOWN_DELAY_SECONDS: '1' });
  const apis = await Promise.all(CONTAINERS.map(startApi));
  const nginx = stack.own(await startNginx(CONFIGURATION, upstream));

  await t.test('a connector gets a large result', async (t) => {
    const inside = await stack.addHospital();
    const connector = await startConnector(stack, { server: nginx.url, ...(await closePort(stack, inside)) });
    const worker = await stack.startWorker();
    t.teardown(() => Promise.all([connector.stop(), worker.stop()]));
    const data = `${spigesDocument()}<!--${'x'.repeat(4_000_000)}-->`;
    const id = await inside.apply({ data });
    t.ok((await inside.receiver.first(id)).event.result_data === data);
    t.has(await stack.delivery(id, 'DELIVERED'), { attempts: 1 });
  });

  const body = Buffer.from(JSON.stringify({ data: 'x'.repeat(4_700_000) }));
  const expired = { authorization: `Bearer ${await hospital.realm.token({ exp: 1 })}` };
  const valid = { authorization: `Bearer ${hospital.coder}` };
  async function statusesOf(times, ...rest) {
    const statuses = new Set();
    for (let round = 0; round < times; round++) statuses.add(await upload(...rest));
    return [...statuses];
  }

  await t.test('a refusal in mid-upload reaches the client', async (t) => {
    t.same(await statusesOf(30, nginx, expired, body), [401]);
    t.same(await statusesOf(10, nginx, { ...expired, 'transfer-encoding': 'chunked' }, body), [401]);
    t.same(await statusesOf(3, nginx, valid, Buffer.alloc(40 * 2 ** 20, ' ')), [413]);
  });

  await t.test('also through a proxy that closes after each request', async (t) => {
    const closing = CONFIGURATION.replace('Connection ""', 'Connection close');
    t.not(closing, CONFIGURATION);
    t.same(await statusesOf(30, stack.own(await startNginx(closing, upstream)), expired, body), [401]);
  });

  await t.test('a rolling restart under load fails no request', async (t) => {
    const failures = [];
    let applied = 0;
    const stop = keepBusy(4, () =>
      hospital.apply({}, { api: nginx }).then(
        () => applied++,
        ({ message }) => failures.push(message),
      ),
    );
    t.teardown(stop);

    for (const [index, host] of CONTAINERS.entries()) {
      const old = apis[index];
      await until('it serves', () => old.logged('answered').some(({ status }) => status === 201));
      const exited = old.stop('SIGTERM');
      await until('it drains', () => old.logged('draining')[0]);
      t.equal(await exited, 0);
      const [{ time }] = old.logged('draining');
      t.ok(old.logged('stopped')[0].time >= new Date(Date.parse(time) + 990).toISOString(), 'it served on for a while');
      const successor = await startApi(host);
      await until('its successor serves', () => successor.logged('answered')[0]);
    }
    await stop();
    t.same(failures, []);
    t.comment(`${applied} stays were created and applied meanwhile`);
  });

  await t.test('after SIGTERM an API is not ready, but answers, and sends its clients elsewhere', async (t) => {
    const [api] = stack.apis;
    api.signal('SIGTERM');
    await until('it drains', () => api.logged('draining')[0]);
    const [ready, created] = await Promise.all([fetch(`${api.url}/readyz`), hospital.create()]);
    t.same([ready.status, created.status, created.headers.get('connection')], [503, 201, 'close']);
  });
});
