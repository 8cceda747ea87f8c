export type SpigesErrorCode =
  | 'EMPTY'
  | 'MALFORMED_XML'
  | 'DOCTYPE'
  | 'TOO_DEEP'
  | 'INVALID_CHARACTER'
  | 'WRONG_ROOT'
  | 'NO_CASE'
  | 'MISSING_ID'
  | 'BASE64'
  | 'ESCAPED_XML'
  | 'MS_FORMAT'
  | 'IDENTIFIERS_FILE'
  | 'INVALID_EDIT'
  | 'INVALID_CATALOGUE';

/** The message names the cause and never quotes the input, so it is safe to log and to answer with. */
export class SpigesError extends Error {
  override readonly name = 'SpigesError';
  readonly code: SpigesErrorCode;
  readonly line?: number;
  readonly column?: number;

  constructor(code: SpigesErrorCode, message: string, place: { line?: number; column?: number } = {}) {
    super(message);
    this.code = code;
    if (place.line !== undefined) this.line = place.line;
    if (place.column !== undefined) this.column = place.column;
  }
}

/** An error at a string index of `text`. Lines and columns count from 1, as in an editor. */
export function errorAt(code: SpigesErrorCode, cause: string, text: string, offset: number): SpigesError {
  let line = 1;
  let lineStart = text.startsWith('\uFEFF') ? 1 : 0;
  for (let i = 0; i < offset; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) {
      line++;
      lineStart = i + 1;
    }
  }
  const column = Math.max(1, offset - lineStart + 1);
  return new SpigesError(code, `${cause} (line ${line}, column ${column})`, { line, column });
}
