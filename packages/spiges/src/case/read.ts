import { BLOCK_NAMES, type Block, type BlockName, type SpigesCase } from './model.ts';
import { childrenNamed, type Element, parseCase } from './parse.ts';

/** Reads the text of one `<Fall>` element. */
export function readCase(xml: string): SpigesCase {
  const fall = parseCase(xml);
  const blocks = {} as Record<BlockName, Block[]>;
  for (const name of BLOCK_NAMES) blocks[name] = childrenNamed(fall, name).map(toBlock);
  return { fallId: fall.attributes.fall_id ?? '', blocks };
}

function toBlock(element: Element): Block {
  const surgeons = element.spigesName === 'Behandlung' ? childrenNamed(element, 'Operierende') : [];
  return { attributes: element.attributes, surgeons: surgeons.map(toBlock) };
}
