import { prefixOf } from '../document/names.ts';
import { tagStart } from '../document/source.ts';
import { splice } from '../document/splice.ts';
import { orderOf, parseCase } from './parse.ts';

// Edits of a case's form, which change no value.

/** Puts the blocks into the format's order. What is no block keeps its place. */
export function sortBlocks(xml: string): string {
  const places = parseCase(xml).children.filter((child) => orderOf(child.spigesName) >= 0);
  const sorted = [...places].sort((a, b) => orderOf(a.spigesName) - orderOf(b.spigesName));
  const texts = sorted.map(({ start, end }) => xml.slice(start, end));
  return splice(
    xml,
    places.map(({ start, end }, index) => ({ start, end, text: texts[index] ?? '' })),
  );
}

/** Gives the name that was meant to each element that is written so, in the case or in one of its blocks. */
export function renameElements(xml: string, written: string, meant: string): string {
  const text = prefixOf(written) + meant;
  const misspelt = parseCase(xml)
    .children.flatMap((child) => (orderOf(child.spigesName) >= 0 ? child.children : child))
    .filter(({ name }) => name === written);
  const nameStarts = misspelt.flatMap(({ start, contentStart, end }) =>
    contentStart === end ? [start + 1] : [start + 1, tagStart(xml, end) + 2],
  );
  return splice(
    xml,
    nameStarts.map((start) => ({ start, end: start + written.length, text })),
  );
}
