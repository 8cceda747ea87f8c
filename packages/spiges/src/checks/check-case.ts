import type { SpigesCase } from '../case/model.ts';
import type { CaseFacts } from '../catalogue/types.ts';
import { type CheckOptions, type FieldRef, type Finding, findingAt, inWorkingOrder, type Remark } from './finding.ts';
import { checkFormat, type Fault } from './format/elements.ts';
import { fieldFinder } from './places.ts';
import type { Rule, Scope } from './rule.ts';
import { birthRules } from './rules/birth.ts';
import { costRules } from './rules/costs.ts';
import { dateRules } from './rules/dates.ts';
import { diagnosisRules } from './rules/diagnoses.ts';
import { movementRules } from './rules/movements.ts';
import { newbornRules } from './rules/newborn.ts';
import { principalRules } from './rules/principal.ts';
import { procedureRules } from './rules/procedures.ts';
import { psychiatryRules } from './rules/psychiatry.ts';
import { rehabilitationRules } from './rules/rehabilitation.ts';
import { stayRules } from './rules/stay.ts';
import { structureRules } from './rules/structure.ts';
import { subjectOf } from './subject.ts';

/** The rules that one case decides. */
export const RULES: readonly Rule[] = [
  ...principalRules,
  ...diagnosisRules,
  ...birthRules,
  ...procedureRules,
  ...dateRules,
  ...rehabilitationRules,
  ...structureRules,
  ...stayRules,
  ...newbornRules,
  ...psychiatryRules,
  ...movementRules,
  ...costRules,
];

/** What these say of a field, a federal error at the same field has said already. */
const ABOUT_THE_VALUE: Remark['rule'][] = ['format-value', 'format-list', 'format-code', 'format-missing'];

function applies(scope: Scope, statistic: string | undefined): boolean {
  return scope === 'all' || (statistic?.length === 1 && scope.includes(statistic));
}

const keyOf = ({ block, index, surgeon, attribute }: FieldRef): string => `${block} ${index} ${surgeon} ${attribute}`;

function formatFindings(fall: SpigesCase, others: readonly Finding[]): Finding[] {
  const faults: Fault[] = [];
  checkFormat(fall.element, (fault) => faults.push(fault));
  if (faults.length === 0) return [];
  const fieldOf = fieldFinder(fall);
  const taken = new Set(others.filter(({ severity }) => severity === 'error').map(({ field }) => keyOf(field)));
  return faults
    .map((fault) => findingAt(fieldOf(fault), fault))
    .filter(({ rule, field }) => !(ABOUT_THE_VALUE.includes(rule) && taken.has(keyOf(field))));
}

export function unmuted<T extends Remark>(findings: T[], { mutedRules }: CheckOptions): T[] {
  return mutedRules?.length ? findings.filter(({ rule }) => !mutedRules.includes(rule)) : findings;
}

/** In working order. Rules that need a catalogue stay silent on codes that `facts` knows nothing of. */
export function checkCase(fall: SpigesCase, facts: CaseFacts, options: CheckOptions = {}): Finding[] {
  const subject = subjectOf(fall, facts);
  const findings: Finding[] = [];
  for (const rule of RULES) {
    if (!applies(rule.scope, subject.statistic) || (rule.needsFullSubmission && !options.fullSubmission)) continue;
    for (const field of rule.find(subject)) findings.push(findingAt(field, rule));
  }
  const ofFormat = formatFindings(fall, findings);
  // Mending a misspelt name also mends what seems to be missing.
  const all = [...ofFormat.filter(({ meant }) => meant), ...findings, ...ofFormat.filter(({ meant }) => !meant)];
  return unmuted(all, options).sort(inWorkingOrder);
}
