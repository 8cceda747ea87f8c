export { type Catalogue, createCatalogue } from './catalogue.ts';
export { defaultValidity, type Edition, pickEdition, type Validity } from './editions.ts';
export { editionFromName } from './files/edition-from-name.ts';
export { readCatalogue } from './files/read-catalogue.ts';
export { lookUpCodes } from './lookup.ts';
export { sampleCatalogue } from './sample/sample-catalogue.ts';
export { buildWordIndex, type WordIndex } from './search/word-index.ts';
