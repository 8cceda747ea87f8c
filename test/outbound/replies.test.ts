import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import t from 'tap';
import { replyText } from '../../packages/shared/src/outbound/index.ts';
import { describeAttempt } from '../../packages/shared/src/webhook/index.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { owned, startClient } from './support.ts';

const send = startClient(t);

/** What we make of these bytes, from a server that then closes the connection, or with `linger` does not. */
async function answeredWith(t, bytes, { linger = false } = {}) {
  const answer = (socket) => socket[linger ? 'write' : 'end'](Buffer.from(bytes, 'latin1'));
  const server = await listenOnLoopback(createServer((socket) => socket.once('data', () => answer(socket))));
  return send(owned(t, server).url);
}

const OK = 'HTTP/1.1 200 OK\r\n';
const REST = 'Retry-After: 7\r\nContent-Length: 5\r\n\r\nDanke';

await t.test('a sloppy reply is read as it was meant', async (t) => {
  const REPLIES = {
    'an unasked 100 Continue': `HTTP/1.1 100 Continue\r\n\r\n${OK}${REST}`,
    'several interim replies': `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 102 P\r\n\r\nHTTP/1.1 103 E\r\nLink: <a>\r\n\r\n${OK}${REST}`,
    'a control character in a cookie': `${OK}Set-Cookie: a=\x01b\x7f\r\n${REST}`,
    'that cookie in an interim reply': `HTTP/1.1 100 Continue\r\nSet-Cookie: a=\x01\r\n\r\n${OK}${REST}`,
    'a NUL in a header': `${OK}X-A: a\0b\r\n${REST}`,
    'bare line feeds': `${OK}${REST}`.replaceAll('\r', ''),
    'no reason': `HTTP/1.1 200\r\n${REST}`,
    'a reason in Latin-1': `HTTP/1.0 200 Ausgeführt\r\n${REST}`,
    'two spaces and lower case': `http/1.1  200 ok\r\n${REST}`,
    'another version': `HTTP/2 200\r\n${REST}`,
    'a BOM and a blank line first': `\xef\xbb\xbf\r\n${OK}${REST}`,
    'spaces before the colons': `${OK}${REST.replaceAll(':', ' :')}`,
    'a space in a name': `${OK}Powered By: HIS\r\n${REST}`,
    'a line that is no header': `${OK}Warning in line 3\r\n${REST}`,
    'a folded header': `${OK}X-A: a\r\n b\r\n${REST}`,
    'the length twice': `${OK}Content-Length: 5\r\n${REST}`,
    'a cookie of 40 KB': `${OK}Set-Cookie: a=${'b'.repeat(40_000)}\r\n${REST}`,
    'chunks and a length': `${OK}Transfer-Encoding: chunked\r\n${REST.replace('Danke', '5\r\nDanke\r\n0\r\n\r\n')}`,
    'more than was announced': `${OK}${REST} sehr`,
    'a sloppy header after an interim reply': `HTTP/1.1 100 Continue\r\n\r\n${OK}A B: c\r\n${REST}`,
  };
  for (const [name, bytes] of Object.entries(REPLIES)) {
    const reply = await answeredWith(t, bytes, { linger: true });
    t.same([reply.status, reply.headers?.['retry-after'], String(reply.body)], [200, '7', 'Danke'], name);
  }
});

await t.test('the status counts when the rest is beyond repair', async (t) => {
  const REPLIES = {
    'less than was announced': 'Content-Length: 50\r\n\r\nDanke',
    'a length that is no number': 'Content-Length: many\r\n\r\n',
    'broken chunks': 'Transfer-Encoding: chunked\r\n\r\nDanke',
    'headers without end': 'Server: HIS\r\n',
    'headers of 200 KB': `Set-Cookie: a=${'b'.repeat(200_000)}\r\n\r\n`,
  };
  for (const [name, rest] of Object.entries(REPLIES)) {
    for (const status of [200, 503]) {
      t.match(await answeredWith(t, `HTTP/1.1 ${status} X\r\n${rest}`), { status, complete: false }, name);
    }
  }
});

await t.test('no final status is no answer', async (t) => {
  for (const bytes of ['', 'HTTP/1.1 100 Continue\r\n\r\n', 'HTTP/1.1 20', 'HTTP/1.1 2000 OK\r\n\r\n', '200 OK\r\n']) {
    t.match(await answeredWith(t, bytes), { answered: false }, JSON.stringify(bytes));
  }
  const switched = 'HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: h2c\r\n\r\n';
  t.match(await answeredWith(t, switched, { linger: true }), { answered: false });
});

await t.test('a reply that was too long is not taken for the answer to the next request', async (t) => {
  const replies = [`${OK}${REST}${OK}${REST}`, `HTTP/1.1 503 No\r\n${REST}`];
  const server = createServer((socket) => socket.on('data', () => socket.write(replies.shift())));
  const { url } = owned(t, await listenOnLoopback(server));
  t.same([(await send(url)).status, (await send(url)).status], [200, 503]);
});

await t.test('compression and charsets', async (t) => {
  const text = 'Grüezi – merci';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  for (const [name, body, encoding] of [
    ['gzip, unannounced', gzipSync(text)],
    ['deflate', deflateSync(text), 'deflate'],
    ['brotli', brotliCompressSync(text), 'br'],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16],
    ['UTF-16 without a BOM', utf16.subarray(2)],
    ['UTF-16, big-endian', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from('Gr\xfcezi \x96 merci', 'latin1')],
  ]) {
    t.equal(replyText({ headers: { 'content-encoding': encoding }, body, complete: true }), text, name);
  }
  t.equal(replyText({ headers: {}, body: gzipSync(Buffer.alloc(50_000_000)), complete: true }), '', 'a bomb');
});

await t.test('a request says what it accepts, and shares its connection with the next', async (t) => {
  const seen = [];
  const server = createHttpServer(({ headers, socket }, response) =>
    response.end(String(seen.push({ headers, socket }))),
  );
  const { url, port } = owned(t, await listenOnLoopback(server));
  await send(url);
  await send(url, { method: 'GET', body: undefined, headers: { accept: 'text/plain' } });
  t.match(seen[0].headers, { accept: 'application/json, */*', host: `127.0.0.1:${port}`, 'content-length': '2' });
  t.equal(seen[1].headers.accept, 'text/plain');
  t.equal(seen[0].socket, seen[1].socket);
});

await t.test('a receiver that answers before it has read gets the whole body', async (t) => {
  const read = Promise.withResolvers();
  const server = createHttpServer((request, response) => {
    read.resolve(buffer(request));
    response.end();
  });
  const body = Buffer.alloc(20_000_000);
  t.match(await send(owned(t, await listenOnLoopback(server)).url, { body }), { status: 200 });
  t.equal((await read.promise).length, body.length);
});

await t.test('the attempt log shows where a redirect leads, without secrets or case data', async (t) => {
  const sent = Buffer.from('{"case":"F-4711"}');
  for (const [location, shown] of [
    ['https://user:pw@his2.example.org:8443/hook/?key=secret#x', 'https://his2.example.org:8443/hook/'],
    ['/anmeldung/gr\xc3\xbcezi\x01', '/anmeldung/grüezi'],
    ['https://his.example.org/F-4711', 'https://his.example.org/***'],
  ]) {
    const reply = await answeredWith(t, `HTTP/1.1 302 Found\r\nLocation: ${location}\r\n\r\n`);
    t.match(describeAttempt(reply, sent), { httpStatus: 302, detail: `It redirects to ${shown}` });
  }
});

await t.test('nor is a reply that comes while the connection is idle', async (t) => {
  const sockets = [];
  const statuses = [200, 503];
  const server = createServer((socket) => {
    sockets.push(socket);
    socket.on('data', () => socket.write(`HTTP/1.1 ${statuses.shift()} X\r\n${REST}`));
  });
  const { url } = owned(t, await listenOnLoopback(server));
  await send(url);
  await new Promise((written) => sockets[0].write(OK + REST, written));
  await setImmediate();
  await setImmediate();
  t.equal((await send(url)).status, 503);
  t.equal(sockets.length, 2, 'that connection is not used again');
});

await t.test('a connection that we said we would close is not used again, whatever the reply says', async (t) => {
  const server = createServer((socket) =>
    socket.once('data', () => {
      socket.write(OK + REST);
      socket.once('data', () => socket.destroy());
    }),
  );
  const { url } = owned(t, await listenOnLoopback(server));
  for (const turn of [1, 2]) t.match(await send(url, { headers: { Connection: 'close' } }), { status: 200 }, `${turn}`);
});

await t.test('a sloppy reply may come in pieces', async (t) => {
  const pieces = [
    'HTTP/1.1 100 Continue\r\nSet-Cookie: a=\x01\r\n\r\n',
    OK,
    'Set-Cookie: a=\x02\n',
    REST.slice(0, -5),
    'Danke',
  ];
  const server = createServer({ noDelay: true }, (socket) =>
    socket.once('data', async () => {
      for (const piece of pieces) await sleep(20, socket.write(piece));
    }),
  );
  const { status, body, complete } = await send(owned(t, await listenOnLoopback(server)).url);
  t.same([status, String(body), complete], [200, 'Danke', true]);
});
