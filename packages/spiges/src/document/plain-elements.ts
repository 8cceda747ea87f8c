// Most of a document is empty elements with plain values. Where nobody needs their content, they are checked here, at
// a fraction of the parser's cost. This accepts less than the parser does, and refuses nothing: the rest is left to it.

const SPACE = '[ \\t\\r\\n]';
const NAME = '[A-Za-z_][\\w.:-]*';
const VALUE = '"[^"<&\\0-\\x1F\\uFFFE\\uFFFF]*"';
const PLAIN_ELEMENT = new RegExp(`${SPACE}*<${NAME}(?:${SPACE}+${NAME}=${VALUE}){0,100}${SPACE}*/>`, 'y');
const EQUALS_SIGN = '='.charCodeAt(0);
const LAST_SPACE = ' '.charCodeAt(0);

// A pattern for each form of element that has come twice in a row. None is ever replaced, so no input makes us compile
// more than these.
const shapes = new Map<string, RegExp>();
const MAX_SHAPES = 500;
const MAX_SHAPE_CHARS = 1000;

/** Where the run of well-formed, empty elements that begins at `start` ends; `start` if there is none. */
export function endOfPlainElements(text: string, start: number): number {
  let end = start;
  PLAIN_ELEMENT.lastIndex = start;
  while (PLAIN_ELEMENT.test(text) && !mayRepeatAttribute(text, end, PLAIN_ELEMENT.lastIndex)) {
    end = endOfLookalikes(text, text.slice(end, PLAIN_ELEMENT.lastIndex), PLAIN_ELEMENT.lastIndex);
    PLAIN_ELEMENT.lastIndex = end;
  }
  return end;
}

/** Skips the elements that differ from a checked one by their values alone, as the lines of an invoice do. */
function endOfLookalikes(text: string, checked: string, start: number): number {
  const opening = checked.slice(0, checked.indexOf('"'));
  if (checked.length > MAX_SHAPE_CHARS || !text.startsWith(opening, start)) return start;
  const shape = checked.replace(/"[^"]*"/g, '"');
  if (!shapes.has(shape) && shapes.size < MAX_SHAPES) {
    shapes.set(shape, new RegExp(shape.replaceAll('.', '\\.').replaceAll('"', VALUE), 'y'));
  }
  const lookalike = shapes.get(shape);
  if (!lookalike) return start;
  let end = start;
  for (lookalike.lastIndex = start; lookalike.test(text); ) end = lookalike.lastIndex;
  return end;
}

/** Compares the names by their hashes, since cutting them out is what makes the parser slow. */
function mayRepeatAttribute(text: string, start: number, end: number): boolean {
  const hashes: number[] = [];
  let hash = 0;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === EQUALS_SIGN) {
      if (hashes.includes(hash)) return true;
      hashes.push(hash);
      index = text.indexOf('"', index + 2);
    } else {
      hash = code <= LAST_SPACE ? 0 : (hash * 31 + code) | 0;
    }
  }
  return false;
}
