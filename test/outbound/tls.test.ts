import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import t from 'tap';
import { skipWithoutOpenssl as skip } from '../support/certificates.ts';
import { listenOnLoopback } from '../support/listen.ts';
import { makeAuthority } from './authority.ts';
import { owned, startClient } from './support.ts';

await t.test('certificates and proxies', { skip }, async (t) => {
  const issue = makeAuthority(t);
  const names = 'IP:127.0.0.1,DNS:his.test';
  const root = issue('root').cert;
  const issuing = issue('issuing', { by: 'root' }).cert;
  const sibling = issue('sibling', { by: 'root' }).cert;
  const leaf = issue('server', { by: 'issuing', names });
  const chain = { ...leaf, cert: leaf.cert + issuing };
  const send = startClient(t);
  const serve = async (options) => {
    const server = createServer(options, ({ socket }, response) => response.end(socket.servername || ''));
    return owned(t, await listenOnLoopback(server, 'https'));
  };
  const meet = async (options, tls) => send((await serve(options)).url, { tls });

  await t.test('whatever part of the chain is pasted is trusted', async (t) => {
    const PASTED = {
      'the root': root,
      'the issuing CA': issuing,
      "the server's own": leaf.cert,
      'with a BOM, notes and CRLF': `\ufeffBag Attributes\n${sibling}subject=CN = x\n${issuing}`.replaceAll(
        '\n',
        '\r\n',
      ),
      'on one line': (sibling + issuing).replaceAll('\n', ' '),
      'without a break between two': sibling.trim() + issuing,
      indented: issuing.replace(/^/gm, '    '),
      'escaped twice': issuing.replaceAll('\n', '\\n'),
    };
    for (const [name, ca] of Object.entries(PASTED)) t.match(await meet(chain, { ca }), { status: 200 }, name);
    t.match(await meet(leaf, { ca: issuing }), { status: 200 }, 'the issuing CA, of a server that sends no chain');
  });

  await t.test('faults are told apart', async (t) => {
    const ca = issuing;
    const demanding = { ...chain, ca: root, requestCert: true };
    const FAULTS = [
      [issue('old', { by: 'issuing', names, expired: true }), { ca }, /has expired/],
      [issue('other', { by: 'issuing', names: 'DNS:other.test' }), { ca }, /another host name/],
      [chain, {}, /unknown CA/],
      [chain, { ca: sibling }, /unknown CA/],
      [leaf, { ca: root }, /unknown CA/],
      [issue('own', { names }), { ca }, /unknown CA/],
      [issue('forged', { by: 'server', names }), { ca: leaf.cert }, /./],
      [{ ...demanding, maxVersion: 'TLSv1.2' }, { ca }, /asks for a client certificate/],
      [demanding, { ca }, /asks for a client certificate/],
    ];
    for (const [server, tls, detail] of FAULTS) t.match(await meet(server, tls), { cause: 'TLS', detail });
    const large = { tls: { ca }, body: Buffer.alloc(5_000_000) };
    t.match(await send((await serve(demanding)).url, large), { detail: /client certificate/ }, 'also in mid-upload');

    const plain = owned(t, await listenOnLoopback(createHttpServer(), 'https'));
    t.match(await send(plain.url), { cause: 'TLS', detail: /does not speak TLS/ });
  });

  await t.test('a proxy that allows by host name', async (t) => {
    const { port } = await serve(chain);
    const asked = [];
    const server = createHttpServer().on('connect', ({ url }, socket) => {
      asked.push(url);
      if (!/^(his|other)\.test:/.test(url)) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      socket.write('HTTP/1.0 200 Connection established\n\n');
      socket.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(socket);
    });
    const proxy = owned(t, await listenOnLoopback(server));
    const resolved = [];
    async function resolve(name) {
      resolved.push(name);
      return [{ address: '127.0.0.1', family: 4 }];
    }
    const HTTPS_PROXY = `http://proxy.test:${proxy.port}`;
    const tls = { ca: issuing };

    const byAddress = startClient(t, { HTTPS_PROXY }, resolve);
    t.match(await byAddress(`https://his.test:${port}`, { tls }), { cause: 'PROXY', detail: /403 to CONNECT 127/ });

    resolved.length = 0;
    const byName = startClient(t, { HTTPS_PROXY, OUTBOUND_PROXY_TUNNEL: 'name', OUTBOUND_ALLOWED_CIDRS: [] }, resolve);
    t.equal(String((await byName(`https://his.test:${port}`, { tls })).body), 'his.test');
    t.same(resolved, ['proxy.test'], 'the name is left to the proxy');
    t.match(await byName(`https://other.test:${port}`, { tls }), { detail: /another host name/ });

    asked.length = 0;
    t.match(await byName(`https://127.0.0.1:${port}`, { tls }), { cause: 'BLOCKED_ADDRESS' }, 'an address is checked');
    t.match(await byName(`http://his.test:${port}`), { cause: 'BLOCKED_ADDRESS' }, 'and so is what takes no proxy');
    t.same(asked, []);

    proxy.stop();
    t.match(await byAddress(`https://his.test:${port}`), { cause: 'PROXY', detail: /cannot be reached/ });
  });
});
