import { SpigesError } from '../error.ts';

const ESCAPED = /^(?:&(?:amp;)*(?:lt|#0*60|#x0*3c);|\\+u003c|\\x3c|%3c|%ef%bb%bf|"\s*(?:<|\\u003c)|<[^>]*=\\+["'])/i;
const BASE64 = /^(?:data:[^,]*;base64,|[A-Za-z0-9+/_-]{16}[A-Za-z0-9+/_\r\n-]*={0,2}$)/;
const MS_RECORD = /^M[A-Z]\|/;

/** Names what was sent in place of XML, where "malformed at line 1" would not help the sender. */
export function refuseNearMiss(text: string): void {
  const head = text.trimStart().slice(0, 256).trimEnd();
  if (head.startsWith('<!')) return;
  if (ESCAPED.test(head)) {
    throw new SpigesError('ESCAPED_XML', 'The XML is escaped twice; pass it to the JSON serialiser as plain text');
  }
  if (BASE64.test(head)) throw new SpigesError('BASE64', 'The document looks like base64; send the XML text itself');
  if (MS_RECORD.test(head)) {
    throw new SpigesError('MS_FORMAT', 'This is the old pipe-separated MS format; export the cases as SpiGes XML');
  }
}
