import { normalizeCode } from '../../codes.ts';
import { diagnosis, error, type Rule, repeated, saying, warning } from '../rule.ts';
import { type Coded, type Subject, textOf } from '../subject.ts';

const HIV_DISEASE = /^(?!B230$)B2[0-4]/;
const HIV_EARLY = /^(R75|Z21|B230)$/;
const NEONATAL_ONLY = /^P(1|2[0124]|38|5[01278]|7[0-5]|293|55[01]|560|590|760|782|83[0-2])/;
const SEX = { male: 1, female: 2 } as const;

function isOfOtherSex({ facts }: Coded, s: Subject): boolean {
  return facts?.sex !== undefined && s.stay('geschlecht') === (facts.sex === 'male' ? SEX.female : SEX.male);
}

function isOutsideAgeLimits({ facts }: Coded, s: Subject): boolean {
  if (!facts?.minAge || !facts.maxAge) return false;
  const years = s.stay('alter');
  // The age in days is only given in the first year.
  const age = { years, days: years > 0 ? years * 365 : s.stay('alter_U1') };
  return age[facts.minAge.unit] < facts.minAge.value || age[facts.maxAge.unit] > facts.maxAge.value;
}

function namesNoCode({ block }: Coded, s: Subject): boolean {
  const named = textOf(block, 'diagnose_zusatz');
  return named !== undefined && !s.diagnosisCodes.has(normalizeCode(named));
}

// biome-ignore format: one rule a line
export const diagnosisRules: Rule[] = [
  error(11, 'all', diagnosis((d) => d.flaw === 'unknown')),
  error(11, 'all', saying(['misspelt'], diagnosis((d) => d.flaw === 'misspelt'))),
  error(14, 'all', diagnosis((d) => d.facts?.codable === false)),
  error(18, 'AC', diagnosis((d, s) => HIV_DISEASE.test(d.code) && s.hasDiagnosis(HIV_EARLY))),
  warning(24, 'AC', diagnosis((d) => /^Z51(0|1|82)$/.test(d.code))),
  warning(47, 'AC', repeated(diagnosis, (d) => d.code)),

  warning(33, 'all', diagnosis(isOfOtherSex)),
  warning(95, 'AC', diagnosis((d, s) => NEONATAL_ONLY.test(d.code) && (s.stay('alter') > 0 || s.stay('alter_U1') > 28))),
  warning(1698, 'AC', diagnosis(isOutsideAgeLimits)),

  warning('zusatz-missing', 'all', diagnosis((d) => d.facts?.mark !== undefined && !textOf(d.block, 'diagnose_zusatz'), 'diagnose_zusatz')),
  warning('zusatz-dangling', 'all', diagnosis(namesNoCode, 'diagnose_zusatz')),
];
