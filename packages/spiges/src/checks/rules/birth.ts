import { diagnosis, error, lacking, procedure, type Rule, warning } from '../rule.ts';
import { differs, type Subject } from '../subject.ts';

const NEEDS_DURATION = /^(O[236]|O0[3-7]|O1[0-6]|O4[0-8]|O7[1-5]|O8[0-2]|Z3[4-7])/;
const DELIVERY = /^O8[0-2]$/;
const OBSTETRIC = /^7[2-5]/;

const isLiveBirth = (s: Subject): boolean => s.newborn('vitalstatus') === 0;
const isStillbirth = (s: Subject): boolean => differs(s.newborn('vitalstatus'), 0);
const lacksLiveNewborn = (s: Subject): boolean => s.blocks.Neugeborene.length === 0 || isStillbirth(s);

// biome-ignore format: one rule a line
export const birthRules: Rule[] = [
  error(16, 'A', lacking('Diagnose', (s) => isLiveBirth(s) && !s.hasDiagnosis(/^Z38/))),
  error(17, 'AC', diagnosis((d, s) => /^Z38/.test(d.code) && s.newborn('vitalstatus') === 1)),
  error(20, 'AC', diagnosis((d, s) => /^Z38/.test(d.code) && s.stay('alter') > 0)),
  error(25, 'AC', lacking('Diagnose', (s) => isLiveBirth(s) && s.newborn('mehrling') === 1 && !s.hasDiagnosis(/^Z380$/))),
  error(26, 'AC', lacking('Diagnose', (s) => isLiveBirth(s) && s.newborn('mehrling') === 2 && !s.hasDiagnosis(/^Z383$/))),
  error(27, 'AC', lacking('Diagnose', (s) => isLiveBirth(s) && s.newborn('mehrling') > 2 && !s.hasDiagnosis(/^Z386$/))),
  error(28, 'AC', diagnosis((d, s) => d.code === 'Z380' && (lacksLiveNewborn(s) || differs(s.newborn('mehrling'), 1)))),
  error(29, 'AC', diagnosis((d, s) => d.code === 'Z383' && (isStillbirth(s) || differs(s.newborn('mehrling'), 2)))),
  error(30, 'AC', diagnosis((d, s) => d.code === 'Z386' && (lacksLiveNewborn(s) || s.newborn('mehrling') === 1))),
  warning(45, 'AC', diagnosis((d, s) => /^Q/.test(d.code) && differs(s.newborn('missbildungen'), 1))),

  error(19, 'AC', diagnosis((d, s) => /^Z37/.test(d.code) && s.stay('alter') === 0)),
  warning(21, 'AC', diagnosis((d, s) => NEEDS_DURATION.test(d.code) && !s.hasDiagnosis(/^O09/))),
  error(22, 'AC', diagnosis((d, s) => DELIVERY.test(d.code) && !s.hasSecondaryDiagnosis(/^Z37/))),
  error(23, 'AC', diagnosis((d) => DELIVERY.test(d.code) && differs(d.rank, 1))),
  error(94, 'A', procedure((p, s) => OBSTETRIC.test(p.code) && s.stay('geschlecht') === 1)),
  warning(96, 'A', procedure((p, s) => OBSTETRIC.test(p.code) && s.stay('alter') < 12)),
];
