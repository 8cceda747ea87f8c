import type pg from 'pg';
import { isUnavailable, ReadOnlyError } from './errors.ts';

export type SessionSettings = Record<string, string>;

/** What the code relies on, whatever the server, the role or the URL has set. */
const RELIED_ON: SessionSettings = {
  // Each statement must see what was committed before it began: locks are taken first, and looked behind after.
  default_transaction_isolation: 'read committed',
  // pg reads dates in this style only, and a day of retention must have 24 hours.
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  standard_conforming_strings: 'on',
};

const BEGINS = /^\s*begin\s*;?\s*$/i;

/** Throws unless the server takes writes. */
export async function inspectServer(client: pg.ClientBase): Promise<{ behindPooler: boolean; durable: boolean }> {
  const { rows } = await client.query(
    `select pg_backend_pid() as pid, current_setting('transaction_read_only') as read_only,
            current_setting('synchronous_commit') as synchronous_commit`,
  );
  if (rows[0].read_only === 'on') throw new ReadOnlyError();
  // A pooler cannot know which backend will serve, so it greets its client with a process id of its own making.
  const behindPooler = rows[0].pid !== (client as pg.ClientBase & { processID: number }).processID;
  return { behindPooler, durable: rows[0].synchronous_commit !== 'off' };
}

/** Makes a new connection behave as the code expects. A pooler would refuse these settings in the greeting. */
export async function prepareSession(client: pg.Client, own: SessionSettings): Promise<{ behindPooler: boolean }> {
  const { behindPooler, durable } = await inspectServer(client);
  const settings = Object.entries({ ...RELIED_ON, ...(!durable && { synchronous_commit: 'on' }), ...own });
  const set = (scope: string): string =>
    settings.map(([name, value]) => `set ${scope} ${name} = ${client.escapeLiteral(value)}`).join('; ');

  if (behindPooler) keepNoState(client, `begin isolation level read committed; ${set('local')}`);
  else await client.query(set('session'));
  return { behindPooler };
}

/**
 * Behind a pooler, the next transaction runs on another backend, and ours goes to a stranger. So every statement runs
 * in a transaction that brings its own settings, and none is prepared under a name.
 */
function keepNoState(client: pg.Client, begin: string): void {
  const send: (query: string | pg.QueryConfig, values?: unknown[]) => Promise<pg.QueryResult> =
    client.query.bind(client);

  async function run(query: string | pg.QueryConfig, values?: unknown[]): Promise<pg.QueryResult> {
    const unnamed = typeof query === 'string' ? { text: query } : { ...query, name: undefined };
    if (client.getTransactionStatus() !== 'I') return send(unnamed, values);
    if (BEGINS.test(unnamed.text)) return send(begin);
    try {
      await send(begin);
      const result = await send(unnamed, values);
      await send('commit');
      return result;
    } catch (error) {
      if (isUnavailable(error)) void client.end();
      else await send('rollback').catch(() => client.end());
      throw error;
    }
  }

  // The pool calls with a callback; all others take the promise.
  client.query = ((query: string, values?: unknown[], done?: (error: unknown, result?: pg.QueryResult) => void) =>
    done ? void run(query, values).then((result) => done(undefined, result), done) : run(query, values)) as never;
}
