import { localName, spigesName } from '../document/names.ts';
import { type Tag, tagStart, type Visitor, walk } from '../document/walk.ts';
import { SpigesError } from '../error.ts';
import { BLOCK_NAMES, type BlockName, type BlockRef, isRanked, RANK_ATTRIBUTE } from './model.ts';

/** An element and where it stands in the case's text. */
export interface Element extends Tag {
  spigesName: string | undefined;
  start: number;
  /** Just past the start tag; equal to `end` for `<a/>`. */
  contentStart: number;
  end: number;
  children: Element[];
}

/** Builds elements from a walk over `xml`. `fall()` is the outermost one that was opened last. */
export function caseBuilder(xml: string): Visitor & { fall(): Element } {
  const open: Element[] = [];
  let root: Element | undefined;
  return {
    open(tag, _depth, end) {
      const parent = open.at(-1);
      const element: Element = {
        name: tag.name,
        attributes: tag.attributes,
        spigesName: parent ? spigesName(tag, parent.name) : localName(tag.name),
        start: tagStart(xml, end),
        contentStart: end,
        end,
        children: [],
      };
      if (parent) parent.children.push(element);
      else root = element;
      open.push(element);
    },
    close(_depth, end) {
      const element = open.pop();
      if (element) element.end = end;
    },
    fall() {
      if (root?.spigesName !== 'Fall') throw new SpigesError('WRONG_ROOT', 'A case must be one Fall element');
      return root;
    },
  };
}

export function parseCase(xml: string): Element {
  const builder = caseBuilder(xml);
  walk(xml, builder);
  return builder.fall();
}

/** The children of that name, in the order in which a BlockRef counts them. */
export function childrenNamed(parent: Element, name: BlockName): Element[] {
  const children = parent.children.filter((child) => child.spigesName === name);
  if (!isRanked(name)) return children;
  const ranked = children.map((element) => {
    const rank = Number(element.attributes[RANK_ATTRIBUTE[name]]?.trim() || Number.NaN);
    return { element, rank: Number.isFinite(rank) ? rank : Number.MAX_VALUE };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ element }) => element);
}

export function elementAt(elements: readonly Element[], index: number, name: BlockName): Element {
  const element = elements[index];
  if (!element) throw new SpigesError('INVALID_EDIT', `The case has no ${name} at index ${index}`);
  return element;
}

export function locate(fall: Element, ref: BlockRef): { element: Element; parent: Element } {
  const block = elementAt(childrenNamed(fall, ref.block), ref.index, ref.block);
  if (ref.surgeon === undefined) return { element: block, parent: fall };
  return { element: elementAt(childrenNamed(block, 'Operierende'), ref.surgeon, 'Operierende'), parent: block };
}

/** The element's place in the format's child order; -1 for one that we do not know. */
export function orderOf(name: string | undefined): number {
  return (BLOCK_NAMES as readonly (string | undefined)[]).indexOf(name);
}
