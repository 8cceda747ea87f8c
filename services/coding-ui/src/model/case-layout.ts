import { type Block, type BlockName, type CatalogueKind, formatCode, type RankedName } from '@casebridge/spiges';

export const SECTION_BLOCKS = {
  coding: ['Diagnose', 'Behandlung', 'Operierende'],
  stay: ['Administratives', 'Kantonsdaten'],
  newborn: ['Neugeborene'],
  psychiatry: ['Psychiatrie'],
  medication: ['Medikament'],
  movements: ['Patientenbewegung'],
  costs: ['KostentraegerFall', 'Rechnung'],
} satisfies Record<string, BlockName[]>;

export type Section = keyof typeof SECTION_BLOCKS;

export const SECTIONS = Object.keys(SECTION_BLOCKS) as Section[];

export function sectionOf(block: BlockName): Section {
  return SECTIONS.find((section) => SECTION_BLOCKS[section].some((name) => name === block)) ?? 'coding';
}

export interface CodedList {
  kind: CatalogueKind;
  block: RankedName;
  codeAttribute: string;
  /** The attributes that stand in the row itself. */
  columns: string[];
}

export const LISTS: Record<CatalogueKind, CodedList> = {
  icd: {
    kind: 'icd',
    block: 'Diagnose',
    codeAttribute: 'diagnose_kode',
    columns: ['diagnose_seitigkeit', 'diagnose_poa', 'diagnose_zusatz'],
  },
  chop: {
    kind: 'chop',
    block: 'Behandlung',
    codeAttribute: 'behandlung_chop',
    columns: ['behandlung_seitigkeit', 'behandlung_beginn'],
  },
};

/** A procedure's attributes that show, with its surgeons, when the row is unfolded. */
export const FOLDED_ATTRIBUTES = ['behandlung_auswaerts', 'behandlung_bur'];

export function listOf(name: BlockName): CodedList | undefined {
  return Object.values(LISTS).find((list) => list.block === name);
}

/** A diagnosis's or procedure's code as people write it; empty for any other block. */
export function codeOf(name: BlockName, block: Block | undefined): string {
  const list = listOf(name);
  return list ? formatCode(list.kind, block?.attributes[list.codeAttribute] ?? '') : '';
}
