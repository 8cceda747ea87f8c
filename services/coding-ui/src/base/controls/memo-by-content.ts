import { type FunctionComponent, memo, type NamedExoticComponent } from 'react';

/** Each edit reads the case anew, so props that are plain data are compared by content, and not by identity. */
export function memoByContent<Props extends object>(component: FunctionComponent<Props>): NamedExoticComponent<Props> {
  return memo(component, (before, now) => JSON.stringify(before) === JSON.stringify(now));
}
