import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import t from 'tap';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { SESSION, startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { workers: 0 });
const [slow, other] = [await stack.addHospital(), await stack.addHospital()];
const headers = { authorization: `Bearer ${slow.coder}`, 'content-type': 'application/json' };
// JSON writes each line end as two characters, so an answer is more than a socket's buffers take.
const sized = (chars) => spigesDocument(spigesCase('F-1')).padEnd(chars, '\n');
const bodyOf = (data, instanceId) => Buffer.from(JSON.stringify({ data, source: 'BROWSER', instanceId }));

/** Posts 1 MB at once and then 1 Mbit/s, until `finish` sends the rest. */
async function beginUpload(body, moreHeaders) {
  const outgoing = request(stack.url + SESSION, { method: 'POST', headers: { ...headers, ...moreHeaders } });
  const answered = once(outgoing, 'response');
  let sent = 0;
  function send(bytes) {
    sent += bytes;
    return new Promise((resolve) => outgoing.write(body.subarray(sent - bytes, sent), resolve));
  }
  await send(1_000_000);
  const trickle = setInterval(() => send(12_500), 100);
  await until('it has been under way for a while', () => sent > 1_050_000);
  return async function finish() {
    clearInterval(trickle);
    outgoing.end(body.subarray(sent));
    const [response] = await answered;
    return JSON.parse(await text(response));
  };
}

await t.test('a slow upload of unknown or great length holds up no hospital, not even its own', async (t) => {
  const data = sized(5_000_000);
  const padded = Buffer.concat([bodyOf(data, 'declared'), Buffer.alloc(20_000_000, ' ')]);
  const uploads = [
    await beginUpload(padded, { 'content-length': padded.length }),
    await beginUpload(bodyOf(data, 'chunked')),
  ];
  for (const hospital of [other, slow]) t.equal((await hospital.create({ data: sized(200_000) })).status, 201);
  for (const finish of uploads) {
    const { sessionId } = await finish();
    t.ok((await slow.call('GET', `/${sessionId}/data`)).body.data === data, 'and arrives whole');
  }
});

await t.test('stalled downloads hold up no other hospital, and are given up on', async (t) => {
  const { sessionId } = await slow.open({ data: sized(5_000_000) });
  const stalled = [];
  for (let count = 0; count < 7; count++) {
    const outgoing = request(`${stack.url}${SESSION}/${sessionId}/data`, { headers, agent: false }).end();
    t.teardown(() => void outgoing.destroy());
    stalled.push((await once(outgoing, 'response'))[0]);
  }
  let isAnswered = false;
  const waiting = slow.call('GET', `/${sessionId}/data`).finally(() => {
    isAnswered = true;
  });

  const created = await other.open({ data: sized(2_000_000) });
  t.equal((await other.call('GET', `/${created.sessionId}/data`)).status, 200);
  t.notOk(isAnswered, "while that hospital's own turn has not come");
  t.equal((await waiting).status, 200, 'which it does, though no client has let go');
  await t.rejects(text(stalled[0]), { code: 'ECONNRESET' });
});
