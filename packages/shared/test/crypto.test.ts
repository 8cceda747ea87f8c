import { readFileSync } from 'node:fs';
import t from 'tap';
import { generateKey, open, parseKeyRing, reseal, seal, signWebhook } from '../src/crypto/index.ts';
import { freshBytes } from '../src/crypto/random.ts';

const vectors = JSON.parse(readFileSync(new URL('../../../test/fixtures/signature-vectors.json', import.meta.url)));
for (const { name, secret, t: time, body, authorization } of vectors) {
  t.equal(signWebhook(secret, time, Buffer.from(body)), authorization, `signature: ${name}`);
}

const [first, second] = [generateKey(), generateKey()];
const keys = parseKeyRing(first);

for (const text of ['', 'short', 'Zürich 🏥 '.repeat(1000)])
  t.equal(open(keys, 'row', seal(keys, 'row', text)).toString(), text);
t.ok(seal(keys, 'row', 'x'.repeat(10_000)).length < 100, 'it is compressed');
t.notSame(seal(keys, 'row', 'text'), seal(keys, 'row', 'text'), 'each ciphertext has its own nonce');

await t.test('a ciphertext opens only in its row, unaltered', async (t) => {
  const sealed = seal(keys, 'row', 'text');
  t.throws(() => open(keys, 'another row', sealed), /does not decrypt/);
  for (let index = 0; index < sealed.length; index++) {
    t.throws(() => open(keys, 'row', sealed.with(index, sealed[index] ^ 1)));
    t.throws(() => open(keys, 'row', sealed.subarray(0, index)));
  }
});

await t.test('the first key encrypts, and all decrypt', async (t) => {
  const sealed = seal(keys, 'row', 'text');
  t.throws(() => open(parseKeyRing(second), 'row', sealed), /lacks the key/);
  t.equal(
    open(parseKeyRing(second), 'row', reseal(parseKeyRing(`${second}, ${first}`), 'row', sealed)).toString(),
    'text',
  );
  t.throws(() => parseKeyRing(`${first},${first}`), /same id/);
});

await t.test('what format 1 has stored still opens', async (t) => {
  const ring = parseKeyRing(`fixed:${Buffer.alloc(32, 7).toString('base64')}`);
  const opened = (base64) => open(ring, 'document/1/original', Buffer.from(base64, 'base64')).toString();
  t.equal(opened('AQVmaXhlZCNeq2O0OJqb4tFVxWprQ17rLNk+ZeoiqXX0WO2NGqlftkYsmA=='), 'Genève');
  t.equal(
    opened('AQVmaXhlZJT8FOvW5JNmXbopKh/W2bh9AhoGA62uej4KAWPsBoBa1zx67qLJ/7lZ/n9EtLPgCEVQqM/kAw=='),
    'Genève '.repeat(100),
  );
});

t.test('no nonce or link secret comes twice, or is changed by a later one', async (t) => {
  const drawn = Array.from({ length: 2000 }, (_, turn) => freshBytes(turn % 3 ? 12 : 32));
  t.same(new Set(drawn.map(({ length }) => length)), new Set([12, 32]));
  const parts = drawn.flatMap((bytes) => [bytes.toString('hex', 0, 8), bytes.toString('hex', bytes.length - 8)]);
  t.equal(new Set(parts).size, parts.length);
});
