import { SaxesParser } from 'saxes';
import { errorAt } from '../error.ts';
import { endOfPlainElements } from './plain-elements.ts';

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
  /** Asked after each tag. If true, the empty elements that come next may go unreported. */
  skims?(): boolean;
}

// Each full garbage collection that finds no parser makes V8 forget its shape, and after a few of those, parsing is
// five times slower for good. So the first is kept, and it reads nobody's document.
const firstParser: SaxesParser[] = [];
walk('<a b="c"/>', { open() {}, close() {} });

/** Streams the elements of `text` to the visitor, and throws at the first thing that is not well-formed. */
export function walk(text: string, visitor: Visitor): void {
  // saxes takes a high surrogate and whatever follows it for a pair.
  if (text.includes('\0') || !text.isWellFormed()) {
    const offset = text.search(NUL_OR_LONE_SURROGATE);
    const cause =
      text[offset] === '\0'
        ? 'The document holds a NUL character; was a UTF-16 file read as UTF-8?'
        : 'The document holds a lone surrogate, which is half of a character';
    throw errorAt('INVALID_CHARACTER', cause, text, offset);
  }

  // What the parser has not been given, and so has not counted.
  let skipped = PADDING.exec(text)?.[0].length ?? 0;
  // XML 1.1 allows characters that would make a case unreadable once it is cut out of its document.
  const parser = new SaxesParser({ xmlns: false, position: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
  if (firstParser.length === 0) firstParser.push(parser);
  let depth = 0;
  let read = false;
  let tagEnd = 0;
  const position = (): number => (read ? text.length : skipped + parser.position);

  parser.on('error', (error) => {
    // What follows the colon is a name taken from the document.
    const cause = error.message.replace(/: .*|\.$/s, '').replace('unexpected close tag', 'closing tag does not match');
    throw errorAt('MALFORMED_XML', `The XML is malformed: ${cause}`, text, position() - 1);
  });
  parser.on('doctype', () => {
    throw errorAt('DOCTYPE', 'A DOCTYPE is not allowed', text, text.indexOf('<!DOCTYPE'));
  });
  parser.on('opentag', (tag) => {
    tagEnd = position();
    if (++depth > MAX_DEPTH) {
      throw errorAt('TOO_DEEP', `Elements are nested past ${MAX_DEPTH} levels`, text, tagStart(text, tagEnd));
    }
    visitor.open(tag, depth, tagEnd);
  });
  // saxes reports the close before it reports that the names differ; the error still ends the walk.
  parser.on('closetag', () => {
    tagEnd = position();
    visitor.close(depth--, tagEnd);
  });

  // A visitor that skims is served tag by tag, for as long as each piece does end with a tag.
  let next = skipped;
  while (visitor.skims) {
    LIKELY_TAG.lastIndex = next;
    if (!LIKELY_TAG.test(text)) break;
    const start = next;
    next = LIKELY_TAG.lastIndex;
    parser.write(text.slice(start, next));
    if (tagEnd !== next) break;
    if (depth > 0 && depth < MAX_DEPTH && visitor.skims()) next = endOfPlainElements(text, tagEnd);
    skipped += next - tagEnd;
  }
  parser.write(text.slice(next));
  read = true;
  parser.close();
}

/** Where the tag that ends at `end` starts. No attribute value may hold a `<`. */
export function tagStart(text: string, end: number): number {
  return text.lastIndexOf('<', end - 1);
}
