import type { Block, BlockName } from '../case/model.ts';
import type { FieldRef, Finding, Severity } from './finding.ts';
import { type Message, type MessageKey, messageFor } from './messages/index.ts';
import type { Coded, Subject } from './subject.ts';

/** The values of `abc_fall` that a rule is about. */
export type Scope = 'A' | 'AC' | 'B' | 'all';

/** The fields at which a rule fires in one case. */
export type Condition = (subject: Subject) => FieldRef[];

export interface Rule {
  rule: Finding['rule'];
  severity: Severity;
  scope: Scope;
  find: Condition;
  message: Message;
}

type RowTest = (row: Coded, subject: Subject) => boolean;

export function error(rule: MessageKey & Finding['rule'], scope: Scope, find: Condition): Rule {
  return { rule, severity: 'error', scope, find, message: messageFor(rule) };
}

export function warning(rule: MessageKey & Finding['rule'], scope: Scope, find: Condition): Rule {
  return { ...error(rule, scope, find), severity: 'warning' };
}

export function diagnosis(test: RowTest, attribute = 'diagnose_kode'): Condition {
  return (s) => s.diagnoses.filter((row) => test(row, s)).map(({ index }) => ({ block: 'Diagnose', index, attribute }));
}

export function principal(test: RowTest, attribute?: string): Condition {
  return diagnosis((row, s) => row.rank === 1 && test(row, s), attribute);
}

export function procedure(test: RowTest, attribute = 'behandlung_chop'): Condition {
  return (s) =>
    s.procedures.filter((row) => test(row, s)).map(({ index }) => ({ block: 'Behandlung', index, attribute }));
}

export function surgeon(test: (block: Block) => boolean, attribute: string): Condition {
  return (s) =>
    s.procedures.flatMap(({ block, index }) =>
      block.surgeons.flatMap((row, at): FieldRef[] =>
        test(row) ? [{ block: 'Behandlung', index, surgeon: at, attribute }] : [],
      ),
    );
}

/** The case lacks something that belongs in `block`. */
export function lacking(block: BlockName, test: (subject: Subject) => boolean): Condition {
  return (s) => (test(s) ? [{ block }] : []);
}

/** One finding is enough where the same cause would mark every row. */
export function first(find: Condition): Condition {
  return (s) => find(s).slice(0, 1);
}

/** Each row whose key an earlier row has too. Rows with an empty key are left out. */
export function repeated(rows: (test: RowTest) => Condition, keyOf: (row: Coded) => string): Condition {
  return (s) => {
    const seen = new Set<string>();
    return rows((row) => {
      const key = keyOf(row);
      const isRepeat = key !== '' && seen.has(key);
      seen.add(key);
      return isRepeat;
    })(s);
  };
}
