import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import t from 'tap';
import { createResolver } from '../../packages/shared/src/outbound/index.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { until } from '../support/until.ts';
import { owned, startClient } from './support.ts';

const A = 1;
const NO_SUCH_NAME = 3;

/** A name server on loopback. It knows the names in `zone`, and keeps back its answers while `holds` says so. */
async function startNameServer(t, zone, holds = () => false) {
  const socket = createSocket('udp4');
  const asked = [];
  const held = [];
  socket.on('message', (query, { port, address }) => {
    const labels = [];
    let at = 12;
    for (; query[at] > 0; at += query[at] + 1) labels.push(query.toString('latin1', at + 1, at + 1 + query[at]));
    const [name, type] = [labels.join('.').toLowerCase(), query.readUInt16BE(at + 1)];
    if (type === A) asked.push(name);
    const record = zone[name] && type === A ? [0xc0, 12, 0, A, 0, 1, 0, 0, 0, 0, 0, 4, ...zone[name].split('.')] : [];
    const flags = [0x81, zone[name] ? 0x80 : 0x80 | NO_SUCH_NAME, 0, 1, 0, record.length > 0 ? 1 : 0, 0, 0, 0, 0];
    const reply = Buffer.from([...query.subarray(0, 2), ...flags, ...query.subarray(12, at + 5), ...record]);
    const answer = () => socket.send(reply, port, address);
    if (holds(name, type)) held.push(answer);
    else answer();
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  t.teardown(() => socket.close());
  return { asked, held, servers: [`127.0.0.1:${socket.address().port}`] };
}

/** A resolver that knows nothing of this machine's names. */
function resolverWith(t, { servers }, { hosts = '', conf = '', systemLookup } = {}) {
  const folder = t.testdir({ hosts, conf });
  return createResolver({
    servers,
    hostsFile: join(folder, 'hosts'),
    resolvConf: join(folder, 'conf'),
    systemLookup: systemLookup ?? (async (name) => t.fail(`${name} went to the system's resolver`)),
  });
}

await t.test(
  "names that hang delay no other, and take none of the threads that the database's name needs",
  async (t) => {
    const slow = Array.from({ length: 20 }, (_, index) => `slow-${index}.test`);
    const zone = Object.fromEntries([...slow, 'quick.test'].map((name) => [name, '127.0.0.1']));
    const dns = await startNameServer(t, zone, (name) => name !== 'quick.test');
    const { port } = owned(t, await listenOnLoopback(createServer((_request, response) => response.end())));
    const send = startClient(t, {}, resolverWith(t, dns));

    let ended = 0;
    const waiting = slow.map((name) => send(`http://${name}:${port}`).finally(() => ended++));
    await until('all are being looked up', () => slow.every((name) => dns.asked.includes(name)));
    t.match(await send(`http://quick.test:${port}`), { status: 200 });
    t.equal(ended, 0);
    t.notOk(process.getActiveResourcesInfo().includes('GetAddrInfoReqWrap'));

    for (const answer of dns.held) answer();
    t.same(
      new Set((await Promise.all(waiting)).map(({ status }) => status)),
      new Set([200]),
      'late answers still count',
    );
  },
);

await t.test('the hosts file comes first, and search domains apply as they do for the system', async (t) => {
  const dns = await startNameServer(t, { 'his.b.test': '127.0.0.2', 'x.y.a.test': '127.0.0.3', 'x.y.z': '127.0.0.4' });
  const hosts = '# 127.0.0.9 pinned.test\r\n127.0.0.5\tother Pinned.test # his\r\n::1 pinned.test\n';
  const resolve = resolverWith(t, dns, { hosts, conf: 'search a.test b.test\noptions rotate ndots:2\n' });
  const addressesOf = async (name) => (await resolve(name)).map(({ address }) => address);

  t.same(await addressesOf('pinned.test'), ['127.0.0.5', '::1']);
  t.same(await addressesOf('his'), ['127.0.0.2']);
  t.same(await addressesOf('x.y'), ['127.0.0.3']);
  t.same(await addressesOf('x.y.z'), ['127.0.0.4']);
  t.same(await addressesOf('his.b.test.'), ['127.0.0.2']);
  t.same(dns.asked, ['his.a.test', 'his.b.test', 'x.y.a.test', 'x.y.z', 'his.b.test']);
});

await t.test('a query for IPv6 that gets no answer is not waited for', async (t) => {
  const dns = await startNameServer(t, { 'his.test': '127.0.0.2' }, (_name, type) => type !== A);
  t.same(await resolverWith(t, dns)('his.test'), [{ address: '127.0.0.2', family: 4 }]);
  t.equal(dns.held.length, 1, 'nor asked again');
});

await t.test('names that DNS denies go to the system, one at a time', async (t) => {
  const dns = await startNameServer(t, { 'quick.test': '127.0.0.1' });
  const lookups = [];
  const systemLookup = () => new Promise((resolve, reject) => lookups.push({ resolve, reject }));
  const resolve = resolverWith(t, dns, { systemLookup });

  const unknown = t.rejects(resolve('unknown.test'), { failure: { cause: 'DNS' } });
  await until('the system is asked', () => lookups.length > 0);
  const local = resolve('printer.local');
  await until('DNS has denied the second', () => dns.asked.includes('printer.local'));
  await resolve('quick.test');
  t.equal(lookups.length, 1);

  lookups[0].reject(new Error('ENOTFOUND'));
  await unknown;
  (await until('the system is asked again', () => lookups[1])).resolve([{ address: '127.0.0.7', family: 4 }]);
  t.match(await local, [{ address: '127.0.0.7' }]);
});
