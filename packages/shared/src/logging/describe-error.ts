/** An error whose message we wrote ourselves from safe parts, so it may be logged and shown. */
export class PlainError extends Error {}

export interface ErrorDescription {
  type: string;
  message?: string;
  code?: string;
  constraint?: string;
  frames?: string[];
  cause?: ErrorDescription;
}

// PostgreSQL's words for these name objects and settings, never a value: connections, logins, grants, a missing table
// or column, a read-only server, resources, locks and shutdown.
const HARMLESS_STATES = /^(0800.|28...|3D000|42501|42P01|42703|25006|25P0[34]|53...|55P03|57...)$/;
// The driver's own, which have no code.
const HARMLESS_MESSAGES =
  /^(Connection terminated( unexpectedly| due to connection timeout)?|timeout exceeded when trying to connect|Query read timeout)$/;

/**
 * What may be logged of an error. Libraries put bound values, claims and snippets of input into
 * messages, stacks and properties, so this copies only what is known to be harmless.
 */
export function describeError(error: unknown, depth = 0): ErrorDescription {
  if (!(error instanceof Error)) return { type: typeof error };
  const { code, constraint, syscall } = error as { code?: unknown; constraint?: unknown; syscall?: unknown };
  const isHarmless = 'severity' in error ? HARMLESS_STATES.test(String(code)) : HARMLESS_MESSAGES.test(error.message);
  return {
    type: error.constructor.name,
    message: error instanceof PlainError || syscall || isHarmless ? error.message : undefined,
    code: typeof code === 'string' ? code : undefined,
    constraint: typeof constraint === 'string' ? constraint : undefined,
    frames: framesOf(error),
    cause: error.cause && depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}

function framesOf({ stack = '', message }: Error): string[] {
  // The message is cut out first, because one of its own lines could look like a frame.
  return stack
    .replace(message, '')
    .split('\n')
    .filter((line) => /^ {4}at .*(:\d+:\d+\)?)$/.test(line))
    .slice(0, 8)
    .map((line) => line.trim());
}
