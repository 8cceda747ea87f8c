// Repeats a coder's changes on a case that the hospital has changed too, so that neither's work is undone.
import {
  type AttributeChanges,
  addBlock,
  addSurgeon,
  BLOCK_NAMES,
  type Block,
  type BlockName,
  moveBlock,
  readCase,
  removeBlock,
  setAttributes,
} from '@casebridge/spiges';
import { contentChanges, type FieldChange, findOrigins, NUMBERINGS } from './case-changes.ts';
import { codeOf, listOf } from './case-layout.ts';

type Name = Exclude<BlockName, 'Operierende'>;

/** A block as it should end up, and the present block that it is made from, if any. */
interface Wanted extends Block {
  from: Block | undefined;
}

/** Where both changed one value, the coder's wins. Every other character stays as `now` has it. */
export function carryOver({ original, draft, now }: { original: string; draft: string; now: string }): string {
  if (original === now) return draft;
  const [before, mine] = [readCase(original).blocks, readCase(draft).blocks];
  return BLOCK_NAMES.reduce((xml, name) => {
    const isUntouched =
      before[name].length === mine[name].length &&
      mine[name].every((block, index) => contentChanges(before[name][index], block).length === 0);
    if (name === 'Operierende' || isUntouched) return xml;
    const present = blocksOf(xml, name);
    return rebuild(xml, name, present, merge(name, before[name], mine[name], present));
  }, now);
}

function blocksOf(xml: string, name: Name): readonly Block[] {
  return readCase(xml).blocks[name];
}

function valuesIn(changes: FieldChange[]): AttributeChanges {
  const own = changes.filter(({ surgeon, attribute }) => surgeon === undefined && !/^xmlns|:/.test(attribute));
  return Object.fromEntries(own.map(({ attribute, after }) => [attribute, after ?? null]));
}

function changed(from: Block | undefined, old: Block | undefined, mine: Block): Wanted {
  if (!from) return { ...mine, from };
  const changes = contentChanges(old, mine);
  const values = Object.entries({ ...from.attributes, ...valuesIn(changes) });
  return {
    from,
    attributes: Object.fromEntries(values.filter((entry): entry is [string, string] => entry[1] !== null)),
    surgeons: changes.some(({ surgeon }) => surgeon !== undefined) ? mine.surgeons : from.surgeons,
  };
}

/** Whether two blocks that the coder and the hospital each added stand for one thing. */
function areTwins(name: Name, mine: Block, theirs: Block): boolean {
  const isOnlyOne = !NUMBERINGS.some((attribute) => attribute in mine.attributes);
  if (isOnlyOne || contentChanges(mine, theirs).length === 0) return true;
  // A diagnosis is coded once, whereas a procedure may be done twice.
  return name === 'Diagnose' && codeOf(name, mine) === codeOf(name, theirs);
}

function merge(name: Name, before: readonly Block[], mine: readonly Block[], present: readonly Block[]): Wanted[] {
  const [myOrigins, origins] = [findOrigins(name, before, mine), findOrigins(name, before, present)];
  const theirNew = new Set(present.filter((_, index) => !origins[index]));
  const wanted = mine.flatMap((block, index) => {
    const old = myOrigins[index];
    const from = old ? present[origins.indexOf(old)] : [...theirNew].find((other) => areTwins(name, block, other));
    if (from) theirNew.delete(from);
    const isTheirsToRemove = old && !from && contentChanges(old, block).length === 0;
    return isTheirsToRemove ? [] : [changed(from, old, block)];
  });
  // What the hospital has turned into something else is not what the coder removed.
  const replaced = present.filter((block, index) => {
    const old = origins[index];
    return old && !myOrigins.includes(old) && codeOf(name, old) !== codeOf(name, block);
  });
  const all = [...wanted, ...[...replaced, ...theirNew].map((from) => ({ ...from, from }))];
  // The hospital's order stands, unless the coder did more to it than add at the end.
  const ranks = myOrigins.map((old) => (old ? before.indexOf(old) : before.length));
  const isReordered = ranks.some((rank, index) => rank < (ranks[index - 1] ?? 0));
  const hasOwnFirst = wanted[0] && !wanted[0].from;
  const placeOf = ({ from }: Wanted): number => (from ? present.indexOf(from) : present.length);
  return isReordered || hasOwnFirst ? all : all.sort((a, b) => placeOf(a) - placeOf(b));
}

function rebuild(text: string, name: Name, present: readonly Block[], wanted: Wanted[]): string {
  let xml = text;
  /** What stands at each place of the list, as the edits go on. */
  const places: Wanted[] = [];
  for (const block of present) {
    const kept = wanted.find(({ from }) => from === block);
    if (kept) places.push(kept);
    else xml = removeBlock(xml, { block: name, index: places.length });
  }
  for (const added of wanted.filter(({ from }) => !from)) {
    xml = addBlock(xml, name, valuesIn(contentChanges(undefined, added)));
    places.push(added);
  }

  const ranked = listOf(name)?.block;
  for (const [to, block] of wanted.entries()) {
    const from = places.indexOf(block);
    if (!ranked || from === to) continue;
    xml = moveBlock(xml, ranked, from, to);
    places.splice(to, 0, ...places.splice(from, 1));
  }

  // Twice, since a new code carries along the "belongs to" of rows that were already set.
  for (const [index, block] of [...places.entries(), ...places.entries()]) xml = rewrite(xml, name, index, block);
  return xml;
}

function rewrite(text: string, block: Name, index: number, wanted: Wanted): string {
  const present = blocksOf(text, block)[index];
  const changes = contentChanges(present, wanted);
  let xml = setAttributes(text, { block, index }, valuesIn(changes));
  if (changes.every(({ surgeon }) => surgeon === undefined)) return xml;
  for (const _ of present?.surgeons ?? []) xml = removeBlock(xml, { block, index, surgeon: 0 });
  for (const surgeon of wanted.surgeons) xml = addSurgeon(xml, index, valuesIn(contentChanges(undefined, surgeon)));
  return xml;
}
