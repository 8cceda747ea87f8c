import { DrizzleQueryError } from 'drizzle-orm';
import pg from 'pg';
import { PlainError } from '../logging/index.ts';

// SQLSTATE classes: connection, resources, shutdown or timeout; a primary that became a standby; the server's own
// limits on transactions and locks; and a login that has been withdrawn.
const UNAVAILABLE_STATES = /^(08|53|57|25006|25P03|25P04|55P03|28)/;
// pg reports a lost or missing connection by message alone.
const UNAVAILABLE_MESSAGES =
  /^(Connection terminated|timeout (exceeded|expired)|Query read timeout|Client .* not queryable)/;
const NETWORK_CODES = /^(ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)/;

export class ReadOnlyError extends PlainError {
  constructor() {
    super('it is read-only, as a standby is');
  }
}

/** No host of the URL takes writes. `errors` holds each one's failure, and the message says them in words. */
export class NoPrimaryError extends PlainError {
  readonly errors: unknown[];
  constructor(message: string, errors: unknown[]) {
    super(message);
    this.errors = errors;
  }
}

/** Whether the database cannot serve just now, as opposed to our having asked it something wrong. */
export function isUnavailable(thrown: unknown): boolean {
  const error = unwrap(thrown);
  if (error instanceof NoPrimaryError || error instanceof ReadOnlyError) return true;
  if (error instanceof pg.DatabaseError) return UNAVAILABLE_STATES.test(error.code ?? '');
  if (!(error instanceof Error)) return false;
  return NETWORK_CODES.test((error as NodeJS.ErrnoException).code ?? '') || UNAVAILABLE_MESSAGES.test(error.message);
}

/** Why an unavailable database is so, in words that anyone may be told. */
export function whyUnavailable(thrown: unknown): string {
  const error = unwrap(thrown);
  const causes = error instanceof NoPrimaryError ? error.errors : [error];
  const isReadOnly = causes.some((cause) => cause instanceof ReadOnlyError || stateOf(cause) === '25006');
  return isReadOnly ? 'The database is read-only.' : 'The database cannot be reached.';
}

/** The SQLSTATE, if it was the server that refused. */
export function stateOf(thrown: unknown): string | undefined {
  const error = unwrap(thrown);
  return error instanceof pg.DatabaseError ? error.code : undefined;
}

/** Why a connection failed, and what mends it. Such errors are about no statement, so they quote no data. */
export function explainRefusal(error: unknown): string {
  const { message, code = '' } = unwrap(error) as NodeJS.ErrnoException;
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') {
    return 'its certificate is for another name; use that name, or sslmode=verify-ca';
  }
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET)/.test(code)) {
    return `its certificate is not from a CA that we trust (${message}); name the CA's file with sslrootcert=`;
  }
  if (/does not support SSL/.test(message)) return 'it offers no TLS, which sslmode demands';
  if (/unsupported startup parameter/.test(message)) return `the pooler says "${message}"; take that out of the URL`;
  if (/password must be a string/.test(message)) return 'it asks for a password, and the URL has none';
  return message || code || 'no reason given';
}

function unwrap(thrown: unknown): unknown {
  return thrown instanceof DrizzleQueryError ? thrown.cause : thrown;
}
