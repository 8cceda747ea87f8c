import { SpigesError } from '../../error.ts';

const UTF8_SEQUENCE_AS_LATIN1 = /Ã[\u00A0-\u00BF]/;

export function badLine(line: number, cause: string): SpigesError {
  return new SpigesError('INVALID_CATALOGUE', `Line ${line}: ${cause}`, { line });
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

export function isArchive(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

/** Enough of a file to tell what it is. What cannot be decoded is left for `decodeCatalogue` to refuse. */
export function decodeStart(bytes: Uint8Array): string {
  return new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, 8192)).replace(/\r\r?\n|\r/g, '\n');
}

/** UTF-8 or UTF-16, else Windows-1252, which covers the Latin-1 of older editions. Lines end in `\n`. */
export function decodeCatalogue(bytes: Uint8Array): string {
  if (isArchive(bytes)) throw new SpigesError('INVALID_CATALOGUE', 'This is a ZIP archive, not a text file');
  const marked = markedEncoding(bytes);
  let text = new TextDecoder(marked).decode(bytes);
  if (!marked && text.includes('\uFFFD')) {
    const legacy = new TextDecoder('windows-1252').decode(bytes);
    // A UTF-8 file with one bad byte is damaged, and reading it as Latin-1 would garble every umlaut.
    if (!UTF8_SEQUENCE_AS_LATIN1.test(legacy) && !legacy.includes('ï¿½')) text = legacy;
  }
  text = text.replace(/\r\r?\n|\r/g, '\n');
  // C1 controls are what a DOS or Mac code page looks like when it is read as Windows-1252.
  const damaged = text.search(/[\0\uFFFD\u0081\u008D\u008F\u0090\u009D]/);
  if (damaged >= 0) throw badLine(lineAt(text, damaged), 'not valid text in UTF-8, UTF-16 or Latin-1');
  return text.normalize('NFC');
}
