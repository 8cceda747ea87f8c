import { type BlockRef, type CatalogueKind, setAttributes } from '@casebridge/spiges';
import { create } from 'zustand';
import type { Section } from './case-layout.ts';
import { editCase } from './draft-store.ts';
import type { Obstacle } from './session-store.ts';
import { useSession } from './session-store.ts';

export const CASE_FILTERS = ['all', 'errors', 'changed'] as const;
export type CaseFilter = (typeof CASE_FILTERS)[number];

export interface CatalogueVisit {
  kind: CatalogueKind;
  date: string | null;
  /** Empty for the top level. */
  code: string;
  onUse: ((code: string) => void) | undefined;
}

type OpenDialog =
  | { name: 'review' | 'shortcuts' | 'earlier' }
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

export function editOpenCase(change: (xml: string) => string): void {
  if (!useSession.getState().readOnly) editCase(useView.getState().selected, change);
}

/** An empty value removes the attribute. */
export function setField(ref: BlockRef, attribute: string, value: string): void {
  editOpenCase((xml) => setAttributes(xml, ref, { [attribute]: value }));
}
