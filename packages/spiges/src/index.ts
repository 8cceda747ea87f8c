// The rules (`/checks`) and the catalogue files and search (`/catalogue`) are apart, so that a page need not load them.
export { catalogueDate, parseMoment } from './case/dates.ts';
export {
  addBlock,
  addSurgeon,
  countMisspelt,
  makePrincipal,
  moveBlock,
  removeBlock,
  renumber,
  respellCodes,
  setAttributes,
} from './case/edit.ts';
export { lengthOfStay } from './case/length-of-stay.ts';
export { renameElements, sortBlocks } from './case/mend.ts';
export type { AttributeChanges, Block, BlockName, BlockRef, Element, RankedName, SpigesCase } from './case/model.ts';
export { BLOCK_NAMES } from './case/model.ts';
export { forEachCase, readCase, readDocument } from './case/read.ts';
export { codesOf, createFactStore, type FactStore, LOOKUP_LIMITS } from './catalogue/fact-store.ts';
export type * from './catalogue/types.ts';
export type * from './checks/finding.ts';
export { type CatalogueKind, formatCode, normalizeCode } from './codes.ts';
export { replaceCases } from './document/replace-cases.ts';
export { type CaseSpan, type Outline, scanDocument } from './document/scan.ts';
export { splitCases } from './document/split-cases.ts';
export type { Attributes } from './document/walk.ts';
export { SpigesError } from './error.ts';
export { LANGUAGES, type Language } from './language.ts';
export { choiceLabel, fieldLabel, type Wording, word, worded } from './wording/wording.ts';
