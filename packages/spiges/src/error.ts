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
