import type { FastifyRequest } from 'fastify';
import { invalid } from '../plumbing/api-error.ts';
import { LARGE_BYTES } from '../plumbing/offload/job.ts';

/** The start of SpiGes, whole or in part, as it is or escaped for HTML, a URL or a second layer of JSON. */
const XML = /(<|&lt;|&#60;|&#x3c;|%3c|\\u003c)(\?xml|%3fxml|([\w.-]+(:|%3a))?(Unternehmen|Standort|Fall|Diagnose)\b)/i;
/** What only a document that was turned into JSON has for a key. */
const SPIGES_KEY = /^\W*(Unternehmen|diagnose_?kode|behandlung_?chop)$/i;
const BASE64 = /^(data:[^,]*,)?([\w+/=\s-]{40,})$/;
const GZIP_OR_ZIP = /^(1f8b08|504b0304)/;

/**
 * Unknown fields are ignored, and `complete` without `data` sends the original. So a result under another name would
 * be answered with 200 and thrown away.
 */
export async function refuseStrayDocument({ body, query }: FastifyRequest): Promise<void> {
  const inBody = typeof body === 'object' && body !== null ? Object.entries(body) : [];
  const fields = [...inBody.filter(([name]) => name.toLowerCase() !== 'data'), ...Object.entries(query as object)];
  const stray = fields.find(([name, value]) => holdsDocument({ [name]: value }));
  if (!stray) return;
  const field = /^[\w.-]{1,40}$/.test(stray[0]) ? stray[0] : 'body';
  throw invalid({ field, message: 'holds a document; the result goes in the body\'s "data" field, and nowhere else' });
}

// Without recursion, since the nesting is up to the sender.
function holdsDocument(root: object): boolean {
  const pending: unknown[] = [root];
  for (const value of pending) {
    if (typeof value === 'string' && isDocument(value)) return true;
    if (typeof value !== 'object' || value === null) continue;
    // A large text arrives packed as bytes. Some serialisers write bytes as a list of numbers.
    if (value instanceof Uint8Array) return true;
    if (Array.isArray(value) && typeof value[0] === 'number' && areDocumentBytes(Buffer.from(value))) return true;
    for (const [key, inner] of Object.entries(value)) {
      if (SPIGES_KEY.test(key) || XML.test(key)) return true;
      pending.push(inner);
    }
  }
  return false;
}

function isDocument(text: string): boolean {
  if (text.length >= LARGE_BYTES || XML.test(text)) return true;
  return areDocumentBytes(Buffer.from(BASE64.exec(text)?.[2] ?? '', 'base64'));
}

function areDocumentBytes(bytes: Buffer): boolean {
  // Without its zeros, UTF-16 reads like the other encodings.
  return GZIP_OR_ZIP.test(bytes.toString('hex', 0, 4)) || XML.test(bytes.toString('latin1').replaceAll('\0', ''));
}
