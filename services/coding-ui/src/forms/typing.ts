import type { FocusEvent as ReactFocusEvent } from 'react';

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
