import type { CatalogueKind } from '@casebridge/spiges';
import { create } from 'zustand';
import type { Section } from '../case/sections.ts';
import type { CaseFilter } from '../case-list/match-cases.ts';
import type { Obstacle } from '../session/end-session.ts';

export interface CatalogueVisit {
  kind: CatalogueKind;
  date: string | null;
  /** Empty for the top level. */
  code: string;
  onUse: ((code: string) => void) | undefined;
}

type OpenDialog =
  | { name: 'review' | 'shortcuts' }
  | { name: 'discard'; obstacle?: Obstacle }
  | ({ name: 'catalogue' } & CatalogueVisit);

interface View {
  selected: number;
  section: Section;
  /** Where there is room for only one of them, whether the list shows instead of the case. */
  listInFront: boolean;
  search: string;
  filter: CaseFilter;
  /** The procedure whose surgeons and place are unfolded. */
  unfolded: number | undefined;
  /** The finding that the coder last went to. */
  visited: { key: string; position: number } | undefined;
  dialog: OpenDialog | undefined;
}

export const useView = create<View>(() => ({
  selected: 0,
  section: 'coding',
  listInFront: true,
  search: '',
  filter: 'all',
  unfolded: undefined,
  visited: undefined,
  dialog: undefined,
}));

export function openDialog(dialog: OpenDialog): void {
  useView.setState({ dialog });
}

export function closeDialog(): void {
  useView.setState({ dialog: undefined });
}
