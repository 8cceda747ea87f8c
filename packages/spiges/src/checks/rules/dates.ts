import { error, procedure, type Rule } from '../rule.ts';
import { type Coded, type Subject, textOf } from '../subject.ts';

const START = 'behandlung_beginn';

function isImpossible({ block, start }: Coded, { discharge }: Subject): boolean {
  if (!start) return textOf(block, START) !== undefined;
  // The rule wants the survey's year, which the document lacks: for a discharged case it is that of the discharge.
  const yearsBefore = Number(discharge?.date.slice(0, 4)) - Number(start.date.slice(0, 4));
  return yearsBefore < 0 || yearsBefore > 120;
}

// Hour 0 is how many systems write an unknown time, so the federal rules do not compare it.
function isBeforeAdmission({ start }: Coded, { admission }: Subject): boolean {
  if (!start || !admission) return false;
  if (start.date !== admission.date) return start.date < admission.date;
  return Boolean(start.hour && admission.hour && start.hour < admission.hour);
}

function isAfterDischarge({ start }: Coded, { discharge }: Subject): boolean {
  if (!start || !discharge) return false;
  if (start.date !== discharge.date) return start.date > discharge.date;
  return Boolean(start.hour && discharge.hour && start.hour > discharge.hour);
}

// biome-ignore format: one rule a line
export const dateRules: Rule[] = [
  error(1636, 'all', procedure((p) => !textOf(p.block, START), START)),
  error(104, 'AC', procedure(isImpossible, START)),
  error(107, 'AC', procedure(isBeforeAdmission, START)),
  error(158, 'all', procedure(isBeforeAdmission, START)),
  error(108, 'AC', procedure(isAfterDischarge, START)),
];
