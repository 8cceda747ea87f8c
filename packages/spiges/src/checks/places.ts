import { lineOf } from '../case/attributes.ts';
import { BLOCK_NAMES, type BlockRef, type Element, type SpigesCase } from '../case/model.ts';
import type { Attributes } from '../document/walk.ts';
import type { FieldRef } from './finding.ts';
import type { Fault } from './format/elements.ts';

// Between a case's elements and the fields that findings name. A block shares its attributes with its element.

/** Gives the field that a fault of this case's format lies at. */
export function fieldFinder({ blocks }: SpigesCase): (fault: Fault) => FieldRef {
  const refs = new Map<Attributes | undefined, BlockRef>();
  for (const block of BLOCK_NAMES) {
    for (const [index, { attributes, surgeons }] of blocks[block].entries()) {
      refs.set(attributes, { block, index });
      for (const [surgeon, row] of surgeons.entries()) refs.set(row.attributes, { block, index, surgeon });
    }
  }
  return ({ element, parent, attribute, meant }) => {
    const nearest = { block: BLOCK_NAMES.find((name) => name === meant) ?? 'Administratives' } as const;
    const place = refs.get(element.attributes) ?? {
      ...(refs.get(parent?.attributes) ?? nearest),
      element: element.name,
    };
    return attribute === undefined ? place : { ...place, attribute };
  };
}

/** Gives the element that a field of this case lies in: the `Fall` where something is absent. */
function elementFinder({ blocks, element: fall }: SpigesCase): (field: FieldRef) => Element {
  const elements = new Map<Attributes | undefined, Element>();
  for (const child of fall.children) {
    for (const element of [child, ...child.children]) elements.set(element.attributes, element);
  }
  return ({ block, index = -1, surgeon, element }) => {
    const row = blocks[block][index];
    const holder = elements.get((surgeon === undefined ? row : row?.surgeons[surgeon])?.attributes) ?? fall;
    return (element && holder.children.find(({ name }) => name === element)) || holder;
  };
}

/** For a case that `readDocument` gave. */
export function lineFinder(fall: SpigesCase): (field: FieldRef) => number {
  const elementOf = elementFinder(fall);
  return (field) => lineOf(elementOf(field), field.attribute);
}
