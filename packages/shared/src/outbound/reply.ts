import { brotliDecompressSync, constants, unzipSync } from 'node:zlib';

export interface Reply {
  status: number;
  /** By their names in lower case. Of a header that is repeated, the first counts; challenges are joined. */
  headers: Record<string, string | undefined>;
  /** As it came, up to the request's `maxReplyBytes`. */
  body: Buffer;
  complete: boolean;
}

const MAX_INFLATED_BYTES = 2 * 1024 * 1024;
// Before it may stand a BOM, blank lines, or the few bytes that a miscounted reply on this connection has left over.
const STATUS_LINE = /^.{0,16}?HTTP\/[\d.]+[ \t]+([1-9]\d\d)(?!\d)/is;

/** From names and values in turn. */
export function headersOf(raw: string[]): Reply['headers'] {
  const headers: Reply['headers'] = Object.create(null);
  for (let at = 0; at < raw.length; at += 2) {
    const name = raw[at]?.trim().toLowerCase() ?? '';
    const value = raw[at + 1]?.trim();
    if (name === 'www-authenticate' && headers[name]) headers[name] += `, ${value}`;
    else headers[name] ??= value;
  }
  return headers;
}

/** What can be made of bytes that even a lenient parser refuses, if they begin with a status. */
export function salvageReply(received: Buffer): Reply | undefined {
  let text = received.toString('latin1');
  for (;;) {
    const line = STATUS_LINE.exec(text);
    if (!line) return undefined;
    const rest = text.slice(line[0].length);
    const blank = /\n\r?\n/.exec(rest);
    text = blank ? rest.slice(blank.index + blank[0].length) : '';
    const status = Number(line[1]);
    if (status < 200) continue;
    const fields = [...rest.slice(0, blank?.index).matchAll(/^([^:\n]+):(.*)/gm)];
    const headers = headersOf(fields.flatMap((field) => field.slice(1)));
    const body = Buffer.from(headers['transfer-encoding'] ? text.replace(/^[\da-f]+\r?\n/i, '') : text, 'latin1');
    return { status, headers, body, complete: body.length === Number(headers['content-length']) };
  }
}

/** The body as its sender meant it, whether or not we asked for its compression and charset. */
export function replyText({ headers, body, complete }: Omit<Reply, 'status'>): string {
  const bytes = inflate(body, headers['content-encoding']);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  const isUtf16 = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[1] === 0 && bytes[3] === 0);
  if (isUtf16) return new TextDecoder('utf-16le').decode(bytes);
  try {
    // As a stream, a last character that the cut has split is left out.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: !complete });
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function inflate(body: Buffer, encoding = ''): Buffer {
  const limit = { maxOutputLength: MAX_INFLATED_BYTES };
  try {
    if (encoding === 'br')
      return brotliDecompressSync(body, { ...limit, finishFlush: constants.BROTLI_OPERATION_FLUSH });
    if (body[0] === 0x1f || encoding === 'deflate')
      return unzipSync(body, { ...limit, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    // Bytes that we cannot read cannot be filtered for case data either.
    return Buffer.alloc(0);
  }
  return body;
}
