import type { BlockName } from '@casebridge/spiges';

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
