import type { Attributes } from '@casebridge/spiges';
import { dayNumber } from '@casebridge/spiges/fields';

/** Nights in hospital less whole days of leave; a stay within one day counts as one. */
export function lengthOfStay(stay: Attributes): number | undefined {
  const admission = dayNumber(stay.eintrittsdatum);
  const discharge = dayNumber(stay.austrittsdatum);
  if (admission === undefined || discharge === undefined || discharge < admission) return undefined;
  return Math.max(1, discharge - admission - Math.floor((Number(stay.admin_urlaub) || 0) / 24));
}
