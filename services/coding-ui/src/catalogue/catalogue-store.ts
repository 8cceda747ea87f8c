import { createFactStore, type FactStore, type Language } from '@casebridge/spiges';
import { create } from 'zustand';

export interface Catalogue {
  facts: FactStore;
  /** That of the titles in `facts`; it trails a switch of language until the new titles are here. */
  language: Language | undefined;
  /** Counts lookups, since `facts` grows in place. */
  lookups: number;
}

export const useCatalogue = create<Catalogue>(() => ({ facts: createFactStore(), language: undefined, lookups: 0 }));
