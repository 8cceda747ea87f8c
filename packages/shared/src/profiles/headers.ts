import { z } from 'zod';

const NAME = /^[A-Za-z0-9][\w.-]{0,99}$/;
// These frame the message, or tell the receiver of a repeat.
const OURS =
  /^(host|connection|keep-alive|upgrade|expect|te|trailer|transfer-encoding|content-(length|encoding)|proxy-.*|idempotency-key)$/i;
const MAX_HEADERS = 20;

export const headerName = z
  .string()
  .regex(NAME, 'must be the name of a header')
  .refine((name) => !OURS.test(name), 'is a header that cannot be set');

const headerValue = z
  .string()
  .max(8000)
  .regex(/^[!-~]([ -~]*[!-~])?$/, 'must be printable ASCII on one line, without white space at its ends');

export const headers = z.record(z.string(), headerValue).superRefine((given, context) => {
  const names = Object.keys(given);
  if (names.length > MAX_HEADERS) return context.addIssue(`must be at most ${MAX_HEADERS} headers`);
  for (const name of names) {
    const isRepeated = names.filter((other) => other.toLowerCase() === name.toLowerCase()).length > 1;
    const problem = isRepeated ? 'is given twice' : headerName.safeParse(name).error?.issues[0]?.message;
    // A name that is none may be a whole header line, with its secret.
    if (problem) context.addIssue(`${NAME.test(name) ? name : 'each key'} ${problem}`);
  }
});
