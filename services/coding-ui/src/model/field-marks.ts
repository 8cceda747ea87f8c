import type { FieldRef, Finding } from '@casebridge/spiges';
import { fieldId } from '../base/focus.ts';
import { type CaseReport, useOpenReport } from './report-store.ts';

/** Tells a finding from the others of its case, and is the id of its text. */
export function findingKey({ rule, field }: Finding): string {
  return ['finding', rule, fieldId(field), field.element, field.attribute].join('-');
}

interface FieldMarks {
  'aria-invalid'?: boolean;
  'aria-describedby'?: string;
  'data-finding'?: string;
}

const groupings = new WeakMap<CaseReport, Map<string, Finding[]>>();

function findingsByField(report: CaseReport): Map<string, Finding[]> {
  const grouped = groupings.get(report) ?? Map.groupBy(report.findings, (finding) => fieldId(finding.field));
  groupings.set(report, grouped);
  return grouped;
}

/** Ties a field to the findings about it, for the eye and for screen readers. */
export function useFieldMarks(field: FieldRef): FieldMarks {
  const id = fieldId(field);
  return useOpenReport((report) => marksFor(report && findingsByField(report).get(id)));
}

function marksFor(findings: Finding[] = []): FieldMarks {
  const [gravest] = findings;
  if (!gravest) return {};
  return {
    'aria-invalid': gravest.severity === 'error',
    'aria-describedby': findings.map(findingKey).join(' '),
    'data-finding': gravest.severity,
  };
}
