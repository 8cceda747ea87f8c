import { SaxesParser } from 'saxes';
import { endOfPlainElements } from './plain-elements.ts';
import { createSource, type Source } from './source.ts';

const MAX_DEPTH = 32;
const PADDING = /^[\uFEFF \t\r\n]*/;
// With the u flag a surrogate pair is one character, so only lone halves match.
const NUL_OR_LONE_SURROGATE = /[\0\uD800-\uDFFF]/u;
// It may also stand in a comment, or end within a value.
const LIKELY_TAG = /<[^<>!?][^<>]*>/g;

export type Attributes = Readonly<Record<string, string>>;

export interface Tag {
  /** As written, with its prefix. */
  name: string;
  attributes: Attributes;
}

/** `depth` is 1 for the root; `end` is the string index just past the tag's `>`. */
export interface Visitor {
  open(tag: Tag, depth: number, end: number): void;
  close(depth: number, end: number): void;
  /** Character data, of the element that is open. */
  text?(text: string): void;
  /** Asked after each tag. If true, the empty elements that come next may go unreported. */
  skims?(): boolean;
}

/** Takes a text in pieces, none of which may end within a surrogate pair. */
export interface Walk {
  write(piece: string): void;
  end(): void;
}

// Each full garbage collection that finds no parser makes V8 forget its shape, and after a few of those, parsing is
// five times slower for good. So the first is kept, and it reads nobody's document.
const firstParser: SaxesParser[] = [];
walk('<a b="c"/>', { open() {}, close() {} });

export function walk(text: string, visitor: Visitor, source = createSource()): void {
  const { write, end } = startWalk(source, visitor);
  write(text);
  end();
}

/** Streams the elements to the visitor, and throws at the first thing that is not well-formed. */
export function startWalk(source: Source, visitor: Visitor): Walk {
  // XML 1.1 allows characters that would make a case unreadable once it is cut out of its document.
  const parser = new SaxesParser({ xmlns: false, position: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
  if (firstParser.length === 0) firstParser.push(parser);
  let length = 0;
  // What the parser has not been given, and so has not counted.
  let skipped = 0;
  let depth = 0;
  let read = false;
  let tagEnd = 0;
  const position = (): number => (read ? length : skipped + parser.position);

  parser.on('error', (error) => {
    // What follows the colon is a name taken from the document.
    const cause = error.message.replace(/: .*|\.$/s, '').replace('unexpected close tag', 'closing tag does not match');
    throw source.errorAt('MALFORMED_XML', `The XML is malformed: ${cause}`, position() - 1);
  });
  parser.on('doctype', () => {
    throw source.errorAt('DOCTYPE', 'A DOCTYPE is not allowed', source.lastIndexOf('<!DOCTYPE', position()));
  });
  parser.on('opentag', (tag) => {
    tagEnd = position();
    if (++depth > MAX_DEPTH) {
      throw source.errorAt('TOO_DEEP', `Elements are nested past ${MAX_DEPTH} levels`, source.tagStart(tagEnd));
    }
    visitor.open(tag, depth, tagEnd);
  });
  // saxes reports the close before it reports that the names differ; the error still ends the walk.
  parser.on('closetag', () => {
    tagEnd = position();
    visitor.close(depth--, tagEnd);
  });
  // `off` sets the handler too, so that all parsers have one shape.
  for (const event of ['text', 'cdata'] as const) {
    if (visitor.text) parser.on(event, visitor.text);
    else parser.off(event);
  }

  function write(piece: string): void {
    const base = length;
    length += piece.length;
    source.append(piece);
    refuseInvalidCharacter(piece, base, source);
    let next = skipped === base ? (PADDING.exec(piece)?.[0].length ?? 0) : 0;
    skipped += next;

    // A visitor that skims is served tag by tag, for as long as each part does end with a tag.
    while (visitor.skims) {
      LIKELY_TAG.lastIndex = next;
      if (!LIKELY_TAG.test(piece)) break;
      const start = next;
      const end = LIKELY_TAG.lastIndex;
      next = end;
      parser.write(piece.slice(start, end));
      if (tagEnd !== base + end) break;
      if (depth > 0 && depth < MAX_DEPTH && visitor.skims()) next = endOfPlainElements(piece, end);
      skipped += next - end;
    }
    parser.write(piece.slice(next));
  }

  return {
    write,
    end() {
      read = true;
      parser.close();
    },
  };
}

// saxes takes a high surrogate and whatever follows it for a pair.
function refuseInvalidCharacter(piece: string, base: number, source: Source): void {
  if (!piece.includes('\0') && piece.isWellFormed()) return;
  const offset = piece.search(NUL_OR_LONE_SURROGATE);
  const cause =
    piece[offset] === '\0'
      ? 'The document holds a NUL character; was a UTF-16 file read as UTF-8?'
      : 'The document holds a lone surrogate, which is half of a character';
  throw source.errorAt('INVALID_CHARACTER', cause, base + offset);
}
