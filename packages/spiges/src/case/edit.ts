import { normalizeCode } from '../codes.ts';
import { splice } from '../document/splice.ts';
import { SpigesError } from '../error.ts';
import { changeAttributes } from './attributes.ts';
import { cutOut, insertAfter, insertBefore, insertInto, writeElement } from './layout.ts';
import {
  type AttributeChanges,
  type BlockName,
  type BlockRef,
  type Element,
  isRanked,
  RANK_ATTRIBUTE,
  type RankedName,
  type SpigesCase,
} from './model.ts';
import { childrenNamed, elementAt, locate, orderOf, parseCase } from './parse.ts';

// Every edit takes the text of one <Fall> and returns a new one in which all untouched characters are as they were.

const SERIAL_ATTRIBUTE: Partial<Record<BlockName, string>> = {
  Medikament: 'medi_id',
  Rechnung: 'rech_id',
  Patientenbewegung: 'episode_id',
};

const CODE_ATTRIBUTES = new Map<string | undefined, string[]>([
  ['Diagnose', ['diagnose_kode', 'diagnose_zusatz']],
  ['Behandlung', ['behandlung_chop']],
]);

/** Sets or removes attributes. When a diagnosis gets another code, each `diagnose_zusatz` that named it follows. */
export function setAttributes(xml: string, ref: BlockRef, changes: AttributeChanges): string {
  const { element } = locate(parseCase(xml), ref);
  const changed = splice(xml, changeAttributes(xml, element, changes));
  if (element.spigesName !== 'Diagnose' || changes.diagnose_kode === undefined) return changed;
  return followCode(changed, element.attributes.diagnose_kode, changes.diagnose_kode);
}

/** Adds a block where the format wants it: after those of its kind, or else at `index` among them. */
export function addBlock(
  xml: string,
  name: Exclude<BlockName, 'Operierende'>,
  attributes: AttributeChanges,
  index?: number,
): string {
  const fall = parseCase(xml);
  const siblings = childrenNamed(fall, name);
  const position = index ?? siblings.length;
  const next = position === siblings.length ? undefined : elementAt(siblings, position, name);
  const known = fall.children.filter((child) => orderOf(child.spigesName) >= 0);
  const previous =
    fall.children.findLast((child) => child.spigesName === name) ??
    known.findLast((child) => orderOf(child.spigesName) < orderOf(name));
  const first = known[0] ?? fall.children[0];

  const id = newId(name, siblings, position);
  const text = writeElement(xml, next ?? previous ?? known[0] ?? fall, name, { ...id, ...attributes, ...id });
  const insertion = next
    ? insertBefore(xml, next, text)
    : previous
      ? insertAfter(xml, previous, text)
      : first
        ? insertBefore(xml, first, text)
        : insertInto(xml, fall, text);
  const ranks = isRanked(name)
    ? siblings.flatMap((sibling, i) => changeAttributes(xml, sibling, rank(name, i < position ? i : i + 1, sibling)))
    : [];
  return splice(xml, [insertion, ...ranks]);
}

/** Adds an `Operierende` after the others of the procedure at `index`. */
export function addSurgeon(xml: string, index: number, attributes: AttributeChanges): string {
  const procedure = locate(parseCase(xml), { block: 'Behandlung', index }).element;
  const surgeon = childrenNamed(procedure, 'Operierende').at(-1);
  const text = writeElement(xml, surgeon ?? procedure, 'Operierende', attributes);
  const previous = surgeon ?? procedure.children.at(-1);
  return splice(xml, [previous ? insertAfter(xml, previous, text) : insertInto(xml, procedure, text)]);
}

/** Removes a block or a surgeon. Ranks close up, and no `diagnose_zusatz` is left naming the removed code. */
export function removeBlock(xml: string, ref: BlockRef): string {
  const { element, parent } = locate(parseCase(xml), ref);
  const removed = splice(xml, [cutOut(xml, element, parent)]);
  if (ref.surgeon !== undefined || !isRanked(ref.block)) return removed;
  const ranked = renumber(removed, ref.block);
  return ref.block === 'Diagnose' ? followCode(ranked, element.attributes.diagnose_kode, null) : ranked;
}

/** Moves a diagnosis, or a procedure with its surgeons, so that it ends up at index `to`. */
export function moveBlock(xml: string, name: RankedName, from: number, to: number): string {
  const places = childrenNamed(parseCase(xml), name);
  const moved = elementAt(places, from, name);
  elementAt(places, to, name);
  if (from === to) return xml;
  const order = places.toSpliced(from, 1).toSpliced(to, 0, moved);
  const splices = order.map((element, index) => {
    const { start, end } = elementAt(places, index, name);
    const ranks = changeAttributes(xml, element, rank(name, index, element)).map((change) => ({
      start: change.start - element.start,
      end: change.end - element.start,
      text: change.text,
    }));
    return { start, end, text: splice(xml.slice(element.start, element.end), ranks) };
  });
  return splice(xml, splices);
}

export function makePrincipal(xml: string, index: number): string {
  return index === 0 ? renumber(xml, 'Diagnose') : moveBlock(xml, 'Diagnose', index, 0);
}

/** Makes the ranks run from 1 without gaps, in their present order. */
export function renumber(xml: string, name: RankedName): string {
  const elements = childrenNamed(parseCase(xml), name);
  const splices = elements.flatMap((element, index) => changeAttributes(xml, element, rank(name, index, element)));
  return splice(xml, splices);
}

/** Writes every code as the format wants it, without dots and marks. */
export function respellCodes(xml: string): string {
  const splices = parseCase(xml).children.flatMap((element) => changeAttributes(xml, element, respellingOf(element)));
  return splice(xml, splices);
}

/** How many codes `respellCodes` would change. */
export function countMisspelt({ element }: SpigesCase): number {
  return element.children.reduce((count, child) => count + Object.keys(respellingOf(child)).length, 0);
}

function respellingOf({ spigesName, attributes }: Element): AttributeChanges {
  const changes: Record<string, string> = {};
  for (const name of CODE_ATTRIBUTES.get(spigesName) ?? []) {
    const code = normalizeCode(attributes[name] ?? '');
    // What is no code even then is left for the coder to see as it came.
    if (code !== attributes[name] && /^[A-Z0-9]{2,6}$/.test(code)) changes[name] = code;
  }
  return changes;
}

/** No change for an element that has this rank already, however it spells the number. */
function rank(name: RankedName, index: number, element?: Element): AttributeChanges {
  const attribute = RANK_ATTRIBUTE[name];
  return Number(element?.attributes[attribute]) === index + 1 ? {} : { [attribute]: String(index + 1) };
}

function newId(name: BlockName, siblings: readonly Element[], index: number): AttributeChanges {
  if (isRanked(name)) return rank(name, index);
  const attribute = SERIAL_ATTRIBUTE[name];
  if (attribute) {
    const taken = siblings.map((sibling) => Number(sibling.attributes[attribute])).filter(Number.isSafeInteger);
    return { [attribute]: String(taken.reduce((a, b) => Math.max(a, b), 0) + 1) };
  }
  if (siblings.length > 0) throw new SpigesError('INVALID_EDIT', `A case holds at most one ${name}`);
  return {};
}

function followCode(xml: string, oldCode: string | undefined, newCode: string | null): string {
  const gone = normalizeCode(oldCode ?? '');
  if (gone === '') return xml;
  const diagnoses = childrenNamed(parseCase(xml), 'Diagnose');
  const naming = (attribute: string): Element[] =>
    diagnoses.filter((diagnosis) => normalizeCode(diagnosis.attributes[attribute] ?? '') === gone);
  // Where the code is still in the case the references hold, unless this edit only corrected its spelling.
  const isRespelt = newCode !== oldCode && normalizeCode(newCode ?? '') === gone;
  if (naming('diagnose_kode').length > 0 && !isRespelt) return xml;
  return splice(
    xml,
    naming('diagnose_zusatz').flatMap((diagnosis) => changeAttributes(xml, diagnosis, { diagnose_zusatz: newCode })),
  );
}
