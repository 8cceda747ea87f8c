import type { Splice } from '../document/splice.ts';
import { SpigesError } from '../error.ts';
import type { AttributeChanges, Element } from './model.ts';

// Only ever run on a start tag that the parser has accepted.
const ATTRIBUTE = /([ \t\r\n]+)([^ \t\r\n=]+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*')/gy;
const PLAIN_NAME = /^(?!xml)[a-z_][\w.-]*$/i;
const NOT_AN_XML_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

interface WrittenAttribute {
  name: string;
  /** Includes the white space in front. */
  start: number;
  valueStart: number;
  end: number;
}

function writtenAttributes(xml: string, element: Element): WrittenAttribute[] {
  const from = element.start + 1 + element.name.length;
  return [...xml.slice(from, element.contentStart).matchAll(ATTRIBUTE)].map((match) => {
    const [whole, , name = '', quoted = ''] = match;
    const end = from + match.index + whole.length;
    return { name, start: from + match.index, valueStart: end - quoted.length, end };
  });
}

/** The line on which an attribute stands, or else its element. */
export function lineOf(element: Element, attribute: string | undefined): number {
  const { startTag, line } = element;
  if (attribute === undefined || !/[\r\n]/.test(startTag)) return line;
  const alone = { ...element, start: 0, contentStart: startTag.length };
  const written = writtenAttributes(startTag, alone).find(({ name }) => name === attribute);
  return line + (startTag.slice(0, written?.valueStart ?? 0).match(/\r\n?|\n/g)?.length ?? 0);
}

/** The quotation mark that the element uses last. */
export function quoteOf(xml: string, element: Element): string | undefined {
  const last = writtenAttributes(xml, element).at(-1);
  return last && xml.charAt(last.valueStart);
}

function quoted(name: string, value: string, quote: string): string {
  if (NOT_AN_XML_CHARACTER.test(value)) {
    throw new SpigesError('INVALID_EDIT', `The value of ${name} holds a character that XML does not allow`);
  }
  // A reader turns a literal tab or line end into a space.
  const special = quote === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g;
  return quote + value.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`) + quote;
}

/** ` name="value"` for each value that is not blank. */
export function writeAttributes(changes: AttributeChanges, quote: string): string {
  let text = '';
  for (const [name, value] of Object.entries(changes)) {
    if (!value?.trim()) continue;
    if (!PLAIN_NAME.test(name)) throw new SpigesError('INVALID_EDIT', 'The name of a new attribute is not valid');
    text += ` ${name}=${quoted(name, value, quote)}`;
  }
  return text;
}

/** The smallest splices that give the element these values. A value that it already has keeps its spelling. */
export function changeAttributes(xml: string, element: Element, changes: AttributeChanges): Splice[] {
  const written = writtenAttributes(xml, element);
  const splices: Splice[] = [];
  for (const { name, start, valueStart, end } of written) {
    if (!Object.hasOwn(changes, name)) continue;
    const value = changes[name];
    if (!value?.trim()) splices.push({ start, end, text: '' });
    else if (value !== element.attributes[name]) {
      splices.push({ start: valueStart, end, text: quoted(name, value, xml.charAt(valueStart)) });
    }
  }
  const added = Object.entries(changes).filter(([name]) => !Object.hasOwn(element.attributes, name));
  const end = written.at(-1)?.end ?? element.start + 1 + element.name.length;
  splices.push({ start: end, end, text: writeAttributes(Object.fromEntries(added), quoteOf(xml, element) ?? '"') });
  return splices;
}
