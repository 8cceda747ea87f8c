import { DrizzleQueryError } from 'drizzle-orm';
import pg from 'pg';

// SQLSTATE classes: connection, resources, shutdown or timeout; and a primary that became a standby.
const UNAVAILABLE_STATES = /^(08|53|57|25006|25P03)/;
// pg reports a lost or missing connection by message alone.
const UNAVAILABLE_MESSAGES = /^(Connection terminated|timeout exceeded|Query read timeout|Client .* not queryable)/;
const NETWORK_CODES = /^(ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)/;

/** Whether the database cannot serve just now, as opposed to our having asked it something wrong. */
export function isUnavailable(thrown: unknown): boolean {
  const error = thrown instanceof DrizzleQueryError ? thrown.cause : thrown;
  if (error instanceof pg.DatabaseError) return UNAVAILABLE_STATES.test(error.code ?? '');
  if (!(error instanceof Error)) return false;
  return NETWORK_CODES.test((error as NodeJS.ErrnoException).code ?? '') || UNAVAILABLE_MESSAGES.test(error.message);
}
