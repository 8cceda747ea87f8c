import type { FieldRef } from '@casebridge/spiges';
import type { FocusEvent as ReactFocusEvent } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';

export const CASE_LIST_ID = 'case-list';
export const CASE_SEARCH_ID = 'case-search';
export const SECTION_ID = 'section';

/** The id of a field; without `attribute` that of its block, and without `index` that of the control that adds one. */
export function fieldId({ block, index, surgeon, attribute }: FieldRef): string {
  return [block, index ?? 'add', surgeon, index === undefined ? undefined : attribute]
    .filter((part) => part !== undefined)
    .join('-');
}

/** The id of what has the focus or is about to get it, so that a long list keeps that row's fields on the page. */
export const useFocusTarget = create<string>(() => '');

/** Renders at once and focuses the first of `ids` that can take it, so that the very next key lands there. */
export function changeAndFocus(change: () => void, ...ids: string[]): void {
  flushSync(() => {
    change();
    useFocusTarget.setState(ids[0] ?? '', true);
  });
  const target = ids
    .map((id) => document.getElementById(id))
    .find((element) => element && !element.matches(':disabled'));
  target?.focus();
  if (target instanceof HTMLInputElement) target.select();
}

/** False once the coder has scrolled away from the focused field: a late answer must not scroll back then. */
export function isFocusInSight(): boolean {
  const field = document.activeElement?.getBoundingClientRect();
  const section = document.getElementById(SECTION_ID)?.getBoundingClientRect();
  if (!field || !section) return false;
  return field.bottom > Math.max(section.top, 0) && field.top < Math.min(section.bottom, innerHeight);
}

/** Whether the focused field holds text that is not in the case yet. */
export function isTyping(): boolean {
  return document.activeElement?.matches('input[data-typing="true"], input[type="search"]') ?? false;
}

/** Makes the focused field hand over what was typed, as it does when the focus leaves. */
export function commitTyping(): void {
  if (isTyping()) document.activeElement?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}

/** Whether a field still shows text that it could not take. */
export function hasRefusedEntry(): boolean {
  return document.querySelector('.field-error') !== null;
}

/** Going to another window, to look something up, must not commit half a code. */
export function isWindowSwitch(event: ReactFocusEvent): boolean {
  return event.isTrusted && document.activeElement === event.target;
}
