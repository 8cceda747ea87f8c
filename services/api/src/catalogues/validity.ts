import type { CatalogueKind } from '@casebridge/spiges';
import { defaultValidity, type Validity } from '@casebridge/spiges/catalogue';
import { invalid } from '../plumbing/api-error.ts';

/** The days that the operator gave, and the edition's usual ones for the rest. */
export function validityOf(
  kind: CatalogueKind,
  edition: string,
  given: { validFrom?: string; validTo?: string },
): Validity {
  const usual = defaultValidity(kind, edition);
  const validFrom = given.validFrom ?? usual?.validFrom;
  const validTo = given.validTo ?? usual?.validTo ?? null;
  if (!validFrom) throw invalid({ field: 'validFrom', message: 'is required, since this edition has no default' });
  if (validTo && validTo < validFrom) {
    throw invalid({ field: 'validTo', message: `is ${validTo}, and must not be before ${validFrom}` });
  }
  return { validFrom, validTo };
}
