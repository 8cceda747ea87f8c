import { scanCases } from '../document/scan.ts';
import { BLOCK_NAMES, type Block, type BlockName, type SpigesCase } from './model.ts';
import { caseBuilder, childrenNamed, type Element, parseCase } from './parse.ts';

/** Reads the text of one `<Fall>` element. */
export function readCase(xml: string): SpigesCase {
  return toCase(parseCase(xml));
}

/** Reads a document in one pass, holding one case at a time. It refuses what `scanDocument` does, maybe late. */
export function forEachCase(text: string, visit: (fall: SpigesCase, burnr: string) => void): void {
  const builder = caseBuilder(text);
  scanCases(text, { ...builder, done: ({ burnr }) => visit(toCase(builder.fall()), burnr) });
}

function toCase(fall: Element): SpigesCase {
  const blocks = {} as Record<BlockName, Block[]>;
  for (const name of BLOCK_NAMES) blocks[name] = childrenNamed(fall, name).map(toBlock);
  return { fallId: fall.attributes.fall_id ?? '', blocks };
}

function toBlock(element: Element): Block {
  const surgeons = element.spigesName === 'Behandlung' ? childrenNamed(element, 'Operierende') : [];
  return { attributes: element.attributes, surgeons: surgeons.map(toBlock) };
}
