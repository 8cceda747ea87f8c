import { error, lacking, procedure, type Rule, repeated, saying, warning } from '../rule.ts';
import { differs, textOf } from '../subject.ts';

const AUTOPSY = '8981';
const IMPRECISE_DIALYSIS = /^3995[3478ACDE]0$/;
const INTENSIVE_CARE = /^99B7/;

// biome-ignore format: one rule a line
export const procedureRules: Rule[] = [
  error(51, 'all', procedure((p) => p.flaw === 'unknown')),
  error(51, 'all', saying(['misspelt'], procedure((p) => p.flaw === 'misspelt'))),
  error(54, 'all', procedure((p) => p.facts?.codable === false)),
  warning(57, 'AC', procedure((p, s) => p.code === AUTOPSY && differs(s.stay('austrittsentscheid'), 5))),
  error(115, 'AC', procedure((p) => IMPRECISE_DIALYSIS.test(p.code))),
  warning(116, 'AC', repeated(procedure, (p) => p.code && `${p.code} ${textOf(p.block, 'behandlung_beginn')?.slice(0, 8)}`)),
  warning(1642, 'A', lacking('Behandlung', (s) => s.procedures.length === 0)),
  warning('side-missing', 'all', procedure((p) => p.facts?.lateral === true && !textOf(p.block, 'behandlung_seitigkeit'), 'behandlung_seitigkeit')),

  error(100, 'AC', procedure((p, s) => /^99B[78]1/.test(p.code) && s.stay('alter') < 16)),
  error(117, 'AC', lacking('Behandlung', (s) => s.stay('aufenthalt_ips') > 0 && !s.hasProcedure(INTENSIVE_CARE))),
  error(118, 'AC', procedure((p, s) => INTENSIVE_CARE.test(p.code) && s.stay('aufenthalt_ips') === 0)),
  error(119, 'AC', lacking('Behandlung', (s) => s.stay('aufenthalt_imc') > 0 && !s.hasProcedure(/^99B[8A]/))),
  error(120, 'AC', procedure((p, s) => /^99B8/.test(p.code) && s.stay('aufenthalt_imc') === 0)),
  error(121, 'AC', repeated(procedure, (p) => (INTENSIVE_CARE.test(p.code) ? p.code : ''))),
  error(122, 'AC', repeated(procedure, (p) => (/^99B8/.test(p.code) ? p.code : ''))),
];
