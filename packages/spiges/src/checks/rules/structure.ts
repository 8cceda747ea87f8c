import { type Condition, diagnosis, error, first, lacking, procedure, type Rule, surgeon, warning } from '../rule.ts';
import { type Coded, numberOf, type Subject, textOf } from '../subject.ts';

const SIDES = [0, 1, 2, 3, 9];
const ONE_TO_THREE_OR_UNKNOWN = [1, 2, 3, 9];

const isOutOfRank = (row: Coded): boolean => row.rank !== row.index + 1;
const lacksStay = (s: Subject): boolean => s.blocks.Administratives.length === 0;
const strays: Condition = (s) => s.blocks.Operierende.map((_, index) => ({ block: 'Operierende', index }));
const anyCoding: Condition = first((s) => diagnosis(() => true)(s).concat(procedure(() => true)(s)));

function absent(rows: typeof diagnosis, attribute: string): Condition {
  return rows(({ block }) => !textOf(block, attribute), attribute);
}

function notIn(rows: typeof diagnosis, attribute: string, values: number[]): Condition {
  return rows(({ block }) => !!textOf(block, attribute) && !values.includes(numberOf(block, attribute)), attribute);
}

// biome-ignore format: one rule a line
export const structureRules: Rule[] = [
  warning(544, 'B', anyCoding),
  error(1432, 'AC', first(diagnosis(isOutOfRank, 'diagnose_id'))),
  error(1435, 'AC', first(procedure(isOutOfRank, 'behandlung_id'))),
  error(1610, 'all', lacking('Administratives', (s) => lacksStay(s) && s.diagnoses.length > 0)),
  error(1611, 'all', lacking('Administratives', (s) => lacksStay(s) && s.procedures.length > 0)),
  error(1612, 'all', strays),

  error(1663, 'all', absent(diagnosis, 'diagnose_kode')),
  warning(1644, 'AC', absent(diagnosis, 'diagnose_poa')),
  error(1664, 'all', absent(procedure, 'behandlung_chop')),
  error(1667, 'all', surgeon((block) => !textOf(block, 'op_gln'), 'op_gln')),
  warning(1648, 'all', surgeon((block) => !textOf(block, 'op_rolle'), 'op_rolle')),

  error(1688, 'all', notIn(diagnosis, 'diagnose_seitigkeit', SIDES)),
  error(1689, 'all', notIn(diagnosis, 'diagnose_poa', ONE_TO_THREE_OR_UNKNOWN)),
  error(1690, 'all', notIn(procedure, 'behandlung_seitigkeit', SIDES)),
  error(1691, 'all', notIn(procedure, 'behandlung_auswaerts', ONE_TO_THREE_OR_UNKNOWN)),
];
