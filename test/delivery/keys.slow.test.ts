import t from 'tap';
import { generateKey, parseKeyRing } from '../../packages/shared/src/crypto/index.ts';
import { openDatabase } from '../../packages/shared/src/db/index.ts';
import { rotateKeys } from '../../packages/shared/src/rotation/index.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t);
const hospital = await stack.addHospital();
const db = openDatabase(stack.database.url, console);
stack.own({ stop: () => db.$client.end() });
const [oldKey, newKey] = [stack.env.ENCRYPTION_KEYS, generateKey()];
const bothKeys = `${newKey},${oldKey}`;

hospital.receiver.usual = (response) => response.end('thanks');
const delivered = await Promise.all(Array.from({ length: 40 }, () => hospital.apply()));
await Promise.all(delivered.map((id) => stack.delivery(id, 'DELIVERED')));
const drafted = await hospital.open();
const pageToken = await hospital.pageToken(drafted);
await hospital.call('PUT', `/${drafted.sessionId}/draft/cases/0`, { xml: spigesCase('F-1', 'I210'), baseRevision: 0 });
await stack.workers[0].stop();
const waiting = await hospital.apply();

await t.test('a missing key is named, and leaves the delivery pending with its retries', async (t) => {
  await stack.startWorker({ ENCRYPTION_KEYS: newKey });
  const held = await until('it is held', async () => {
    const delivery = await stack.delivery(waiting, 'PENDING');
    return delivery.heldBecause && delivery;
  });
  t.match(held, { attempts: 0, heldBecause: `ENCRYPTION_KEYS lacks the key "${oldKey.split(':')[0]}"` });
  await t.rejects(rotateKeys({ db, keys: parseKeyRing(newKey), onProgress() {} }), /lacks the key/);
});

await t.test(
  'rotation runs beside traffic, resumes after an interruption, and makes the old key needless',
  async (t) => {
    await stack.restartApi({ ENCRYPTION_KEYS: bothKeys });
    t.equal(
      (await hospital.call('GET', `/${drafted.sessionId}`, undefined, { token: pageToken })).status,
      200,
      'open pages go on',
    );

    const keys = parseKeyRing(bothKeys);
    const progress = [];
    function interrupt({ table, finished }) {
      if (table === 'documents' && !finished) throw new Error('interrupted');
    }
    await t.rejects(rotateKeys({ db, keys, onProgress: interrupt }), /interrupted/);
    const [, during] = await Promise.all([
      rotateKeys({ db, keys, onProgress: (step) => progress.push(step) }),
      hospital.apply(),
    ]);
    const rotated = (name) => progress.findLast(({ table }) => table === name).rotated;
    t.same([rotated('sessions'), rotated('documents'), rotated('delivery_attempts')], [0, 41 * 3 + 1 - 100, 40]);
    t.equal(await rotateKeys({ db, keys, onProgress() {} }), 0);

    await stack.restartApi({ ENCRYPTION_KEYS: newKey });
    for (const id of [waiting, during])
      t.match(await stack.delivery(id, 'DELIVERED'), { attempts: 1, heldBecause: null });
    t.equal((await stack.delivery(delivered[0], 'DELIVERED')).attemptLog[0].reply, 'thanks');
    await hospital.call('POST', `/${drafted.sessionId}/complete`);
    t.equal(
      (await hospital.receiver.first(drafted.sessionId)).event.result_data,
      spigesDocument(spigesCase('F-1', 'I210')),
    );
  },
);
