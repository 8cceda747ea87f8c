import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CONFIG = `[ca]
default_ca = own
[own]
database = index
serial = serial
new_certs_dir = .
default_md = sha256
policy = any
copy_extensions = copy
unique_subject = no
[any]
commonName = supplied
`;

/** Gives a function that issues certificates: a root without `by`, a CA without `names`. */
export function makeAuthority(t) {
  const cwd = t.testdir({ 'ca.conf': CONFIG, index: '' });
  writeFileSync(join(cwd, 'serial'), '01');
  const openssl = (line) => execFileSync('openssl', line.split(' '), { cwd, stdio: 'pipe' });

  return (name, { by, names, expired, key = 'ec -pkeyopt ec_paramgen_curve:P-256' } = {}) => {
    const extension = names ? `subjectAltName=${names}` : 'basicConstraints=critical,CA:TRUE';
    openssl(`req -new -newkey ${key} -nodes -subj /CN=${name} -addext ${extension} -keyout ${name}.key -out request`);
    const signer = by ? `-cert ${by}.pem -keyfile ${by}.key` : `-selfsign -keyfile ${name}.key`;
    const dates = expired ? '-startdate 20200101000000Z -enddate 20210101000000Z' : '-days 2';
    openssl(`ca -batch -notext -config ca.conf ${signer} ${dates} -in request -out ${name}.pem`);
    const read = (ending) => readFileSync(join(cwd, `${name}.${ending}`), 'utf8');
    return { cert: read('pem'), key: read('key') };
  };
}
