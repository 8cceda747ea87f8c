import { hash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { call, startStack, succeeded } from '../support/stack.ts';

const stack = await startStack(t);
const hospital = await stack.addHospital();
const coded = (code) => spigesDocument(spigesCase('F-1', code));
const edited = coded('I210');
const large = edited.padEnd(300_000);
const sha256 = (text) => hash('sha256', text);

async function open() {
  const { sessionId } = await hospital.open();
  const ask = (method, path, body) => hospital.call(method, `/${sessionId}${path}`, body);
  return {
    ask,
    complete: (body, query = '') => ask('POST', `/complete${query}`, body),
    save: async (code) =>
      succeeded(await ask('PUT', '/draft/cases/0', { xml: spigesCase('F-1', code), baseRevision: 0 })),
    delivered: async () => (await hospital.receiver.first(sessionId)).event.result_data,
  };
}

await t.test("field names match in any letter case on the hospitals' routes", async (t) => {
  for (const [body, expected] of [
    [{ Data: edited }, edited],
    [{ DATA: large }, large],
    [{ data: null, Data: edited }, edited],
    [{ data: edited, Data: null }, edited],
    [{ data: large, Data: large }, large],
  ]) {
    const session = await open();
    t.equal((await session.complete(body)).status, 200);
    t.ok((await session.delivered()) === expected);
  }

  const request = { Data: edited, Format: 'SpiGes', Source: 'Api', InstanceID: 'pascal', ReadOnly: true };
  const { sessionId } = succeeded(await hospital.call('POST', '', request));
  t.hasStrict((await hospital.call('GET', `/${sessionId}`)).body, { instanceId: 'pascal', readOnly: true });
  succeeded(await hospital.create({ source: 'DLL' }));
  t.equal((await hospital.create({ source: 'DLL', forceclose: true })).status, 201);

  const coding = (path, options) => call(`${stack.url}/api/v1/coding${path}`, { token: hospital.coder, ...options });
  t.equal((await coding('/check', { method: 'POST', body: { Data: edited } })).status, 200);
  t.equal((await coding('/catalogues/icd/codes?Q=K35')).status, 200);
  t.equal((await (await open()).complete({ DraftRevision: 7 })).status, 412);
});

await t.test('two spellings of one field that disagree are refused', async (t) => {
  const refusal = (field) => ({ status: 400, body: { details: [{ field, message: /given twice/ }] } });
  t.match(await hospital.create({ readOnly: false, ReadOnly: true }), refusal('readOnly'));
  t.match(await (await open()).complete({ data: coded('J13'), Data: edited }), refusal('data'));
});

await t.test('a document anywhere but in data is refused, and the session stays open', async (t) => {
  const session = await open();
  const base64 = (bytes) => Buffer.from(bytes).toString('base64');
  const strays = {
    result_data: edited,
    xml: large,
    large,
    nested: { result: [{ data: edited }] },
    oneCase: spigesCase('F-1', 'I210'),
    prefixed: '<s:Unternehmen xmlns:s="x"/>',
    escaped: edited.replaceAll('<', '&lt;'),
    urlEncoded: encodeURIComponent(edited),
    twiceEncoded: JSON.stringify({ data: edited }).replaceAll('<', '\\u003C'),
    base64: base64(edited),
    utf16: base64(Buffer.from(edited, 'utf16le')),
    gzip: base64(gzipSync(edited)),
    bytes: [...Buffer.from(edited)],
    asJson: { Unternehmen: { Standort: {} } },
  };
  for (const [field, value] of Object.entries(strays)) {
    t.match(await session.complete({ [field]: value }), { status: 400, body: { details: [{ field }] } }, field);
  }
  for (const answer of [
    await session.complete({ data: coded('K358'), result: edited }),
    await session.complete({ [edited]: '' }),
    await session.complete({}, `?data=${encodeURIComponent(edited)}`),
    await session.complete(edited),
    await session.complete([edited]),
  ]) {
    t.equal(answer.status, 400);
    t.notMatch(JSON.stringify(answer.body), 'I210');
  }

  const harmless = {
    comment: 'age < 18, <b>Fall</b> checked',
    user: { id: sha256(''), ids: [60, 1] },
    format: 'spiges',
  };
  t.equal((await session.complete(harmless)).status, 200, 'other unknown fields are still ignored');
});

await t.test('a draft that the result lacks is never answered with 200', async (t) => {
  const session = await open();
  await session.save('E780');
  succeeded(await session.complete({ data: edited }));
  for (const body of [{}, { draftRevision: 1 }, { resultSha256: sha256(coded('E780')) }, { data: coded('E780') }]) {
    t.match(await session.complete(body), { status: 409, body: { error: 'SESSION_CLOSED', status: 'COMPLETED' } });
  }
  for (const body of [{ data: edited }, { resultSha256: sha256(edited) }]) {
    t.equal((await session.complete(body)).status, 200);
  }

  const untouched = await open();
  succeeded(await untouched.complete({ data: edited }));
  t.equal((await untouched.complete({ draftRevision: 0 })).status, 409, 'nor is an original that was not sent');
});

await t.test('a HIS that completes with the draft has sent the draft', async (t) => {
  const session = await open();
  await session.save('E780');
  succeeded(await session.complete({ data: coded('E780') }));
  for (const body of [{}, { draftRevision: 1 }]) t.equal((await session.complete(body)).status, 200);
});

await t.test('with resultSha256, Apply sends that content or nothing', async (t) => {
  const session = await open();
  await session.save('E780');
  t.equal((await session.complete({ draftRevision: 1, resultSha256: sha256(edited) })).status, 412);
  t.equal((await session.complete({ data: edited, resultSha256: sha256('') })).status, 400);
  t.equal((await session.complete({ resultSha256: sha256(coded('E780')).toUpperCase() })).status, 200);
  t.equal(await session.delivered(), coded('E780'));
});
