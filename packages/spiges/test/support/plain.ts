import { readCase, scanDocument } from '../../src/index.ts';

export const caseTexts = (xml) => scanDocument(xml).cases.map(({ start, end }) => xml.slice(start, end));

/** A case's blocks as ordinary objects, which compare with literals. */
export const blocksOf = (fall) => JSON.parse(JSON.stringify(readCase(fall).blocks));

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
