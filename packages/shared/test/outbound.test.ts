import t from 'tap';
import { bypassesProxy, classifyAddress, mayReach, parseCidrs } from '../src/outbound/index.ts';

const CLASSES = {
  public: ['8.8.8.8', '172.32.0.1', '2606:4700::1111', '::ffff:8.8.8.8', '64:ff9b::808:808'],
  private: [
    ...[
      '127.0.0.1',
      '10.0.0.1',
      '172.16.0.1',
      '192.168.1.1',
      '100.64.0.1',
      '198.18.0.1',
      '240.0.0.1',
      '::1',
      'fd12::1',
    ],
    ...['::ffff:127.0.0.1', '::ffff:a00:1', '::a00:1', '64:ff9b::a00:1', '2002:a00:1::', '64:ff9b:1::1', 'fec0::1'],
  ],
  forbidden: [
    ...[
      '169.254.169.254',
      'fe80::1',
      'fe80::1%eth0',
      '0.0.0.0',
      '0.1.2.3',
      '::',
      '224.0.0.1',
      'ff02::1',
      '255.255.255.255',
    ],
    ...['::ffff:169.254.169.254', '64:ff9b::a9fe:a9fe', '2002:a9fe:a9fe::', 'fd00:ec2::254', '100.100.100.200'],
  ],
};
for (const [expected, addresses] of Object.entries(CLASSES)) {
  for (const address of addresses) t.equal(classifyAddress(address), expected, address);
}

for (const [address, protocol, allowed, expected] of [
  ['8.8.8.8', 'https:', '', true],
  ['8.8.8.8', 'http:', '', false],
  ['10.0.0.1', 'https:', '', false],
  ['10.0.0.1', 'http:', '10.0.0.0/8', true],
  ['::ffff:10.0.0.1', 'https:', '::1/128, 10.0.0.0/8', true],
  ['::ffff:10.0.0.1', 'https:', '::/0', false],
  ['169.254.169.254', 'https:', '0.0.0.0/0', false],
]) {
  t.equal(mayReach(address, protocol, parseCidrs(allowed)), expected, `${protocol}//${address} with [${allowed}]`);
}

for (const [noProxy, hostname, expected] of [
  ['', 'his.example.org', false],
  ['*', 'his.example.org', true],
  ['a.test, .Example.org', 'his.example.org', true],
  ['example.org', 'notexample.org', false],
  ['example.org:443', 'example.org', true],
  ['example.org:8443', 'example.org', false],
  ['10.0.0.0/8', '10.1.2.3', true],
  ['[::1]:443', '::1', true],
]) {
  t.equal(bypassesProxy(noProxy, hostname, '443'), expected, `${hostname} with NO_PROXY=${noProxy}`);
}
