import type { FieldRef } from '@casebridge/spiges';
import { flushSync } from 'react-dom';

export const CASE_LIST_ID = 'case-list';
export const CASE_SEARCH_ID = 'case-search';
export const SECTION_ID = 'section';

/** The id of a field; without `attribute` that of its block, and without `index` that of the control that adds one. */
export function fieldId({ block, index, surgeon, attribute }: FieldRef): string {
  return [block, index ?? 'add', surgeon, index === undefined ? undefined : attribute]
    .filter((part) => part !== undefined)
    .join('-');
}

/** Renders at once and focuses the first of `ids` that can take it, so that the very next key lands there. */
export function changeAndFocus(change: () => void, ...ids: string[]): void {
  flushSync(change);
  const target = ids
    .map((id) => document.getElementById(id))
    .find((element) => element && !element.matches(':disabled'));
  target?.focus();
  if (target instanceof HTMLInputElement) target.select();
}
