import { z } from 'zod';
import { LARGE_BYTES } from '../offload/job.ts';
import { isText, packText, type Text } from '../offload/packed-text.ts';

export const MAX_DOCUMENT_CHARS = 5_242_880;
/** The bodyLimit of routes that take a document. It leaves room for serialisers that escape every `<` and `"`. */
export const DOCUMENT_BODY_LIMIT = 32 * 1024 * 1024;

const DOCUMENT_FIELD = /^(data|xml)$/i;

/** The schema of a body's `data` or `xml`. The caller sends a string; the route gets a large one packed. */
export const spigesXml = z
  .custom<Text>(isText, {
    error: ({ input }) => (input === undefined || input === null ? undefined : 'must be a string'),
  })
  .check(z.maxLength(MAX_DOCUMENT_CHARS, `must have at most ${MAX_DOCUMENT_CHARS} characters`))
  .meta({ type: 'string', maxLength: MAX_DOCUMENT_CHARS, description: 'SpiGes XML with one or more cases.' });

/** Packs a parsed body's large document in place, so that its text never reaches the event loop. */
export function packDocuments(body: Record<string, unknown> | null): unknown {
  if (typeof body !== 'object' || body === null) return body;
  for (const [field, value] of Object.entries(body)) {
    const isLarge = typeof value === 'string' && value.length >= LARGE_BYTES;
    if (isLarge && DOCUMENT_FIELD.test(field)) body[field] = packText(value);
  }
  return body;
}
