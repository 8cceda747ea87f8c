import t from 'tap';
import { batched, openDatabase, overBatch, statement } from '../../packages/shared/src/db/index.ts';
import { startDatabase } from '../support/servers.ts';

const database = await startDatabase();
const db = openDatabase(database.url, console);
t.teardown(() => db.$client.end().then(() => database.stop()));

const echo = batched(
  statement(
    'echo',
    overBatch(
      { number: 'int', text: 'text', bytes: 'bytea', lock: 'int' },
      `select turn, 60 / :number as share, :text, :bytes, pg_advisory_xact_lock(:lock), (select count(*)::int from batch) as size
       from batch where :number <> 7`,
    ),
  ),
);
const together = (items) => Promise.all(items.map((item) => echo(db, item, 'one').catch(({ code }) => code)));

await t.test('calls that come together share a statement, and each gets its own row', async (t) => {
  const items = [
    { number: 1, text: 'NULL', bytes: Buffer.of(0, 92, 255) },
    { number: 7 },
    { number: 2, text: '{"a",\\b} é', bytes: new Uint8Array(0) },
    { number: 3 },
  ];
  t.same(
    (await together(items)).map((row) => row && [row.share, row.text, row.bytes?.toString('hex'), row.size]),
    [[60, 'NULL', '005cff', 4], undefined, [30, '{"a",\\b} é', '', 4], [20, null, undefined, 4]],
  );
});

await t.test('a large value goes alone, and a long line goes in parts', async (t) => {
  const rows = await together([{ number: 1, bytes: Buffer.alloc(100_000) }, ...Array(60).fill({ number: 2 })]);
  t.same([...new Set(rows.map(({ size }) => size))], [1, 50, 10]);
});

await t.test('an item that the database refuses fails alone', async (t) => {
  t.match(await together([{ number: 1 }, { number: 0 }, { number: 2 }]), [{ share: 60 }, '22012', { share: 30 }]);
});

await t.test('a statement that waits for a lock does not keep later calls waiting', async (t) => {
  const holder = await db.$client.connect();
  await holder.query('select pg_advisory_lock(1)');
  const stuck = together([{ number: 1, lock: 1 }]);
  await new Promise(setImmediate);
  t.match(await together([{ number: 2 }]), [{ share: 30 }]);
  holder.release(true);
  t.match(await stuck, [{ share: 60 }]);
});
