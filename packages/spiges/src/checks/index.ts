export { checkCase } from './check-case.ts';
export { compareCases, RULE_NAMES, startDocumentCheck } from './check-document.ts';
export { errorsFirst, GROUPS, inWorkingOrder } from './finding.ts';
export { OMISSION_REASONS, omissionsBy, omissionsIn } from './not-checked.ts';
export { lineFinder } from './places.ts';
