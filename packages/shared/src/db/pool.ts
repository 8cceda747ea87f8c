import pg from 'pg';
import type { Logger } from '../logging/index.ts';
import { type Server, serversOf } from './address.ts';
import { explainRefusal, NoPrimaryError, stateOf } from './errors.ts';
import { inspectServer, prepareSession, type SessionSettings } from './session.ts';

type Log = Pick<Logger, 'warn'>;
type Connected = (error: Error | undefined, client: pg.PoolClient | undefined, release: () => void) => void;

interface PoolConfig extends pg.PoolConfig {
  connectionString: string;
  settings?: SessionSettings;
}

const CONNECT_TIMEOUT_MS = 5000;
/** So that no firewall forgets an idle connection, and one whose server has vanished is noticed before it is needed. */
const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

/** A pool on whichever host of the URL takes writes. When a connection fails, it looks for that host again. */
export class Pool extends pg.Pool {
  /** Known once a connection has been made. */
  behindPooler = false;
  readonly #servers: Server[];
  readonly #log: Log;
  readonly #clients = new Set<pg.Client>();
  #current?: Server;
  #search?: Promise<void>;

  constructor({ connectionString, settings = {}, ...config }: PoolConfig, log: Log) {
    super({ application_name: 'casebridge', connectionTimeoutMillis: CONNECT_TIMEOUT_MS, ...KEEP_ALIVE, ...config });
    this.#servers = serversOf(connectionString);
    this.#log = log;
    this.options.onConnect = (client) => this.#adopt(client as pg.Client, settings);
    this.on('error', () => {});
  }

  override connect(): Promise<pg.PoolClient>;
  override connect(callback: Connected): void;
  override connect(callback?: Connected): Promise<pg.PoolClient> | undefined {
    const connecting = this.#connect();
    if (!callback) return connecting;
    connecting.then(
      (client) => callback(undefined, client, client.release),
      (error) => callback(error, undefined, () => {}),
    );
  }

  async #connect(): Promise<pg.PoolClient> {
    if (!this.#current) await this.#findPrimary();
    const tried = this.options.connectionString;
    try {
      return await super.connect();
    } catch (error) {
      if (this.ending) throw error;
      if (this.options.connectionString === tried) await this.#findPrimary();
      if (this.options.connectionString === tried) throw error;
      return super.connect();
    }
  }

  async #adopt(client: pg.Client, settings: SessionSettings): Promise<void> {
    // The pool listens on idle clients only. Without a listener of its own, a checked-out client
    // that loses its server takes the process down.
    client.on('error', (err) => this.#log.warn({ err }, 'database connection lost'));
    this.#clients.add(client);
    client.once('end', () => this.#clients.delete(client));
    ({ behindPooler: this.behindPooler } = await prepareSession(client, settings));
  }

  /** One search at a time serves all who wait. */
  #findPrimary(): Promise<void> {
    this.#search ??= this.#choose().finally(() => {
      this.#search = undefined;
    });
    return this.#search;
  }

  /** All hosts are asked at once, and judged in order, so that every process makes the same choice. */
  async #choose(): Promise<void> {
    const probes = this.#servers.map((server) => probe(server, this.options.connectionTimeoutMillis));
    const errors: unknown[] = [];
    for (const [index, server] of this.#servers.entries()) {
      const answer = await probes[index];
      if (typeof answer === 'string') return this.#follow(server, answer);
      errors.push(answer);
    }
    const named = this.#servers.length > 1;
    const reasons = this.#servers.map(({ name }, index) => (named ? `${name}: ` : '') + explainRefusal(errors[index]));
    throw new NoPrimaryError(reasons.join('; '), errors);
  }

  #follow(server: Server, url: string): void {
    if (this.#current && this.#current !== server) {
      this.#log.warn({ from: this.#current.name, to: server.name }, 'the database has failed over');
      // A host that has vanished closes nothing, and its connections would fill the pool until each timed out.
      for (const client of this.#clients) client.connection.stream.destroy();
    }
    this.#current = server;
    this.options.connectionString = url;
  }
}

/** The URL by which the server takes writes, or why there is none. */
async function probe({ urls }: Server, timeoutMs?: number): Promise<string | Error | undefined> {
  let failure: Error | undefined;
  for (const connectionString of urls) {
    let client: pg.Client | undefined;
    try {
      client = new pg.Client({ connectionString, connectionTimeoutMillis: timeoutMs, query_timeout: timeoutMs });
      // The query in progress reports the failure.
      client.on('error', () => {});
      await inspectServer(await client.connect());
      return connectionString;
    } catch (error) {
      const lacksTls = /does not support SSL/.test((error as Error).message);
      if (!lacksTls || !failure) failure = error as Error;
      // pg_hba.conf and PgBouncer refuse like this a connection that has TLS, or lacks it, against their rules.
      if (!lacksTls && stateOf(error) !== '28000' && !/SSL required/.test(failure.message)) break;
    } finally {
      void client?.end();
    }
  }
  return failure;
}
