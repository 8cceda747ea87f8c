import type { BlockName, SpigesCase } from '../../case/model.ts';
import type { FieldRef, Remark } from '../finding.ts';
import { numberOf, textOf } from '../subject.ts';

/**
 * A rule that compares a document's cases. `start` gives a function that is shown one case after the other, so the
 * rule fires at the case that is one too many, and the document need not be held.
 */
export interface CrossCaseRule extends Remark {
  start(): (fall: SpigesCase) => FieldRef[];
}

/** The free columns that the federal cost report has for one tariff. */
const FREE_COLUMNS = 4;

/** A text that is cut from the document would keep the rest of its piece in memory; this one is a copy. */
const keyOf = (text: string): string => JSON.stringify(text);

function repeatedForId(block: BlockName): CrossCaseRule['start'] {
  return () => {
    const seen = new Set<string>();
    return ({ fallId, blocks }) => {
      if (blocks[block].length === 0) return [];
      const key = keyOf(fallId.trim());
      const index = seen.has(key) ? 0 : 1;
      seen.add(key);
      return index < blocks[block].length ? [{ block, index }] : [];
    };
  };
}

function beyondFreeColumns(rule: number, tariff: number): CrossCaseRule {
  return {
    rule,
    severity: 'error',
    says: ['tooManyDescriptions', { field: 'tarif', value: String(tariff) }, FREE_COLUMNS],
    start() {
      const columns = new Set<string>();
      return ({ blocks: { Administratives, KostentraegerFall } }) => {
        const description = textOf(KostentraegerFall[0], 'ktr_beschr');
        const applies =
          numberOf(KostentraegerFall[0], 'ktr_typ') === 1 && numberOf(Administratives[0], 'tarif') === tariff;
        if (!applies || !description) return [];
        if (columns.size < FREE_COLUMNS) columns.add(keyOf(description));
        return columns.has(keyOf(description))
          ? []
          : [{ block: 'KostentraegerFall', index: 0, attribute: 'ktr_beschr' }];
      };
    },
  };
}

export const crossCaseRules: CrossCaseRule[] = [
  { rule: 755, severity: 'error', says: ['755'], start: repeatedForId('Administratives') },
  { rule: 1628, severity: 'error', says: ['1628'], start: repeatedForId('Kantonsdaten') },
  beyondFreeColumns(1706, 2),
  beyondFreeColumns(1707, 4),
  beyondFreeColumns(1708, 6),
];
