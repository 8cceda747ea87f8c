import { diffWordsWithSpace, type StructuredPatchHunk, structuredPatch } from 'diff';
import type { ChangedLine } from './model.ts';

const GIVE_UP_MS = 1000;
const LONG_LINE = 2000;
const KINDS: Record<string, ChangedLine['kind']> = { ' ': 'same', '-': 'removed', '+': 'added' };

/** The lines that differ, in groups with their neighbours. Undefined when finding them takes too long. */
export function changesBetween(original: string, result: string): ChangedLine[][] | undefined {
  // A document on one long line would show as one change, so it is shown a tag to a line.
  const hasLongLines = original.split('\n').some((line) => line.length > LONG_LINE);
  const prepare = (text: string): string => (hasLongLines ? text.replaceAll('><', '>\n<') : text);
  const patch = structuredPatch('', '', prepare(original), prepare(result), '', '', {
    context: 2,
    timeout: GIVE_UP_MS,
  });
  return patch?.hunks.map(linesOf).map(markWords);
}

function linesOf({ oldStart, newStart, lines }: StructuredPatchHunk): ChangedLine[] {
  let [oldNumber, newNumber] = [oldStart, newStart];
  return lines.flatMap((line) => {
    const kind = KINDS[line.charAt(0)];
    if (!kind) return [];
    const number = kind === 'removed' ? oldNumber : newNumber;
    if (kind !== 'added') oldNumber++;
    if (kind !== 'removed') newNumber++;
    return { kind, number, parts: [{ text: line.slice(1).trimEnd(), changed: false }] };
  });
}

/** Where lines were replaced one for one, marks the words in which each pair differs. */
function markWords(lines: ChangedLine[]): ChangedLine[] {
  const removed = lines.filter(({ kind }) => kind === 'removed');
  const added = lines.filter(({ kind }) => kind === 'added');
  if (removed.length !== added.length) return lines;
  for (const [index, before] of removed.entries()) {
    const after = added[index];
    if (!after) continue;
    const words = diffWordsWithSpace(before.parts[0]?.text ?? '', after.parts[0]?.text ?? '', { maxEditLength: 100 });
    if (!words) continue;
    before.parts = words.filter((word) => !word.added).map((word) => ({ text: word.value, changed: word.removed }));
    after.parts = words.filter((word) => !word.removed).map((word) => ({ text: word.value, changed: word.added }));
  }
  return lines;
}
