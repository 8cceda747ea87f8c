import { sql } from 'drizzle-orm';
import t from 'tap';
import { startDatabase } from '../../../test/support/servers.ts';
import { isUnavailable, openDatabase, statement, transaction } from '../src/db/index.ts';
import { describeError } from '../src/logging/index.ts';

const server = await startDatabase();
const db = openDatabase(server.url, { warn() {} }, { poolSize: 2 });
t.teardown(() => db.$client.end().then(server.stop));

await t.test("the bound values in drizzle's and pg's errors are not logged", async (t) => {
  const error = await db.execute(sql`select ${'MARKER\n    at MARKER (x:1:1)'}::int`).catch((thrown) => thrown);
  for (const leaky of [error.message, error.stack, error.cause.message]) t.match(leaky, 'MARKER');
  t.notMatch(JSON.stringify(describeError(error)), 'MARKER');
  t.match(describeError(error), { cause: { code: '22P02' }, frames: [/^at /] });
  t.notOk(isUnavailable(error));
});

await t.test('a failed BEGIN returns its connection to the pool', async (t) => {
  for (let round = 0; round < 4; round++) {
    await db.execute(sql`select 1`);
    db.$client.once('acquire', (client) => client.connection.stream.destroy());
    t.ok(isUnavailable(await transaction(db, async () => t.fail('began')).catch((error) => error)));
  }
  t.equal(db.$client.totalCount, db.$client.idleCount);
});

await t.test('a statement binds by name, and leaves casts alone', async (t) => {
  const select = statement('by-name', `select :b::int - :a::int + :b as result, :absent::text as absent`);
  t.same(await select(db, { a: 1, b: 10 }), [{ result: 19, absent: null }]);
});
