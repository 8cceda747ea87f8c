import type { IndexTerm } from './files/read-index.ts';
import type { CatalogueEntry } from './types.ts';

/** A term of the index, with its codes as positions among an edition's entries. */
export interface LinkedTerm {
  text: string;
  position: number;
  /** The codes that go with the first: a star code, a ! code, a second primary code. */
  companions: number[];
  hasDagger: boolean;
}

export interface LinkedIndex {
  terms: LinkedTerm[];
  /** Terms with a code that the edition lacks. */
  droppedCount: number;
  /** Terms that are kept, though the edition has divided a code of theirs further. */
  subdividedCount: number;
}

/** Matches an index with an edition, which may be of another year. */
export function linkIndex(entries: readonly CatalogueEntry[], index: readonly IndexTerm[]): LinkedIndex {
  const positionOf = new Map(entries.map(({ code }, position) => [code, position]));
  const linked: LinkedIndex = { terms: [], droppedCount: 0, subdividedCount: 0 };
  for (const { text, codes } of index) {
    const positions = [...new Set(codes.map((code) => positionOf.get(code.replace('+', '')) ?? -1))];
    const [position = -1, ...companions] = positions;
    if (positions.includes(-1)) {
      linked.droppedCount++;
      continue;
    }
    if (positions.some((each) => !entries[each]?.codable)) linked.subdividedCount++;
    linked.terms.push({ text, position, companions, hasDagger: codes[0]?.endsWith('+') === true });
  }
  return linked;
}

/** Sets `dagger` on the entries that have one in every term. */
export function markDaggers(entries: readonly CatalogueEntry[], terms: readonly LinkedTerm[]): void {
  const standAlone = new Set(terms.filter(({ hasDagger }) => !hasDagger).map(({ position }) => position));
  for (const { position } of terms) {
    const entry = entries[position];
    if (entry && !standAlone.has(position)) entry.dagger = true;
  }
}
