import { localName, spigesName } from '../document/names.ts';
import { createSource, type Source } from '../document/source.ts';
import { type Visitor, walk } from '../document/walk.ts';
import { SpigesError } from '../error.ts';
import { BLOCK_NAMES, type BlockName, type BlockRef, type Element, isRanked, RANK_ATTRIBUTE } from './model.ts';

/** Builds elements from a walk. `opened` holds those that are not closed yet, the outermost first. */
export function treeBuilder(source: Source): Required<Omit<Visitor, 'skims'>> & { opened: Element[]; root(): Element } {
  const opened: Element[] = [];
  let root: Element | undefined;
  return {
    opened,
    open(tag, _depth, end) {
      const parent = opened.at(-1);
      const element: Element = {
        name: tag.name,
        attributes: tag.attributes,
        spigesName: parent ? spigesName(tag, parent.name) : localName(tag.name),
        start: source.tagStart(end),
        contentStart: end,
        end,
        children: [],
        text: 'none',
        line: 0,
        startTag: '',
      };
      if (parent) parent.children.push(element);
      else root = element;
      opened.push(element);
    },
    close(_depth, end) {
      const element = opened.pop();
      if (element) element.end = end;
    },
    text(text) {
      const element = opened.at(-1);
      if (element && element.text !== 'words') element.text = /[^ \t\r\n]/.test(text) ? 'words' : 'space';
    },
    root() {
      if (!root) throw new SpigesError('EMPTY', 'The document is empty');
      return root;
    },
  };
}

/** One edit reads the text before it and the text after it several times. The trees are never changed. */
let recent: { xml: string; fall: Element }[] = [];
const RECENT = { count: 3, longest: 256 * 1024 };

export function parseCase(xml: string): Element {
  const fall = recent.find((each) => each.xml === xml)?.fall ?? parseAnew(xml);
  if (xml.length <= RECENT.longest)
    recent = [{ xml, fall }, ...recent.filter((each) => each.fall !== fall)].slice(0, RECENT.count);
  return fall;
}

function parseAnew(xml: string): Element {
  const source = createSource();
  const builder = treeBuilder(source);
  walk(xml, builder, source);
  const fall = builder.root();
  if (fall.spigesName !== 'Fall') throw new SpigesError('WRONG_ROOT', 'A case must be one Fall element');
  return fall;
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
