import { declarationFor, prefixOf } from '../document/names.ts';
import { tagStart } from '../document/source.ts';
import type { Splice } from '../document/splice.ts';
import { quoteOf, writeAttributes } from './attributes.ts';
import type { AttributeChanges, BlockName, Element } from './model.ts';

function spaceStart(xml: string, offset: number): number {
  let start = offset;
  while (start > 0 && ' \t\r\n'.includes(xml.charAt(start - 1))) start--;
  return start;
}

/** The last line end and the indent in front of `offset`; on one long line, the spaces there. */
function leadAt(xml: string, offset: number): string {
  const space = xml.slice(spaceStart(xml, offset), offset);
  const lineEnd = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r'));
  if (lineEnd < 0) return space;
  return space.slice(space.startsWith('\r\n', lineEnd - 1) && lineEnd > 0 ? lineEnd - 1 : lineEnd);
}

/** The lead of a first child, given that of its parent, which stands `level` steps in from the root. */
function deeper(lead: string, level: number): string {
  if (!/^[\r\n]/.test(lead)) return lead;
  const indent = lead.replace(/^[\r\n]+/, '');
  return lead + indent.slice(0, Math.ceil(indent.length / level));
}

/** An empty element, with the prefix and quotation marks of `model`, and a space before `/>` if the case has those. */
export function writeElement(xml: string, model: Element, name: BlockName, attributes: AttributeChanges): string {
  const quote = quoteOf(xml, model) ?? '"';
  // A sibling's prefix may be declared on that sibling alone.
  const declaration = declarationFor(model.name);
  const isSibling = model.spigesName !== 'Fall' && (name !== 'Operierende' || model.spigesName === name);
  const namespace = isSibling ? model.attributes[declaration] : undefined;
  const declared = namespace === undefined ? '' : ` ${declaration}=${quote}${escapeUri(namespace)}${quote}`;
  const close = xml.includes('" />') || xml.includes("' />") ? ' />' : '/>';
  return `<${prefixOf(model.name)}${name}${declared}${writeAttributes(attributes, quote)}${close}`;
}

function escapeUri(uri: string): string {
  return uri.replace(/[&<"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function insertBefore(xml: string, sibling: Element, text: string): Splice {
  return { start: sibling.start, end: sibling.start, text: text + leadAt(xml, sibling.start) };
}

export function insertAfter(xml: string, sibling: Element, text: string): Splice {
  return { start: sibling.end, end: sibling.end, text: leadAt(xml, sibling.start) + text };
}

/** Gives a `Fall` or a `Behandlung` its first child. */
export function insertInto(xml: string, parent: Element, text: string): Splice {
  const level = parent.spigesName === 'Fall' ? 2 : 3;
  if (parent.contentStart === parent.end) {
    const lead = leadAt(xml, parent.start);
    return { start: parent.end - 2, end: parent.end, text: `>${deeper(lead, level)}${text}${lead}</${parent.name}>` };
  }
  const closeStart = tagStart(xml, parent.end);
  const at = closeStart - leadAt(xml, closeStart).length;
  return { start: at, end: at, text: deeper(leadAt(xml, closeStart), level) + text };
}

/** Takes an element out together with its line. A procedure left with nothing inside becomes `<Behandlung/>` again. */
export function cutOut(xml: string, element: Element, parent: Element): Splice {
  const closeStart = tagStart(xml, parent.end);
  const isAlone = spaceStart(xml, element.start) === parent.contentStart && spaceStart(xml, closeStart) === element.end;
  if (isAlone && parent.spigesName === 'Behandlung') {
    return { start: parent.contentStart - 1, end: parent.end, text: '/>' };
  }
  return { start: element.start - leadAt(xml, element.start).length, end: element.end, text: '' };
}
