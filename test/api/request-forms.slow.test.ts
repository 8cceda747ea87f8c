import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { deflateSync, gzipSync } from 'node:zlib';
import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { SESSION, startStack } from '../support/stack.ts';

const stack = await startStack(t, { workers: 0 });
const hospital = await stack.addHospital();
const data = spigesDocument('<!-- Zürich, Genève -->', spigesCase('F-1'));
let serial = 0;
const json = (fields) =>
  JSON.stringify({ data, format: 'spiges', source: 'API', instanceId: `form-${serial++}`, ...fields });
const post = (body, headers) => hospital.call('POST', '', Buffer.from(body), { headers });
const charset = (name) => ({ 'content-type': `application/json; charset=${name}` });
const storedData = async ({ body }) => (await hospital.call('GET', `/${body.sessionId}/data`)).body.data;

/** A request whose body is written by `send`, so without a Content-Length. */
async function streamed(headers, send) {
  const all = { authorization: `Bearer ${hospital.coder}`, 'content-type': 'application/json', ...headers };
  const outgoing = request(stack.url + SESSION, { method: 'POST', headers: all, agent: false }).on('error', () => {});
  send(outgoing);
  const [response] = await once(outgoing, 'response');
  const answer = { status: response.statusCode, body: JSON.parse(await text(response)) };
  outgoing.destroy();
  return answer;
}

const ACCEPTED = {
  'a byte-order mark': () => post(`\ufeff${json()}`),
  'UTF-16LE with a mark': () => post(Buffer.from(`\ufeff${json()}`, 'utf16le')),
  'UTF-16BE with a mark': () => post(Buffer.from(`\ufeff${json()}`, 'utf16le').swap16()),
  'charset=utf-16, little-endian': () => post(Buffer.from(json(), 'utf16le'), charset('utf-16')),
  'charset=utf-16, big-endian': () => post(Buffer.from(json(), 'utf16le').swap16(), charset('UTF-16')),
  'charset=ISO-8859-1': () => post(Buffer.from(json(), 'latin1'), charset('ISO-8859-1')),
  'a quoted charset': () => post(json(), charset('"utf-8"')),
  'a +json type': () => post(json(), { 'content-type': 'application/vnd.his+json' }),
  'escaped angle brackets and quotes': () => post(json().replaceAll('<', '\\u003C').replaceAll('\\"', '\\u0022')),
  'bearer in lower case': () => post(json(), { authorization: `bearer ${hospital.coder}` }),
  gzip: () => post(gzipSync(json()), { 'content-encoding': 'gzip' }),
  deflate: () => post(deflateSync(json()), { 'content-encoding': 'deflate' }),
  'chunks that split a letter': () =>
    streamed({}, (outgoing) => {
      for (const byte of Buffer.from(json())) outgoing.write(Buffer.of(byte));
      outgoing.end();
    }),
  'Expect: 100-continue': () =>
    streamed({ expect: '100-continue' }, (outgoing) => outgoing.on('continue', () => outgoing.end(json()))),
};
await t.test('these forms give the same document as a clean request', async (t) => {
  for (const [form, send] of Object.entries(ACCEPTED)) t.equal(await storedData(await send()), data, form);
});

const REFUSED = {
  'Latin-1 sent as UTF-8': [() => post(Buffer.from(json(), 'latin1')), /not valid utf-8/],
  'UTF-8 sent as ASCII': [() => post(json(), charset('us-ascii')), /not valid us-ascii/],
  'an unknown charset': [() => post(json(), charset('klingon')), /charset/],
  'malformed JSON': [() => post('{"data": "secret" oops}'), /^is not valid JSON at character \d+$/],
  'bare XML': [() => post(data), /is XML/],
  'an XML content type': [() => post(data, { 'content-type': 'application/xml' }), /application\/json/],
  'a malformed content type': [() => post(json(), { 'content-type': 'json' }), /media type/],
  'no body': [() => post(''), /required/],
  'a list': [() => post('[]'), /object/],
  'a flood of values': [() => post('['.repeat(5_000_000)), /JSON values/],
  'broken gzip': [() => post(json(), { 'content-encoding': 'gzip' }), /Content-Encoding/],
  'an unknown encoding': [() => post(json(), { 'content-encoding': 'compress' }), /gzip/],
  'base64 for XML': [() => post(json({ data: btoa(spigesDocument()) })), /base64/i],
};
await t.test('these forms are refused by name', async (t) => {
  for (const [form, [send, message]] of Object.entries(REFUSED)) {
    t.match(await send(), { status: 400, body: { error: 'VALIDATION_ERROR', details: [{ message }] } }, form);
  }
});

await t.test('Windows-1252 is not mistaken for Latin-1', async (t) => {
  const body = Buffer.from(json({ data: data.replace('Zürich', '\x80\x92') }), 'latin1');
  t.equal(await storedData(await post(body, charset('windows-1252'))), data.replace('Zürich', '€’'));
});

await t.test('"true" and a numeric instanceId are taken as meant', async (t) => {
  const { sessionId } = await hospital.open({ readOnly: 'true', instanceId: 4711 });
  t.hasStrict((await hospital.call('GET', `/${sessionId}`)).body, { readOnly: true, instanceId: '4711' });
});

await t.test('complete and cancel take an empty body of any type', async (t) => {
  for (const action of ['complete', 'cancel']) {
    for (const type of ['application/json', 'application/x-www-form-urlencoded']) {
      const { sessionId } = await hospital.open();
      const options = { headers: { 'content-type': type } };
      t.equal((await hospital.call('POST', `/${sessionId}/${action}`, Buffer.alloc(0), options)).status, 200);
    }
  }
});

await t.test('a document of the greatest size goes in and comes out, with every quote escaped', async (t) => {
  const cases = Array.from({ length: 24_000 }, (_, n) => spigesCase(n));
  const large = spigesDocument(cases.join('')).padEnd(5_242_880);
  t.equal(large.length, 5_242_880);
  const created = await post(gzipSync(json({ data: large }).replaceAll('\\"', '\\u0022')), {
    'content-encoding': 'gzip',
  });
  const path = `/${created.body.sessionId}`;
  await hospital.call('PUT', `${path}/draft/cases/23999`, { xml: spigesCase(23_999, 'I210'), baseRevision: 0 });
  await hospital.call('POST', `${path}/complete`);
  t.ok((await storedData(created)) === large.replace(spigesCase(23_999), spigesCase(23_999, 'I210')));
  t.match(await post(json({ data: large.slice(0, 4_000_000) })), {
    status: 400,
    body: { details: [{ line: Number }] },
  });
});

await t.test('a document that is handled on the thread is treated like a small one', async (t) => {
  const padded = (text) => spigesDocument(spigesCase('F-1').replace('</Fall>', `<!--${text}--></Fall>`));
  const data = padded('ü😀\r\n'.repeat(50_000));
  const created = await post(json({ data }));
  const path = `/${created.body.sessionId}`;
  t.ok((await hospital.call('GET', `${path}/workbench`)).body.original === data);

  const edited = data.replace('K358', 'I210');
  const xml = edited.slice(edited.indexOf('<Fall'), edited.indexOf('</Fall>') + '</Fall>'.length);
  t.equal((await hospital.call('PUT', `${path}/draft/cases/0`, { xml, baseRevision: 0 })).status, 200);
  t.ok((await storedData(created)) === edited);
  const complete = async (result) => (await hospital.call('POST', `${path}/complete`, { data: result })).status;
  t.same([await complete(data), await complete(data), await complete(edited)], [200, 200, 409]);
  t.ok((await storedData(created)) === data);

  const refusal = (message) => ({ status: 400, body: { details: [{ field: 'data', message }] } });
  t.match(await post(json({ data: data.replace('😀', '\uD83D') })), refusal(/lone surrogate/));
  t.match(await post(json({ data: { length: 3, bytes: [1, 2, 3] } })), refusal('must be a string'));
  const longest = padded('😀'.repeat(1000)).padEnd(5_242_880 + 1000);
  t.equal((await post(json({ data: longest }))).status, 201, 'the limit counts characters, not their halves');
  t.match(await post(json({ data: `${longest} ` })), refusal(/at most 5242880/));
});

await t.test('a body past 32 MiB is refused, however it is sent', async (t) => {
  const huge = Buffer.alloc(32 * 1024 * 1024 + 1, ' ');
  const refusal = { status: 413, body: { error: 'PAYLOAD_TOO_LARGE' } };
  t.match(await post(huge), refusal);
  t.match(await post(gzipSync(huge), { 'content-encoding': 'gzip' }), refusal);
  t.match(await streamed({}, (outgoing) => outgoing.write(huge, () => outgoing.end())), refusal);
});

await t.test('a client with a bad token is not asked for its body', async (t) => {
  const headers = { expect: '100-continue', authorization: 'Bearer nonsense' };
  t.equal((await streamed(headers, (outgoing) => outgoing.on('continue', () => t.fail('asked')))).status, 401);
});

await t.test('a body that trickles in is given up on, and its memory is freed', async (t) => {
  const beginning = '{'.padEnd(130 * 1024);
  const answer = await streamed({ 'content-length': 32 * 1024 * 1024 }, (outgoing) => outgoing.write(beginning));
  t.match(answer, { status: 408, body: { error: 'REQUEST_TIMEOUT' } });
  t.equal((await hospital.create({ data: data.padEnd(1_000_000) })).status, 201);
});

await t.test('bodies that are announced and never sent keep no large document waiting', async (t) => {
  const stalled = [1, 2, 3].map(() => {
    const headers = { authorization: `Bearer ${hospital.coder}`, 'content-length': 32 * 1024 * 1024 };
    return request(stack.url + SESSION, { method: 'POST', headers: { ...headers, expect: '100-continue' } });
  });
  let refused = 0;
  for (const outgoing of stalled) outgoing.on('error', () => {}).on('response', () => refused++);
  await Promise.all(stalled.map((outgoing) => once(outgoing, 'continue')));

  t.equal((await hospital.create({ data: data.padEnd(1_000_000) })).status, 201);
  t.equal(refused, 0, 'it did not have to wait for them to be given up on');
  for (const outgoing of stalled) outgoing.destroy();
});

await t.test('even malformed HTTP and URLs get our error shape and a request id', async (t) => {
  for (const [head, status] of [
    ['NONSENSE', 400],
    [`GET ${SESSION}/%zz HTTP/1.1\r\nHost: x\r\nConnection: close`, 400],
    ['GET /nowhere HTTP/1.1\r\nHost: x\r\nConnection: close', 404],
    [`GET / HTTP/1.1\r\nHost: x\r\nX-Long: ${'x'.repeat(66_000)}`, 431],
  ]) {
    const socket = connect(new URL(stack.url).port, '127.0.0.1');
    socket.write(`${head}\r\n\r\n`);
    t.match(await text(socket), new RegExp(`^HTTP/1.1 ${status} .*x-request-id: .*"error":"`, 'is'));
  }
});
