import type { Language } from '../language.ts';

export interface EditionInfo {
  edition: string;
  language: Language;
  /** Our own small catalogue: a code that it lacks may well exist. */
  sample: boolean;
  /** The publisher's alphabetical index is loaded, so dagger codes are known. */
  indexed?: boolean;
}

export interface CodeSummary {
  /** As the XML spells it. */
  code: string;
  title: string;
  codable: boolean;
}

export interface AgeLimit {
  unit: 'days' | 'years';
  value: number;
}

/** What the checks need to know of a code. */
export interface CodeFacts extends CodeSummary {
  /** ICD: a star (*) or an exclamation mark (!) code. */
  mark?: '*' | '!';
  /** ICD: the index writes it with a dagger in every term. Others take one only beside a star code. */
  dagger?: true;
  /** ICD: the code is meant for this sex alone. */
  sex?: 'male' | 'female';
  minAge?: AgeLimit;
  maxAge?: AgeLimit;
  /** CHOP: the side must be given. */
  lateral?: boolean;
  /** CHOP: only to be used beside another code. */
  supplementary?: boolean;
}

export interface CodeNote {
  kind: 'inclusion' | 'exclusion' | 'codeAlso' | 'note' | 'description';
  text: string;
}

export interface CatalogueEntry extends CodeFacts {
  notes?: CodeNote[];
  /** ICD: very rare in Central Europe. */
  rare?: true;
}

/** The kind of case whose own codes lead a search. */
export type SearchContext = 'obstetric' | 'neonatal';

export interface CodeMatch extends CodeSummary {
  /** The term of the index, or the inclusion note, that matched; absent where the title did. */
  term?: string;
  /** The codes that the index gives beside this one. One with a mark names this one in `diagnose_zusatz`. */
  companions?: (CodeSummary & Pick<CodeFacts, 'mark'>)[];
}

export interface SearchResponse {
  items: CodeMatch[];
  edition: EditionInfo | null;
}

export interface CodeDetail extends CodeFacts {
  notes: CodeNote[];
  /** From the top down. Their notes apply to this code too. */
  parents: (CodeSummary & { notes: CodeNote[] })[];
  children: CodeSummary[];
  edition: EditionInfo;
}

export interface LookupRequest {
  /** YYYY-MM-DD; null stands for a case without a date. */
  dates: (string | null)[];
  language?: Language;
  icd: string[];
  chop: string[];
}

export interface EditionLookup extends EditionInfo {
  /** Those of the requested dates that this edition serves. */
  dates: (string | null)[];
  /** Those of the requested codes that it holds. */
  codes: CodeFacts[];
}

export interface LookupResponse {
  icd: EditionLookup[];
  chop: EditionLookup[];
}

/** One catalogue, as far as it is known. */
export interface CatalogueFacts {
  edition: EditionInfo;
  /** Takes a normalised code. Null: the edition lacks it. Undefined: not looked up yet. */
  find(code: string): CodeFacts | null | undefined;
}

/** The editions that apply to one case; null where none is loaded. */
export interface CaseFacts {
  icd: CatalogueFacts | null;
  chop: CatalogueFacts | null;
}
