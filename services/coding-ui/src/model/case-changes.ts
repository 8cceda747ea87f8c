import { BLOCK_NAMES, type Block, type BlockName, normalizeCode, readCase, type SpigesCase } from '@casebridge/spiges';
import { codeOf } from './case-layout.ts';

export interface FieldChange {
  attribute: string;
  surgeon?: number;
  before: string | undefined;
  after: string | undefined;
}

export interface BlockChange {
  kind: 'added' | 'removed' | 'changed' | 'moved';
  block: BlockName;
  /** Where it is now; where it was, if it was removed. */
  index: number;
  code: string;
  fields: FieldChange[];
}

const RANKS = ['diagnose_id', 'behandlung_id'];
export const NUMBERINGS = [...RANKS, 'medi_id', 'rech_id', 'episode_id'];

function attributeChanges(before: Block | undefined, after: Block | undefined): FieldChange[] {
  const [old, now] = [before?.attributes ?? {}, after?.attributes ?? {}];
  const changed = Object.keys(old).filter((attribute) => old[attribute] !== now[attribute]);
  const added = Object.keys(now).filter((attribute) => !Object.hasOwn(old, attribute));
  return changed
    .concat(added)
    .map((attribute) => ({ attribute, before: before?.attributes[attribute], after: after?.attributes[attribute] }));
}

function fieldChanges(before: Block | undefined, after: Block | undefined): FieldChange[] {
  if (!before?.surgeons.length && !after?.surgeons.length) return attributeChanges(before, after);
  const surgeons = Array.from(
    { length: Math.max(before?.surgeons.length ?? 0, after?.surgeons.length ?? 0) },
    (_, surgeon) =>
      attributeChanges(before?.surgeons[surgeon], after?.surgeons[surgeon]).map((change) => ({ ...change, surgeon })),
  );
  return [...attributeChanges(before, after), ...surgeons.flat()];
}

export const contentChanges = (before: Block | undefined, after: Block | undefined): FieldChange[] =>
  fieldChanges(before, after).filter(({ attribute }) => !NUMBERINGS.includes(attribute));

/** For each block now, the block it came from: one with the same content, else the same code, else the same place. */
export function findOrigins(name: BlockName, before: readonly Block[], after: readonly Block[]): (Block | undefined)[] {
  const codeIn = (block: Block): string =>
    normalizeCode(codeOf(name, block)) || (block.attributes.medi_id ?? block.attributes.episode_id ?? '');
  const contentOf = ({ attributes, surgeons }: Block, ignored: string[]): string =>
    Object.keys(attributes)
      .sort()
      .reduce((text, key) => (ignored.includes(key) ? text : `${text}${key}\0${attributes[key]}\0`), '') +
    surgeons.map((surgeon) => `\u0001${contentOf(surgeon, ignored)}`).join('');
  const likenesses: ((block: Block, index: number) => string | number)[] = [
    (block) => contentOf(block, []),
    (block) => contentOf(block, NUMBERINGS),
    codeIn,
    (_block, index) => index,
  ];
  const origins: (Block | undefined)[] = after.map(() => undefined);
  for (const keyOf of likenesses) {
    if (!origins.includes(undefined)) break;
    const taken = new Set(origins);
    const free = [...before.entries()].filter(([, old]) => !taken.has(old));
    const byKey = Map.groupBy(free, ([index, old]) => keyOf(old, index));
    for (const [index, now] of after.entries()) origins[index] ??= byKey.get(keyOf(now, index))?.shift()?.[1];
  }
  return origins;
}

function blockChanges(block: BlockName, before: readonly Block[], after: readonly Block[]): BlockChange[] {
  const origins = findOrigins(block, before, after);
  const keptBefore = before.filter((old) => origins.includes(old));
  const keptAfter = origins.filter((old) => old !== undefined);
  const removed = before.flatMap((old, index): BlockChange[] =>
    origins.includes(old)
      ? []
      : [{ kind: 'removed', block, index, code: codeOf(block, old), fields: contentChanges(old, undefined) }],
  );
  const others = after.flatMap((now, index): BlockChange[] => {
    const old = origins[index];
    const change = { block, index, code: codeOf(block, now), fields: contentChanges(old, now) };
    if (!old) return [{ ...change, kind: 'added' }];
    // Ranks that merely close up are noise; a new order, a new principal diagnosis or a mended rank is news.
    const showsRank = keptBefore.indexOf(old) !== keptAfter.indexOf(old) || index === 0 || before[index] === old;
    const rank = showsRank ? attributeChanges(old, now).filter(({ attribute }) => RANKS.includes(attribute)) : [];
    if (change.fields.length + rank.length === 0) return [];
    return [{ ...change, kind: change.fields.length > 0 ? 'changed' : 'moved', fields: [...rank, ...change.fields] }];
  });
  return [...others, ...removed];
}

export function changesBetween(before: SpigesCase, after: SpigesCase): BlockChange[] {
  return BLOCK_NAMES.flatMap((name) => blockChanges(name, before.blocks[name], after.blocks[name]));
}

/** Whether two texts of a case say different things, whatever their layout. */
export function differs(before: string, after: string): boolean {
  return before !== after && changesBetween(readCase(before), readCase(after)).length > 0;
}
