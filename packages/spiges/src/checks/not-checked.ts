import type { SpigesCase } from '../case/model.ts';
import type { CaseFacts, CatalogueFacts } from '../catalogue/types.ts';
import { valuesOf } from '../fields/code-lists.ts';
import type { Statement } from '../wording/wording.ts';
import { RULES } from './check-case.ts';
import type { CheckOptions } from './finding.ts';
import { textOf } from './subject.ts';

export const OMISSION_REASONS = [
  'no-icd-catalogue',
  'no-chop-catalogue',
  'no-icd-index',
  'no-statistical-case',
  'partial-submission',
  'muted-rules',
  'too-many-findings',
] as const;

/** Something that was not checked, so that an empty list of findings is not taken for more than it is. */
export interface Omission {
  reason: (typeof OMISSION_REASONS)[number];
  says: Statement;
}

const isPublishers = (catalogue: CatalogueFacts | null): boolean => catalogue?.edition.sample === false;

export function omissionsIn({ blocks }: SpigesCase, { icd, chop }: CaseFacts): Omission[] {
  const omissions: Omission[] = [];
  if (blocks.Diagnose.length > 0 && !isPublishers(icd)) {
    omissions.push({ reason: 'no-icd-catalogue', says: ['noCatalogue', 'ICD-10-GM'] });
  } else if (textOf(blocks.Diagnose[0], 'diagnose_zusatz') && !icd?.edition.indexed) {
    omissions.push({ reason: 'no-icd-index', says: ['noIndex'] });
  }
  if (blocks.Behandlung.length > 0 && !isPublishers(chop)) {
    omissions.push({ reason: 'no-chop-catalogue', says: ['noCatalogue', 'CHOP'] });
  }
  if (!valuesOf('statisticalCase').includes(textOf(blocks.Administratives[0], 'abc_fall') ?? '')) {
    omissions.push({ reason: 'no-statistical-case', says: ['noStatisticalCase', { field: 'abc_fall' }] });
  }
  return omissions;
}

/** What the options leave out, in every case. */
export function omissionsBy({ fullSubmission, mutedRules = [] }: CheckOptions): Omission[] {
  const omissions: Omission[] = [];
  if (!fullSubmission) {
    const rules = RULES.filter((rule) => rule.needsFullSubmission).map(({ rule }) => Number(rule));
    omissions.push({
      reason: 'partial-submission',
      says: ['partialSubmission', rules.sort((a, b) => a - b).join(', ')],
    });
  }
  if (mutedRules.length > 0) omissions.push({ reason: 'muted-rules', says: ['muted', mutedRules.join(', ')] });
  return omissions;
}
