/** The bytes are not text in the encoding that they claim. */
export class EncodingError extends Error {
  override name = 'EncodingError';
}

/** First bytes, in hexadecimal, that settle the encoding: a byte-order mark, or the zeros of wide ASCII. */
const MARKED_ENCODINGS: [start: RegExp, encoding: string][] = [
  [/^(fffe0000|0000feff|3c000000|0000003c)/, 'UTF-32'],
  [/^efbbbf/, 'UTF-8'],
  [/^(fffe|..00..00)/, 'UTF-16LE'],
  [/^(feff|00..00)/, 'UTF-16BE'],
];
const ARCHIVE = /^(504b0304|1f8b)/;
const DECLARATION = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/;
const DECLARATION_BYTES = 1024;

/** The text of an XML file, without its byte-order mark. No byte is guessed at or replaced. */
export function decodeXml(bytes: Uint8Array): string {
  const encoding = encodingOf(Buffer.from(bytes.subarray(0, DECLARATION_BYTES)));
  const decoder = strictDecoder(encoding);
  try {
    // As a stream, because some Node releases read windows-1252 as Latin-1 when given all bytes at once.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw notValid(encoding, 1, new TextDecoder(encoding).decode(bytes));
  }
}

/** The same in pieces, for a file that is too large to hold. No piece ends within a character. */
export async function* decodeXmlStream(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decode: ((bytes?: Uint8Array) => string) | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decode) {
      yield decode(chunk);
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < DECLARATION_BYTES) continue;
    decode = pieceDecoder(encodingOf(head.subarray(0, DECLARATION_BYTES)));
    yield decode(head);
  }
  yield decode ? decode() : decodeXml(head);
}

/** Gives a function that decodes the next bytes, and without any ends the text. */
function pieceDecoder(encoding: string): (bytes?: Uint8Array) => string {
  const decoder = strictDecoder(encoding);
  let line = 1;
  let endsInCarriageReturn = false;
  return (bytes) => {
    try {
      const piece = decoder.decode(bytes, { stream: bytes !== undefined });
      line += lineEnds(piece) - Number(endsInCarriageReturn && piece.startsWith('\n'));
      endsInCarriageReturn = piece.endsWith('\r');
      return piece;
    } catch {
      // The bytes may begin with the rest of a sound character.
      const lenient = new TextDecoder(encoding).decode(bytes).replace(/^\uFFFD{1,3}(?=.*\uFFFD)/s, '');
      throw notValid(encoding, line - Number(endsInCarriageReturn && lenient.startsWith('\n')), lenient);
    }
  };
}

function encodingOf(head: Buffer): string {
  const start = head.toString('hex', 0, 4);
  if (ARCHIVE.test(start)) throw new EncodingError('The file is a ZIP or gzip archive. Unpack it first.');
  const marked = MARKED_ENCODINGS.find(([pattern]) => pattern.test(start));
  if (marked) return marked[1];
  const declared = DECLARATION.exec(head.toString('latin1'))?.[1];
  // .NET declares utf-16 in text that is then saved as UTF-8. Real UTF-16 would have been recognised above.
  return declared === undefined || /^utf-?16/i.test(declared) ? 'UTF-8' : declared;
}

function strictDecoder(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new EncodingError(`The file's encoding, ${encoding}, is not supported. Save it as UTF-8.`);
  }
}

function lineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/** `lenient` is the text from `line` on, with U+FFFD for what is not valid. */
function notValid(encoding: string, line: number, lenient: string): EncodingError {
  const [readable = ''] = lenient.split('\uFFFD', 1);
  return new EncodingError(
    `The file is not valid ${encoding} at line ${line + lineEnds(readable)}. ` +
      'Save it as UTF-8, or name its real encoding in the XML declaration.',
  );
}
