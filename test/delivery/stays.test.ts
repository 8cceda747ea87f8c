import t from 'tap';
import { generateKey, parseKeyRing } from '../../packages/shared/src/crypto/index.ts';
import { openDatabase, sessions } from '../../packages/shared/src/db/index.ts';
import { rotateKeys } from '../../packages/shared/src/rotation/index.ts';
import { holdsCase, stayKey } from '../../packages/shared/src/stays/index.ts';
import { spigesCase, spigesDocument } from '../support/documents.ts';
import { startStack } from '../support/stack.ts';
import { until } from '../support/until.ts';

const stack = await startStack(t, { workers: 0 });
const [hospital, other] = [await stack.addHospital(), await stack.addHospital()];
const documentOf = (...fallIds) => spigesDocument(...fallIds.map((fallId) => spigesCase(fallId)));
const open = async (data, at = hospital) => (await at.open({ data })).sessionId;
const rowsOf = (id) =>
  stack.sql(
    `select encode(stay, 'hex') as stay, ended_at::text, coded from session_stays where session_id = $1 order by stay`,
    [id],
  );
const staysOf = async (id) => (await rowsOf(id)).map(({ stay }) => stay);

async function withDatabase(work) {
  const db = openDatabase(stack.database.url, console);
  return work(db).finally(() => db.$client.end());
}

function holders(fallId, ring = stack.env.ENCRYPTION_KEYS) {
  return withDatabase(async (db) => {
    const condition = holdsCase(await stayKey(db, parseKeyRing(ring)), fallId, sessions.id);
    return (await db.select({ id: sessions.id }).from(sessions).where(condition)).map(({ id }) => id).sort();
  });
}

await t.test('a stay is its profile, ent_id, burnr and fall_id; a case is found by the last alone', async (t) => {
  const data = documentOf('A-1');
  const same = [await open(data), await open(documentOf('A-1', 'A-1'))];
  const different = [
    await open(data, other),
    await open(data.replace('01.01.01.01', '02')),
    await open(data.replace('0000000001', '0000000002')),
  ];
  const second = await open(documentOf('A-2', 'A-1'));
  t.same(await staysOf(same[1]), await staysOf(same[0]));
  t.equal(new Set((await Promise.all([same[0], ...different].map(staysOf))).flat()).size, 4);
  t.same(await holders('A-1'), [...same, ...different, second].sort());
  t.same(await holders('A-2'), [second]);
  t.same(await holders('A-'), []);
});

await t.test('a document with thousands of stays is applied', async (t) => {
  const id = await hospital.apply({ data: documentOf(...Array.from({ length: 8000 }, (_, n) => `M-${n}`)) });
  t.equal((await rowsOf(id)).filter(({ coded }) => coded).length, 8000);
});

await t.test('a worker records the stays of sessions that an earlier release made or ended', async (t) => {
  const made = await hospital.apply({ data: documentOf('B-1', 'B-2') });
  const ended = await hospital.apply({ data: documentOf('B-1') });
  const stillOpen = await open(documentOf('B-1'));
  const ids = [made, ended, stillOpen];
  const expected = await Promise.all(ids.map(rowsOf));
  await stack.sql('delete from session_stays where session_id = any($1)', [[made, stillOpen]]);
  await stack.sql('update sessions set stays_as_of = null where id = any($1)', [[made, stillOpen]]);
  await stack.sql('update session_stays set ended_at = null, coded = false where session_id = $1', [ended]);
  await stack.sql(`update sessions set stays_as_of = 'ACTIVE' where id = $1`, [ended]);

  const worker = await stack.startWorker();
  const unrecorded = () => stack.sql('select from sessions where stays_as_of is distinct from status');
  await until('all are recorded', async () => (await unrecorded()).length === 0);
  t.same(await Promise.all(ids.map(rowsOf)), expected);
  await worker.stop();
});

await t.test('the hashes outlast a change of keys', async (t) => {
  const before = await open(documentOf('C-1'));
  const newKey = generateKey();
  const keys = parseKeyRing(`${newKey},${stack.env.ENCRYPTION_KEYS}`);
  await withDatabase((db) => rotateKeys({ db, keys, onProgress() {} }));
  await stack.restartApi({ ENCRYPTION_KEYS: newKey });
  const after = await open(documentOf('C-1'));
  t.same(await staysOf(after), await staysOf(before));
  t.same(await holders('C-1', newKey), [before, after].sort());
});
