import type { BlockName } from '../case/model.ts';
import type { Language } from '../language.ts';

export type Severity = 'error' | 'warning';

type OwnRule = 'side-missing' | 'zusatz-missing' | 'zusatz-dangling';

/** Where to mend a finding. Without `index` it is about the list or the absent block: something must be added. */
export interface FieldRef {
  block: BlockName;
  index?: number;
  surgeon?: number;
  attribute?: string;
}

export interface Finding {
  /** The federal rule's number, or the name of a check of our own. */
  rule: number | OwnRule;
  severity: Severity;
  message: Readonly<Record<Language, string>>;
  field: FieldRef;
}
