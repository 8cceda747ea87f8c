import type { BlockName } from '../case/model.ts';
import type { Statement } from '../wording/wording.ts';

export type Severity = 'error' | 'warning';

/** The checks of our own, which have names where the federal rules have numbers. */
export const OWN_RULES = [
  'side-missing',
  'zusatz-missing',
  'zusatz-dangling',
  'format-attribute',
  'format-code',
  'format-count',
  'format-element',
  'format-empty',
  'format-list',
  'format-missing',
  'format-order',
  'format-text',
  'format-value',
] as const;

export type RuleName = number | (typeof OWN_RULES)[number];

/** In the order in which a coder works. */
export const GROUPS = ['coding', 'stay', 'costs'] as const;

type Group = (typeof GROUPS)[number];

/** Where to mend a finding. Without `index` it is about the list or the absent block: something must be added. */
export interface FieldRef {
  block: BlockName;
  index?: number;
  surgeon?: number;
  /** The `Fall` itself, or an element that is no block. `block` is then the one that holds it or is nearest. */
  element?: string;
  attribute?: string;
}

export interface Remark {
  rule: RuleName;
  severity: Severity;
  says: Statement;
  /** The name that a misspelt one most likely stands for. */
  meant?: string;
}

export interface Finding extends Remark {
  group: Group;
  field: FieldRef;
}

/** About what lies outside every case. */
export interface FrameFinding extends Remark {
  element: string;
  attribute?: string;
  line: number;
}

export interface CheckOptions {
  /** Also run the rules that ask for costs and invoices, which a stay that is sent for coding rarely has. */
  fullSubmission?: boolean;
  mutedRules?: readonly (number | string)[];
}

const GROUP_OF: Partial<Record<BlockName, Group>> = {
  Diagnose: 'coding',
  Behandlung: 'coding',
  Operierende: 'coding',
  Medikament: 'coding',
  KostentraegerFall: 'costs',
  Rechnung: 'costs',
};

export function findingAt(field: FieldRef, { rule, severity, says, meant }: Remark): Finding {
  const finding = { rule, severity, group: GROUP_OF[field.block] ?? 'stay', says, field };
  return meant === undefined ? finding : { ...finding, meant };
}

/** By group, and within each the errors first. */
export function inWorkingOrder(a: Finding, b: Finding): number {
  return GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || errorsFirst(a, b);
}

export function errorsFirst(a: Remark, b: Remark): number {
  return Number(b.severity === 'error') - Number(a.severity === 'error');
}
