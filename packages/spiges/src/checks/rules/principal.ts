import { diagnosis, error, lacking, principal, type Rule, warning } from '../rule.ts';
import { differs, type Subject, textOf } from '../subject.ts';

const EXTERNAL_CAUSE = /^[V-Y]/i;
const LETHAL = /^(R9[5689]|P95|O9[5-7]|S18|I461|P964)/;
const AWAITING_PLACE = 'Z758';

const hasNone = (s: Subject): boolean => !s.diagnoses.some((d) => d.rank === 1);

// biome-ignore format: one rule a line
export const principalRules: Rule[] = [
  error(1, 'AC', lacking('Diagnose', (s) => s.stay('eintrittsart') === 3 && differs(s.newborn('vitalstatus'), 1) && hasNone(s))),
  error(1647, 'A', lacking('Diagnose', (s) => differs(s.stay('eintrittsart'), 3) && hasNone(s))),
  error(3, 'all', principal((d) => d.facts?.mark === '*')),
  error(4, 'AC', principal((d) => d.facts?.mark === '!' && !EXTERNAL_CAUSE.test(d.code))),
  error(5, 'AC', principal((d) => EXTERNAL_CAUSE.test(d.code))),
  error(8, 'all', principal((d, s) => s.factsOfDiagnosis(textOf(d.block, 'diagnose_zusatz'))?.dagger === true, 'diagnose_zusatz')),
  warning(10, 'AC', principal((d) => /^T9/.test(d.code) && EXTERNAL_CAUSE.test(textOf(d.block, 'diagnose_zusatz') ?? ''), 'diagnose_zusatz')),
  warning(15, 'A', principal((d, s) => LETHAL.test(d.code) && differs(s.stay('austrittsentscheid'), 5))),

  error(6, 'AC', principal((d, s) => d.code === AWAITING_PLACE && s.stay('tarif') === 1)),
  error(7, 'AC', principal((d, s) => d.code === AWAITING_PLACE && differs(s.stay('eintrittsart'), 4))),
  warning(192, 'A', principal((d, s) => d.code === AWAITING_PLACE && s.stay('eintrittsart') === 4 && s.stay('tarif') === 1)),
  warning(640, 'all', diagnosis((d) => d.code === AWAITING_PLACE && differs(d.rank, 1))),
];
