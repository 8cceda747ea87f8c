import t from 'tap';
import vectors from '../../../test/fixtures/signature-vectors.json' with { type: 'json' };
import { verifyWebhook } from '../src/index.ts';

const at = (seconds) => new Date(seconds * 1000);
const [first] = vectors;
const good = { ...first, now: at(first.t) };

for (const vector of vectors) {
  t.test(`vector: ${vector.name}`, async (t) => {
    const request = { ...vector, now: at(vector.t) };
    t.strictSame(verifyWebhook(request), JSON.parse(vector.body));
    t.strictSame(verifyWebhook({ ...request, body: new TextEncoder().encode(vector.body) }), JSON.parse(vector.body));
    t.throws(() => verifyWebhook({ ...request, body: `${vector.body} ` }), { code: 'WRONG_SIGNATURE' });
  });
}

t.test('any one of several secrets will do', async (t) => {
  t.equal(verifyWebhook({ ...good, secret: ['the next one', first.secret] }).event_type, 'case.discarded');
  t.throws(() => verifyWebhook({ ...good, secret: ['one', 'another'] }), { code: 'WRONG_SIGNATURE' });
});

t.test('five minutes either way is the limit, and the time is signed', async (t) => {
  for (const offset of [300, -300]) t.ok(verifyWebhook({ ...good, now: at(first.t + offset) }));
  for (const offset of [301, -301, Number.NaN]) {
    t.throws(() => verifyWebhook({ ...good, now: at(first.t + offset) }), { code: 'STALE_TIMESTAMP' });
  }
  const authorization = first.authorization.replace(first.t, first.t + 1);
  t.throws(() => verifyWebhook({ ...good, authorization }), { code: 'WRONG_SIGNATURE' });
});

t.test('a malformed header is refused', async (t) => {
  const header = first.authorization;
  for (const authorization of [
    undefined,
    null,
    '',
    'Bearer x',
    header.slice(0, -2),
    `${header},v1=00`,
    `${header}\n`,
  ]) {
    t.throws(() => verifyWebhook({ ...good, authorization }), { code: 'MALFORMED_HEADER' });
  }
});

t.test("the receiver's own mistakes are named", async (t) => {
  for (const secret of ['', undefined, [], [first.secret, '']]) {
    t.throws(() => verifyWebhook({ ...good, secret }), /secret is empty/);
  }
  t.throws(() => verifyWebhook({ ...good, body: JSON.parse(first.body) }), /raw body/);
});
