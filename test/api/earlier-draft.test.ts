import { randomUUID } from 'node:crypto';
import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { startStack, succeeded } from '../support/stack.ts';

// Without a worker, an expiry is never recorded, and must count all the same.
const stack = await startStack(t, { workers: 0 });
const hospital = await stack.addHospital();

/** Stays that no other test has. `open('ab')` opens a document with the two. */
function newStays(partner = hospital) {
  const prefix = randomUUID();
  const caseOf = (name, code) => spigesCase(`${prefix}-${name}`, code);
  const documentOf = (names, code) => spigesDocument(...[...names].map((name) => caseOf(name, code)));

  async function open(names, { token, at = partner, padding = 0, ...fields } = {}) {
    const { sessionId } = await at.open({ data: documentOf(names).padEnd(padding), ...fields }, { token });
    const ask = (method, path, body, as = token) => at.call(method, `/${sessionId}${path}`, body, { token: as });
    const put = (name, code, more) =>
      ask('PUT', `/draft/cases/${names.indexOf(name)}`, { xml: caseOf(name, code), baseRevision: 0, ...more });
    return {
      sessionId,
      ask,
      put,
      save: async (name, code) => succeeded(await put(name, code)),
      expire: () => stack.sql('update sessions set expires_at = now() where id = $1', [sessionId]),
      leftOver: async () => succeeded(await ask('GET', '/left-over')),
      /** As "index code". */
      offer: async () =>
        succeeded(await ask('GET', '/earlier-draft')).cases.map(
          ({ index, draft }) => `${index} ${/diagnose_kode="(\w+)"/.exec(draft)[1]}`,
        ),
    };
  }

  async function abandon(names, edits, options) {
    const session = await open(names, options);
    for (const [name, code] of Object.entries(edits)) await session.save(name, code);
    await session.expire();
    return session;
  }

  return { caseOf, documentOf, open, abandon };
}

await t.test("an expired session's draft is offered to its owner alone, for the same stay alone", async (t) => {
  const { caseOf, open, abandon } = newStays();
  const expired = await abandon('abc', { b: 'I210', c: 'J13' }, { padding: 200_000 });
  const { cases } = succeeded(await (await open('bd')).ask('GET', '/earlier-draft'));
  t.match(cases, [{ index: 0, original: caseOf('b'), draft: caseOf('b', 'I210'), savedAt: /Z$/ }]);
  t.equal(cases.length, 1);
  const reads = await stack.admin('GET', `/audit-events?sessionId=${expired.sessionId}&action=session.read`);
  t.equal(reads.body.items.length, 1, 'which is a read of the earlier session');

  t.same(await (await open('ad')).offer(), []);
  t.same(await (await open('b', { token: hospital.colleague })).offer(), []);
  t.same(await (await open('b', { at: await stack.addHospital() })).offer(), []);
  const elsewhere = spigesDocument(caseOf('b')).replace('0000000001', '0000000002');
  t.same(await (await open('b', { data: elsewhere })).offer(), []);
  t.equal((await (await open('b', { readOnly: true })).ask('GET', '/earlier-draft')).status, 403);
});

await t.test('each case gets its newest draft, until that is dismissed', async (t) => {
  const { open, abandon } = newStays();
  const first = await abandon('abc', { a: 'A01', b: 'B01', c: 'C01' });
  await abandon('ab', { b: 'B02' });
  await (await open('a')).save('a', 'A03');
  const session = await open('ba');
  t.same(await session.offer(), ['0 B02', '1 A01'], 'and none of a session that is still open');

  const single = await open('a');
  t.same(succeeded(await single.ask('POST', '/earlier-draft/dismiss')), { dismissed: 1 });
  t.same(await (await open('ac')).offer(), ['1 C01']);
  t.match((await first.ask('GET', '/data')).body.data, 'A01', 'its data stays');
});

await t.test('a draft is offered unless its owner discarded it', async (t) => {
  const endings = {
    'by its owner': [(session) => session.ask('POST', '/cancel'), []],
    'by a colleague': [(session) => session.ask('POST', '/cancel', {}, hospital.colleague), ['0 I210']],
    'by forceClose': [() => hospital.open({ source: 'DLL', forceClose: true }), ['0 I210']],
  };
  for (const [name, [cancel, expected]] of Object.entries(endings)) {
    const { open } = newStays();
    const session = await open('a', { source: 'DLL' });
    await session.save('a', 'I210');
    await cancel(session);
    t.same(await (await open('a')).offer(), expected, name);
    t.equal((await session.leftOver()).keptUntil !== null, expected.length > 0);
  }
});

await t.test("the user's own later result ends the offer for its stays; a colleague's does not", async (t) => {
  const { open, abandon } = newStays();
  await abandon('ab', { a: 'A01', b: 'B01' });
  succeeded(await (await open('b', { token: hospital.colleague })).ask('POST', '/complete'));
  const applied = await open('a');
  await applied.save('a', 'A02');
  succeeded(await applied.ask('POST', '/complete'));
  t.same(await (await open('ab')).offer(), ['1 B01']);
  t.same((await applied.leftOver()).cases, []);
});

await t.test('what a result from the HIS lacks is left over, however that result is laid out', async (t) => {
  const { caseOf, open } = newStays();
  const session = await open('ab');
  await session.save('a', 'A01');
  await session.save('b', 'B01');
  t.equal((await session.ask('GET', '/left-over')).status, 409);
  const data = spigesDocument(caseOf('b'), caseOf('a', 'A01')).replaceAll('/>', ' />');
  succeeded(await session.ask('POST', '/complete', { data }));
  t.same((await session.leftOver()).cases, [1]);
  t.same(await (await open('ab')).offer(), ['1 B01']);
  t.equal((await session.put('a', 'A02', { baseRevision: 1, late: true })).status, 409);
});

await t.test('a late save is kept for the offer, and revives nothing', async (t) => {
  const { open, abandon } = newStays();
  const session = await abandon('ab', { a: 'A01' });
  t.equal((await session.put('b', 'B01')).status, 410, 'only when it says that it is late');
  t.equal((await session.put('b', 'B01', { late: true })).status, 200);
  t.equal((await session.put('a', 'A02', { late: true })).status, 412, "and never over another tab's work");
  t.equal((await session.ask('GET', '')).body.status, 'EXPIRED');
  t.same(await (await open('ab')).offer(), ['0 A01', '1 B01']);
  const days = (Date.parse((await session.leftOver()).keptUntil) - Date.now()) / 86_400_000;
  t.equal(Math.round(days), 30);
});

await t.test('nothing is promised beyond the retention', async (t) => {
  const { abandon } = newStays(await stack.addHospital({ retentionDays: 0 }));
  t.same(await (await abandon('a', { a: 'A01' })).leftOver(), { cases: [0], keptUntil: null });
});
