import type { Moment } from '../../case/dates.ts';
import { type Condition, error, lacking, type Rule } from '../rule.ts';
import type { Subject } from '../subject.ts';

const DAY_MS = 86_400_000;
const WINDOW_DAYS = 3;
/** The last characters of AA.13.1 to AA.13.F, the fifteen activities of daily living. */
const ITEMS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', 'A', 'B', 'C', 'D', 'E', 'F'] as const;

const isRehabilitation = (s: Subject): boolean => s.stay('tarif') === 3;

function isInWindow(from: Moment | undefined, to: Moment | undefined): boolean {
  if (!from || !to) return false;
  const days = (Date.parse(to.date) - Date.parse(from.date)) / DAY_MS;
  return days >= 0 && days <= WINDOW_DAYS;
}

function notAssessed(prefix: string, at: 'admission' | 'discharge'): Condition {
  return lacking(
    'Behandlung',
    (s) =>
      isRehabilitation(s) &&
      !s.procedures.some(
        ({ code, start }) =>
          code.startsWith(prefix) &&
          (at === 'admission' ? isInWindow(s.admission, start) : isInWindow(start, s.discharge)),
      ),
  );
}

function itemRules(firstRule: number, at: 'admission' | 'discharge', kind: Pick<Rule, 'severity' | 'scope'>): Rule[] {
  return ITEMS.map((item, index) => ({
    ...kind,
    rule: firstRule + index,
    find: notAssessed(`AA13${item}`, at),
    says: [`${at}Item`, { message: `AA13${item}` }, `AA.13.${item}`],
  }));
}

// biome-ignore format: one rule a line
export const rehabilitationRules: Rule[] = [
  error(31, 'AC', lacking('Diagnose', (s) => isRehabilitation(s) && !s.hasDiagnosis(/^U50/))),
  error(32, 'AC', lacking('Diagnose', (s) => isRehabilitation(s) && !s.hasDiagnosis(/^U51/))),
  error(60, 'AC', lacking('Behandlung', (s) => isRehabilitation(s) && !s.hasProcedure(/^BA/))),
  error(62, 'AC', notAssessed('AA21', 'admission')),
  ...itemRules(63, 'admission', { severity: 'error', scope: 'AC' }),
  ...itemRules(78, 'discharge', { severity: 'warning', scope: 'A' }),
];
