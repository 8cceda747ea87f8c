import { SpigesError } from '../error.ts';
import type { Outline } from './scan.ts';
import { splice } from './splice.ts';

/** Puts new `<Fall>` texts, by case index, into the document that `outline` was scanned from. */
export function replaceCases(text: string, outline: Outline, replacements: ReadonlyMap<number, string>): string {
  const splices = [...replacements].map(([index, xml]) => {
    const span = outline.cases[index];
    if (!span) throw new SpigesError('INVALID_EDIT', `The document has no case at index ${index}`);
    return { start: span.start, end: span.end, text: xml };
  });
  return splice(text, splices);
}
