import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import t from 'tap';
import { generateKey, parseKeyRing } from '../../packages/shared/src/crypto/index.ts';
import { openDatabase } from '../../packages/shared/src/db/index.ts';
import { checkKeys } from '../../packages/shared/src/rotation/index.ts';
import { CASEBRIDGE, run } from '../sandbox/support/command.ts';
import { spigesDocument } from '../support/documents.ts';
import { startStack } from '../support/stack.ts';
import { refusalOf } from './support/programs.ts';

const keyCalled = (id) => `${id}:${randomBytes(32).toString('base64')}`;
const [original, regenerated] = [keyCalled('k1'), keyCalled('k1')];
const asOld = original.replace('k1', 'k1~old');

const stack = await startStack(t, { workers: 0, env: { ENCRYPTION_KEYS: original } });
const db = openDatabase(stack.database.url, console);
stack.own({ stop: () => db.$client.end() });
const hospital = await stack.addHospital({ webhookUrl: null });
const check = (ring) => checkKeys({ db, keys: parseKeyRing(ring) });
const keys = (command, ENCRYPTION_KEYS) =>
  run([...CASEBRIDGE, 'keys', command], { env: { ...stack.env, ENCRYPTION_KEYS } });
const read = async ({ sessionId }) => (await hospital.call('GET', `/${sessionId}/data`)).body.data;
const forgetFingerprints = () => stack.sql('delete from known_keys');
const older = await hospital.open();
let newer = older;

await t.test('a regenerated key is refused at start, wherever it stands in the ring', async (t) => {
  for (const line of await Promise.all([
    refusalOf(stack.spawn('api', { ENCRYPTION_KEYS: regenerated })),
    refusalOf(stack.spawn('worker', { ENCRYPTION_KEYS: `${generateKey()},${regenerated}` })),
  ])) {
    t.match(line, /The key "k1" of ENCRYPTION_KEYS is not the one that this database knows/);
    t.notMatch(line, regenerated.slice(3));
  }
  t.match(await keys('rotate', regenerated), { code: 1, stderr: /is not the one/ });
});

await t.test('so it is by a database from before the fingerprints, and under a new id', async (t) => {
  await forgetFingerprints();
  await t.rejects(check(regenerated), /is not the one/);
  t.equal(await check(original), undefined);
  t.match(await refusalOf(stack.spawn('api', { ENCRYPTION_KEYS: generateKey() })), /lacks the key "k1"/);
});

await t.test('of processes that start at once with different keys under a new id, one is let in', async (t) => {
  const results = await Promise.allSettled([1, 2, 3, 4].map(() => check(`${original},${keyCalled('k9')}`)));
  t.equal(results.filter(({ status }) => status === 'fulfilled').length, 1);
});

await t.test('two keys under one id are found out, and both can be named', async (t) => {
  await stack.restartApi({ ENCRYPTION_KEYS: `${regenerated},${asOld}` });
  newer = await hospital.open();
  await t.rejects(check(regenerated), /opens only some .* "k1~old:/, 'when one of the two is dropped too early');
  await forgetFingerprints();
  await t.rejects(check(original), /opens only some/, 'after an upgrade');
  t.same([await read(older), await read(newer)], [spigesDocument(), spigesDocument()]);
  t.match(await keys('rotate', `${regenerated},${asOld}`), { code: 1, stderr: /Put a key with a new id first/ });
});

const fresh = generateKey();

await t.test('rotation skips and lists what it cannot open, and finishes once it has the key', async (t) => {
  const { code, stdout, stderr } = await keys('rotate', `${fresh},${regenerated}`);
  t.equal(code, 1);
  t.match(stdout, `skipped document/${older.sessionId}/original: `);
  t.notMatch(stdout, newer.sessionId);
  t.match(stderr, /Rows changed: 2\. Skipped, since they do not open: 4\./);

  t.match(await keys('rotate', `${fresh},${regenerated},${asOld}`), { code: 0, stdout: /Rows changed: 4\./ });
  const ENCRYPTION_KEYS_FILE = join(t.testdir({ ring: `${fresh}\r\n${generateKey()}\n` }), 'ring');
  await stack.restartApi({ ENCRYPTION_KEYS: '', ENCRYPTION_KEYS_FILE });
  t.same([await read(older), await read(newer)], [spigesDocument(), spigesDocument()]);
});

await t.test('after a key is given up as lost, the hospital can be registered again and work', async (t) => {
  const last = generateKey();
  t.match(await keys('accept', last), { code: 0, stdout: new RegExp(`Given up: .*${fresh.split(':')[0]}`) });
  await stack.restartApi({ ENCRYPTION_KEYS: last });
  await stack.startWorker({ ENCRYPTION_KEYS: last });
  t.equal((await stack.admin('DELETE', `/integration-profiles/${hospital.id}`)).status, 204);
  const again = await stack.addHospital({}, { realm: hospital.realm });
  t.match(await stack.delivery(await again.apply(), 'DELIVERED'), { attempts: 1 });
});
