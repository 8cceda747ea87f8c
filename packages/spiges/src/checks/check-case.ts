import type { SpigesCase } from '../case/model.ts';
import type { CaseFacts } from '../catalogue/types.ts';
import type { Finding } from './finding.ts';
import type { Rule, Scope } from './rule.ts';
import { birthRules } from './rules/birth.ts';
import { dateRules } from './rules/dates.ts';
import { diagnosisRules } from './rules/diagnoses.ts';
import { principalRules } from './rules/principal.ts';
import { procedureRules } from './rules/procedures.ts';
import { rehabilitationRules } from './rules/rehabilitation.ts';
import { structureRules } from './rules/structure.ts';
import { subjectOf } from './subject.ts';

/** Errors first, which is then the order of the findings. */
export const RULES: readonly Rule[] = [
  ...principalRules,
  ...diagnosisRules,
  ...birthRules,
  ...procedureRules,
  ...dateRules,
  ...rehabilitationRules,
  ...structureRules,
].sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));

function applies(scope: Scope, statistic: string | undefined): boolean {
  return scope === 'all' || (statistic?.length === 1 && scope.includes(statistic));
}

/** Rules that need a catalogue stay silent on codes that `facts` knows nothing of. */
export function checkCase(fall: SpigesCase, facts: CaseFacts): Finding[] {
  const subject = subjectOf(fall, facts);
  const findings: Finding[] = [];
  for (const { rule, severity, scope, find, message } of RULES) {
    if (!applies(scope, subject.statistic)) continue;
    for (const field of find(subject)) findings.push({ rule, severity, message, field });
  }
  return findings;
}
