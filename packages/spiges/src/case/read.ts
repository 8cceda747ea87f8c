import { startScan } from '../document/scan.ts';
import { createSource } from '../document/source.ts';
import { BLOCK_NAMES, type Block, type BlockName, type Element, type SpigesCase } from './model.ts';
import { childrenNamed, parseCase, treeBuilder } from './parse.ts';

type CaseVisitor = (fall: SpigesCase, burnr: string) => void;

const SITE_DATA: (string | undefined)[] = ['KostentraegerStandort', 'KantonsdatenStandort'];

export interface DocumentReader {
  /** No piece may end within a surrogate pair. */
  write(piece: string): void;
  /** The document's frame: its root, with each case in it emptied. */
  end(): Element;
}

/** Reads the text of one `<Fall>` element. */
export function readCase(xml: string): SpigesCase {
  return toCase(parseCase(xml));
}

/** Reads a document in one pass, holding one case at a time. It refuses what `scanDocument` does, maybe late. */
export function readDocument(visit: CaseVisitor): DocumentReader {
  const source = createSource();
  const builder = treeBuilder(source);
  const scan = startScan(source, {
    text: builder.text,
    open(tag, depth, end) {
      builder.open(tag, depth, end);
      const element = builder.opened.at(-1) as Element;
      element.line = source.lineAt(element.start);
      element.startTag = source.slice(element.start, end);
    },
    onCase({ burnr }) {
      visit(toCase(builder.opened.at(-1) as Element), burnr);
    },
    close(depth, end) {
      const [element, siblings] = [builder.opened.at(-1) as Element, builder.opened.at(-2)?.children];
      builder.close(depth, end);
      if (depth !== 3 || SITE_DATA.includes(element.spigesName)) return;
      // A piece of the text stays in memory for as long as any value that was cut from it.
      siblings?.splice(-1, 1, { ...element, attributes: {}, children: [], startTag: '' });
    },
  });
  return {
    write: scan.write,
    end() {
      scan.end();
      return builder.root();
    },
  };
}

export function forEachCase(text: string, visit: CaseVisitor): Element {
  const reader = readDocument(visit);
  reader.write(text);
  return reader.end();
}

function toCase(fall: Element): SpigesCase {
  const blocks = {} as Record<BlockName, Block[]>;
  for (const name of BLOCK_NAMES) blocks[name] = childrenNamed(fall, name).map(toBlock);
  return { fallId: fall.attributes.fall_id ?? '', blocks, element: fall };
}

function toBlock(element: Element): Block {
  const surgeons = element.spigesName === 'Behandlung' ? childrenNamed(element, 'Operierende') : [];
  return { attributes: element.attributes, surgeons: surgeons.map(toBlock) };
}
