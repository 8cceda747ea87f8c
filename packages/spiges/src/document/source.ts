import { SpigesError, type SpigesErrorCode } from '../error.ts';

/**
 * As much of a text that comes in pieces as is needed to say where things stand. Offsets are string indexes into the
 * whole text; lines and columns count from 1, as in an editor.
 */
export interface Source {
  /** Forgets what lies before the last tag of the earlier pieces. */
  append(piece: string): void;
  slice(start: number, end: number): string;
  lastIndexOf(search: string, before: number): number;
  /** Where the tag that ends at `end` starts. */
  tagStart(end: number): number;
  /** Counts on from the offset that was asked for last, so offsets must not go back. */
  lineAt(offset: number): number;
  errorAt(code: SpigesErrorCode, cause: string, offset: number): SpigesError;
}

const LF = '\n'.charCodeAt(0);
const CR = '\r'.charCodeAt(0);

/** No attribute value may hold a `<`. */
export function tagStart(text: string, end: number): number {
  return text.lastIndexOf('<', end - 1);
}

export function createSource(): Source {
  let kept = '';
  let base = 0;
  let counted = 0;
  let line = 1;
  let lineStart = 0;

  function lineAt(offset: number): number {
    const [text, end] = [kept, offset - base];
    for (let index = counted - base; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code === LF || (code === CR && text.charCodeAt(index + 1) !== LF)) {
        line++;
        lineStart = base + index + 1;
      }
    }
    counted = Math.max(counted, offset);
    return line;
  }

  return {
    append(piece) {
      if (kept === '' && piece.startsWith('\uFEFF')) lineStart = 1;
      const from = Math.max(0, kept.lastIndexOf('<'));
      lineAt(base + from);
      base += from;
      kept = kept.slice(from) + piece;
    },
    slice: (start, end) => kept.slice(start - base, end - base),
    lastIndexOf: (search, before) => base + kept.lastIndexOf(search, before - base),
    tagStart: (end) => base + tagStart(kept, end - base),
    lineAt,
    errorAt(code, cause, offset) {
      lineAt(offset);
      const column = Math.max(1, offset - lineStart + 1);
      return new SpigesError(code, `${cause} (line ${line}, column ${column})`, { line, column });
    },
  };
}
