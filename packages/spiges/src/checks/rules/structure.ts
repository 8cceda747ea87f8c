import type { BlockName } from '../../case/model.ts';
import { at, missing, notInList } from '../field-checks.ts';
import {
  type Check,
  type Condition,
  diagnosis,
  error,
  first,
  lacking,
  procedure,
  type Rule,
  saying,
  surgeon,
  warning,
} from '../rule.ts';
import { type Coded, textOf } from '../subject.ts';

const isOutOfRank = (row: Coded): boolean => row.rank !== row.index + 1;
const strays: Condition = (s) => s.blocks.Operierende.map((_, index) => ({ block: 'Operierende', index }));
const anyCoding: Condition = first((s) => diagnosis(() => true)(s).concat(procedure(() => true)(s)));
const absent = (attribute: string): Condition => at(attribute, (v) => !v.has(attribute));

function withoutStay(block: BlockName): Condition {
  return lacking('Administratives', ({ blocks }) => blocks.Administratives.length === 0 && blocks[block].length > 0);
}

const orphaned = (block: BlockName): Check => saying(['noStay', block], withoutStay(block));

// biome-ignore format: one rule a line
export const structureRules: Rule[] = [
  warning(544, 'B', anyCoding),
  error(1432, 'AC', first(diagnosis(isOutOfRank, 'diagnose_id'))),
  error(1435, 'AC', first(procedure(isOutOfRank, 'behandlung_id'))),

  error(1607, 'all', orphaned('Neugeborene')),
  error(1608, 'all', orphaned('Psychiatrie')),
  error(1609, 'all', orphaned('KostentraegerFall')),
  error(1610, 'all', withoutStay('Diagnose')),
  error(1611, 'all', withoutStay('Behandlung')),
  error(1612, 'all', strays),
  error(1613, 'all', orphaned('Medikament')),
  error(1614, 'all', orphaned('Rechnung')),
  error(1615, 'all', orphaned('Patientenbewegung')),

  error(1663, 'all', absent('diagnose_kode')),
  warning(1644, 'AC', absent('diagnose_poa')),
  error(1664, 'all', absent('behandlung_chop')),
  error(1667, 'all', surgeon((block) => !textOf(block, 'op_gln'), 'op_gln')),
  warning(1648, 'all', surgeon((block) => !textOf(block, 'op_rolle'), 'op_rolle')),
  error(1637, 'all', missing('medi_atc')),
  error(1638, 'all', missing('medi_verabreichungsart')),
  error(1639, 'all', missing('medi_dosis')),
  error(1640, 'all', missing('medi_einheit')),

  error(1688, 'all', notInList('diagnose_seitigkeit')),
  error(1689, 'all', notInList('diagnose_poa')),
  error(1690, 'all', notInList('behandlung_seitigkeit')),
  error(1691, 'all', notInList('behandlung_auswaerts')),
];
