import { registerHooks } from 'node:module';
import pg from 'pg';
import t from 'tap';
import { declaredStatements } from './declared-types.ts';
import { recorded } from './record-statements.ts';

const RECORDER = import.meta.resolve('./record-statements.ts');
registerHooks({
  resolve(specifier, context, next) {
    const resolved = next(specifier, context);
    return resolved.url.endsWith('/src/db/statement.ts') ? { ...resolved, url: RECORDER } : resolved;
  },
});

// Imported late, so that they get the recorder.
const { migrate } = await import('../../packages/shared/src/db/index.ts');
const { startDatabase } = await import('../support/servers.ts');
const declared = declaredStatements();
for (const { file } of declared) await import(file);

const database = await startDatabase();
await migrate(database.url);
const client = new pg.Client(database.url);
await client.connect();
t.teardown(() => client.end().then(() => database.stop()));

/** What pg makes of a column. It hands bigint and numeric over as text. */
const KINDS = {
  string: ['text', 'character varying', 'uuid', 'bigint', 'numeric'],
  number: ['smallint', 'integer', 'real', 'double precision'],
  boolean: ['boolean'],
  Date: ['timestamp with time zone'],
  Buffer: ['bytea'],
};
const { rows: types } = await client.query('select oid::int, format_type(oid, null) as name from pg_type');

function holds(kind, columnType) {
  if (/^jsonb?$/.test(columnType)) return !/Date|Buffer/.test(kind);
  if (kind.endsWith('[]')) return columnType.endsWith('[]') && holds(kind.slice(0, -2), columnType.slice(0, -2));
  return KINDS[kind]?.includes(columnType) ?? false;
}

/** Has PostgreSQL parse the SQL and describe its columns, without running it. */
function describe(text) {
  return new Promise((resolve, reject) => {
    const columns = {};
    client.query({
      submit(connection) {
        connection.parse({ text });
        connection.describe({ type: 'S' });
        connection.sync();
      },
      handleRowDescription({ fields }) {
        for (const { name, dataTypeID } of fields) columns[name] = types.find(({ oid }) => oid === dataTypeID).name;
      },
      handleError: reject,
      handleReadyForQuery: () => resolve(columns),
    });
  });
}

async function faultsOf({ run }, { parameters, row }) {
  const faults = [];
  const spy = new Proxy({}, { get: (_, name) => void (name in parameters || faults.push(`no parameter ${name}`)) });
  let sql = '';
  const query = async ({ text }) => {
    sql = text;
    return { rows: [] };
  };
  await run({ $client: { query } }, spy);
  const columns = await describe(sql);
  for (const [field, kind] of Object.entries(row)) {
    if (!columns[field]) faults.push(`no column ${field}`);
    else if (!holds(kind, columns[field])) faults.push(`${field} is ${columns[field]}, not ${kind}`);
  }
  return faults;
}

t.test('every statement fits the migrated schema, and its declared types', async (t) => {
  t.ok(declared.length >= 30, `${declared.length} were found`);
  for (const declaration of declared) {
    const made = recorded.filter(({ place }) => place === declaration.place);
    t.ok(made.length > 0, `${declaration.place} is made when its module loads`);
    for (const one of made) t.strictSame(await faultsOf(one, declaration).catch(String), [], one.name);
  }
});

t.test('no two statements share a name, which a connection would refuse', async (t) => {
  const names = recorded.map(({ name }) => name);
  t.strictSame(names, [...new Set(names)]);
});
