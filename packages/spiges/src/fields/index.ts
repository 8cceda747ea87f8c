export { CODE_LISTS, type CodeList, valuesOf } from './code-lists.ts';
export { DESCRIPTIONS } from './descriptions.ts';
export { describedNames, fieldNamed, undescribed } from './elements.ts';
export type { TypedKind } from './field.ts';
export { formatSwissDate, formatSwissDay, parseSwissDate } from './swiss-date.ts';
export { formatStored, parseTyped } from './typed-values.ts';
