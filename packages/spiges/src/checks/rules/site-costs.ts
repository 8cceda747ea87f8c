import type { Element } from '../../case/model.ts';
import type { Remark } from '../finding.ts';
import { numberOf, textOf } from '../subject.ts';

/** A rule on the cost units that belong to no case. `find` is given all those of its kind, from every site. */
export interface CostUnitRule extends Remark {
  element: 'KostentraegerStandort' | 'KostentraegerUnternehmen';
  find(units: Element[]): Element[];
}

type Find = CostUnitRule['find'];

/** The free columns that the federal cost report has for one type. */
const FREE_COLUMNS = 10;

function ofType(from: number, to = from): Find {
  return (units) => units.filter((unit) => numberOf(unit, 'ktr_typ') >= from && numberOf(unit, 'ktr_typ') <= to);
}

function beyondFreeColumns(type: number): Pick<CostUnitRule, 'says' | 'find'> {
  return { says: ['tooManyUnits', type, FREE_COLUMNS], find: (units) => ofType(type)(units).slice(FREE_COLUMNS) };
}

/** Three types share one description. */
function describedDifferently(from: number): Pick<CostUnitRule, 'says' | 'find'> {
  return {
    says: ['oneDescription', `${from}–${from + 2}`],
    find(units) {
      const described = ofType(from, from + 2)(units).filter((unit) => textOf(unit, 'ktr_beschr'));
      return described.filter((unit) => textOf(unit, 'ktr_beschr') !== textOf(described[0], 'ktr_beschr'));
    },
  };
}

const withAdministration: Find = (units) =>
  ofType(403)(units).length === 0 ? [] : ofType(300, 402)(units).filter((unit) => textOf(unit, 'ktr_10'));

const site = 'KostentraegerStandort';
const company = 'KostentraegerUnternehmen';

export const costUnitRules: CostUnitRule[] = [
  { rule: 1417, severity: 'error', element: site, says: ['caseCosts'], find: ofType(1) },
  { rule: 1704, severity: 'error', element: site, ...beyondFreeColumns(599) },
  { rule: 1705, severity: 'error', element: site, ...beyondFreeColumns(799) },
  { rule: 1709, severity: 'warning', element: site, says: ['1709'], find: withAdministration },
  { rule: 1757, severity: 'error', element: site, ...describedDifferently(371) },
  { rule: 1758, severity: 'error', element: site, ...describedDifferently(374) },
  { rule: 1759, severity: 'error', element: site, ...describedDifferently(377) },
  { rule: 1760, severity: 'error', element: site, ...describedDifferently(380) },
  { rule: 1602, severity: 'error', element: company, says: ['caseCosts'], find: ofType(1) },
  { rule: 1710, severity: 'warning', element: company, says: ['bySite', '500–799'], find: ofType(500, 799) },
  { rule: 1711, severity: 'warning', element: company, says: ['bySite', '300–499'], find: ofType(300, 499) },
];
