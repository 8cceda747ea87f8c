import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const skipWithoutOpenssl = spawnSync('openssl', ['version']).error && 'openssl is not on PATH';

/** A private CA with one certificate for a server on loopback and one for a client. */
export function makeCertificates(t) {
  const folder = mkdtempSync(join(tmpdir(), 'casebridge-ca-'));
  t.teardown(() => rmSync(folder, { recursive: true }));

  function issue(name, ...options) {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=${name}`;
    const files = ['-keyout', `${name}.key`, '-out', `${name}.pem`];
    execFileSync('openssl', [...request.split(' '), ...files, ...options], { cwd: folder, stdio: 'ignore' });
    const read = (ending) => readFileSync(join(folder, `${name}.${ending}`), 'utf8');
    return { cert: read('pem'), key: read('key') };
  }

  const byCa = ['-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', 'basicConstraints=CA:FALSE'];
  return {
    folder,
    ca: issue('ca').cert,
    server: issue('server', ...byCa, '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost'),
    client: issue('client', ...byCa),
  };
}
