import { type CaseFacts, type FactStore, type Finding, readCase, type SpigesCase } from '@casebridge/spiges';
import { checkCase } from '@casebridge/spiges/checks';

/** All that the page shows of one text of a case. */
export interface CaseReport {
  xml: string;
  fall: SpigesCase;
  facts: CaseFacts;
  /** Until then, the rules that need a catalogue are silent. */
  hasAllFacts: boolean;
  findings: Finding[];
  errors: number;
  warnings: number;
}

export function reportOn(xml: string, store: FactStore, earlier?: CaseReport): CaseReport {
  const fall = earlier?.xml === xml ? earlier.fall : readCase(xml);
  const facts = store.factsFor(fall);
  const findings = checkCase(fall, facts);
  const errors = findings.filter((finding) => finding.severity === 'error').length;
  const hasAllFacts = store.missing([fall]) === null;
  return { xml, fall, facts, hasAllFacts, findings, errors, warnings: findings.length - errors };
}
