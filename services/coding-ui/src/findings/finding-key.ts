import type { FieldRef, Finding } from '@casebridge/spiges';
import { fieldId } from '../workbench/focus.ts';
import { useOpenReport } from './report-store.ts';

/** Tells a finding from the others of its case, and is the id of its text. */
export function findingKey({ rule, field }: Finding): string {
  return `finding-${rule}-${fieldId(field)}`;
}

export interface FieldMarks {
  'aria-invalid'?: boolean;
  'aria-describedby'?: string;
  'data-finding'?: string;
}

/** Ties a field to the findings about it, for the eye and for screen readers. */
export function useFieldMarks(field: FieldRef): FieldMarks {
  const id = fieldId(field);
  const findings = useOpenReport()?.findings.filter((finding) => fieldId(finding.field) === id) ?? [];
  const [gravest] = findings;
  if (!gravest) return {};
  return {
    'aria-invalid': gravest.severity === 'error',
    'aria-describedby': findings.map(findingKey).join(' '),
    'data-finding': gravest.severity,
  };
}
