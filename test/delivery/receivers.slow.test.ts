import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { makeCertificates, skipWithoutOpenssl } from '../support/certificates.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { hang } from '../support/receiver.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t);

async function attemptAgainst(answer, settings, status = 'FAILED') {
  const hospital = await stack.addHospital({ webhookMaxRetries: 0, ...settings });
  hospital.receiver.usual = answer;
  const { attemptLog } = await stack.delivery(await hospital.apply(), status);
  assert.equal(attemptLog.length, 1);
  return attemptLog[0];
}

const replyTo = async (body, headers) =>
  (await attemptAgainst((response) => response.writeHead(200, headers).end(body), {}, 'DELIVERED')).reply;

await t.test('no reply breaks the attempt log or causes a resend', async (t) => {
  t.equal(await replyTo(Buffer.alloc(50_000_000, 'x')), 'x'.repeat(1024), 'a reply of 50 MB');
  t.equal(await replyTo('a\0b'), 'a\0b', 'a reply with NUL');
  t.equal(await replyTo(gzipSync('Danke'), { 'content-encoding': 'gzip' }), 'Danke', 'a gzipped reply');
  t.equal(await replyTo(Buffer.from('Grüezi', 'latin1')), 'Grüezi', 'a Latin-1 reply');
  t.match(
    await attemptAgainst((response, { body }) => response.writeHead(400).end(body)),
    { reply: /^\[withheld/ },
    'a reply that echoes the case',
  );
});

await t.test('one deadline covers the whole attempt', async (t) => {
  function trickle(response) {
    response.writeHead(503);
    const timer = setInterval(() => response.write('.'), 50);
    response.on('close', () => clearInterval(timer));
  }
  t.match(
    await attemptAgainst(trickle, { webhookTimeoutMs: 1000 }),
    { httpStatus: 503 },
    'a reply that trickles ends at the deadline',
  );
});

await t.test('a failure has a plain cause', async (t) => {
  // No lookup leaves the machine: a label of this length cannot be put into a query.
  const unresolvable = `https://${'x'.repeat(70)}.invalid/`;
  t.match(await attemptAgainst(hang, { webhookTimeoutMs: 200 }), { cause: 'TIMEOUT' });
  t.match(await attemptAgainst(200, { webhookUrl: `http://127.0.0.1:${await freePort()}` }), { cause: 'REFUSED' });
  t.match(await attemptAgainst(200, { webhookUrl: unresolvable }), { cause: 'DNS' });
  t.match(await attemptAgainst((_response, { socket }) => socket.end('hello\r\n')), { cause: 'BAD_REPLY' });
});

await t.test(
  'an idle connection is closed by us, and one that is reset on reuse costs a retry and no result',
  async (t) => {
    const hospital = await stack.addHospital();
    const { socket } = await hospital.receiver.first(await hospital.apply());
    await until('the connection is closed', () => socket.destroyed);
    t.ok(socket.readableEnded, 'the worker ended it');

    hospital.receiver.script = [200, (_response, webhook) => webhook.socket.resetAndDestroy()];
    await stack.delivery(await hospital.apply(), 'DELIVERED');
    t.match((await stack.delivery(await hospital.apply(), 'DELIVERED')).attemptLog, [
      { cause: 'CONNECTION_LOST' },
      { httpStatus: 200 },
    ]);
  },
);

await t.test('a private CA and a client certificate', { skip: skipWithoutOpenssl }, async (t) => {
  const { ca, server, client } = makeCertificates(t);
  const hospital = await stack.addHospital({ webhookMaxRetries: 0 }, { tls: { ...server, ca, requestCert: true } });
  t.match((await stack.delivery(await hospital.apply(), 'FAILED')).attemptLog, [{ cause: 'TLS' }]);
  await hospital.change({ caCertificates: ca });
  await stack.delivery(await hospital.apply(), 'FAILED');

  const profile = await hospital.change({ webhookClientCertificate: client.cert, webhookClientKey: client.key });
  t.notMatch(JSON.stringify(profile), 'PRIVATE KEY');
  hospital.receiver.usual = (response, { socket }) => response.end(socket.getPeerCertificate().subject.CN);
  t.match((await stack.delivery(await hospital.apply(), 'DELIVERED')).attemptLog, [{ reply: 'client' }]);
});

await t.test('through a proxy, and past the address guard', { skip: skipWithoutOpenssl }, async (t) => {
  const { ca, server } = makeCertificates(t);
  const hospital = await stack.addHospital({ caCertificates: ca, webhookMaxRetries: 0 }, { tls: server });
  const { port } = hospital.receiver;
  const tunnels = [];
  const proxy = stack.own(
    await listenOnLoopback(
      createServer().on('connect', (request, socket) => {
        tunnels.push(request.url);
        if (request.headers['proxy-authorization'] !== `Basic ${btoa('user:p@ss')}`)
          return socket.end('HTTP/1.1 407 No\r\n\r\n');
        socket.write('HTTP/1.1 200 OK\r\n\r\n');
        socket.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(socket);
      }),
    ),
  );
  const HTTPS_PROXY = `http://user:p%40ss@127.0.0.1:${proxy.port}`;

  async function applyWith(env, host = 'localhost') {
    await Promise.all(stack.workers.map((worker) => worker.stop()));
    tunnels.length = 0;
    await hospital.change({ webhookUrl: `https://${host}:${port}/` });
    const id = await hospital.apply();
    stack.workers = [await stack.startWorker(env)];
    return id;
  }
  const attemptWith = async (env, status) => (await stack.delivery(await applyWith(env), status)).attemptLog[0];

  await attemptWith({ HTTPS_PROXY }, 'DELIVERED');
  t.same(tunnels, [`127.0.0.1:${port}`], 'the proxy is given the checked address, not the name');
  await attemptWith({ HTTPS_PROXY, NO_PROXY: 'example.org, localhost' }, 'DELIVERED');
  t.same(tunnels, []);
  t.match(await attemptWith({ HTTPS_PROXY: proxy.url }, 'FAILED'), { cause: 'PROXY' });

  const received = hospital.receiver.received.length;
  for (const host of ['localhost', '[::ffff:127.0.0.1]']) {
    const id = await applyWith({ HTTPS_PROXY, OUTBOUND_ALLOWED_CIDRS: '' }, host);
    const held = await until('it is held', async () => {
      const delivery = await stack.delivery(id, 'PENDING');
      return delivery.waitingFor && delivery;
    });
    t.match(held, { waitingFor: 'BLOCKED_ADDRESS', heldBecause: /OUTBOUND_ALLOWED_CIDRS/, attempts: 0 }, host);
    t.same(tunnels, []);
  }
  t.equal(hospital.receiver.received.length, received);
});
