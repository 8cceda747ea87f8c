export { checkCase } from './check-case.ts';
export { type CaseFindings, checkDocument, lookupFor } from './check-document.ts';
