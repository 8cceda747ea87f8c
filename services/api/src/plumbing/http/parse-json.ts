import { invalid } from '../api-error.ts';
import { offloadable } from '../offload/job.ts';
import { packDocuments } from './document-field.ts';

function parseJson({ bytes, charset }: { bytes: Uint8Array; charset?: string }): unknown {
  const text = decode(bytes, encodingByMark(bytes) ?? charset ?? 'utf-8');
  if (text.trim() === '') return undefined;
  if (/^\s*</.test(text))
    throw invalid({ field: 'body', message: 'is XML; send JSON with the XML in its "data" field' });
  if (hasTooManyValues(text)) throw invalid({ field: 'body', message: `holds more than ${MAX_VALUES} JSON values` });
  try {
    return packDocuments(JSON.parse(text));
  } catch (error) {
    // The parser's own message quotes the input.
    const position = / at position (\d+)( \(line \d+ column \d+\))?$/.exec((error as Error).message)?.[1];
    throw invalid({
      field: 'body',
      message: `is not valid JSON${position ? ` at character ${Number(position) + 1}` : ''}`,
    });
  }
}

export const parseJsonJob = offloadable(import.meta.url, parseJson);

const MAX_VALUES = 100_000;

/** 32 MiB of `[{},{},…]` or `[[[…` would parse into gigabytes. Counts brackets and commas outside strings. */
function hasTooManyValues(text: string): boolean {
  if (text.length < MAX_VALUES) return false;
  let count = 0;
  let inString = false;
  for (let index = 0; index < text.length && count <= MAX_VALUES; index++) {
    const char = text[index];
    if (char === '"') inString = !inString;
    else if (char === '\\') index++;
    else if (!inString && (char === ',' || char === '[' || char === '{')) count++;
  }
  return count > MAX_VALUES;
}

function encodingByMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

function decode(bytes: Uint8Array, charset: string): string {
  // Without a mark, "utf-16" says nothing of byte order; JSON begins with an ASCII character, which does.
  const label = /^utf-16$/i.test(charset) && bytes[0] === 0 ? 'utf-16be' : charset;
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw invalid({ field: 'Content-Type', message: 'names a charset that is not known' });
  }
  try {
    // TextDecoder reads "us-ascii" as Windows-1252, and would turn UTF-8 sent under that name into other letters.
    if (/^(us-)?ascii$/i.test(label) && bytes.some((byte) => byte > 0x7f)) throw new RangeError();
    return decoder.decode(bytes);
  } catch {
    const message = `is not valid ${label.toLowerCase()}; name its real charset in Content-Type`;
    throw invalid({ field: 'body', message });
  }
}
