export { CODE_LISTS, type CodeList, valuesOf } from './code-lists.ts';
export { DESCRIPTIONS, describedNames, fieldNamed, undescribed } from './descriptions.ts';
export { type Field, formatStored, parseTyped, type TypedKind } from './field.ts';
export { dayNumber, formatSwissDate, formatSwissDay, parseSwissDate } from './swiss-date.ts';
