export { checkCase } from './check-case.ts';
export { type CaseFindings, checkDocument } from './check-document.ts';
