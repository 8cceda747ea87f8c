import type { Attributes, Tag } from '../document/walk.ts';

/** A case's children, in the order that the format demands. `Operierende` belongs inside a `Behandlung`. */
export const BLOCK_NAMES = [
  'Administratives',
  'Neugeborene',
  'Psychiatrie',
  'KostentraegerFall',
  'Diagnose',
  'Behandlung',
  'Operierende',
  'Medikament',
  'Rechnung',
  'Patientenbewegung',
  'Kantonsdaten',
] as const;

export type BlockName = (typeof BLOCK_NAMES)[number];

export const RANK_ATTRIBUTE = { Diagnose: 'diagnose_id', Behandlung: 'behandlung_id' } as const;

export type RankedName = keyof typeof RANK_ATTRIBUTE;

export function isRanked(name: BlockName): name is RankedName {
  return name in RANK_ATTRIBUTE;
}

/** An element and where it stands in the text that was read. */
export interface Element extends Tag {
  spigesName: string | undefined;
  start: number;
  /** Just past the start tag; equal to `end` for `<a/>`. */
  contentStart: number;
  end: number;
  children: Element[];
  /** What it holds beside elements. */
  text: 'none' | 'space' | 'words';
  /** These two are only set where a whole document is read. */
  line: number;
  startTag: string;
}

export interface Block {
  attributes: Attributes;
  /** The `Operierende` of a `Behandlung`; empty for every other block. */
  surgeons: readonly Block[];
}

export interface SpigesCase {
  fallId: string;
  /**
   * Diagnoses and procedures by rank, the others as in the document.
   * `Operierende` here are those that wrongly stand outside any procedure.
   */
  blocks: Readonly<Record<BlockName, readonly Block[]>>;
  /** The `Fall` as it is written, with all that is no block. */
  element: Element;
}

/** Names `blocks[block][index]`, or with `surgeon` one of its surgeons. */
export interface BlockRef {
  block: BlockName;
  index: number;
  surgeon?: number;
}

/** New values by attribute name. A null or blank value removes the attribute: the format allows no empty one. */
export type AttributeChanges = Readonly<Record<string, string | null>>;
