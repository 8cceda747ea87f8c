import type { Block, BlockName } from '../case/model.ts';
import type { MessageKey, Statement } from '../wording/wording.ts';
import type { FieldRef, Remark, RuleName, Severity } from './finding.ts';
import type { Coded, Subject } from './subject.ts';

/** The values of `abc_fall` that a rule is about. */
export type Scope = 'A' | 'AB' | 'AC' | 'B' | 'BC' | 'C' | 'all';

/** The fields at which a rule fires in one case. */
export type Condition = (subject: Subject) => readonly FieldRef[];

/** A condition with the words for it. */
export interface Check {
  find: Condition;
  says: Statement;
}

export interface Rule extends Remark, Check {
  scope: Scope;
  /** It fires where costs or invoices are absent. */
  needsFullSubmission?: boolean;
}

type RowTest = (row: Coded, subject: Subject) => boolean;

type RulesWithMessage = { [Key in MessageKey]: Key extends `${infer N extends number}` ? N : Key }[MessageKey];

interface RuleMaker {
  (rule: RuleName, scope: Scope, check: Check): Rule;
  /** A bare condition takes the message that is kept under the rule's name. */
  (rule: RuleName & RulesWithMessage, scope: Scope, find: Condition): Rule;
}

function ruleMaker(severity: Severity): RuleMaker {
  return (rule: RuleName, scope: Scope, check: Check | Condition) => {
    const { find, says } = 'says' in check ? check : saying([String(rule) as MessageKey], check);
    return { rule, severity, scope, find, says };
  };
}

export const error = ruleMaker('error');
export const warning = ruleMaker('warning');

/** Fires wherever one of the conditions does. */
export function saying(says: Statement, find: Condition, ...others: Condition[]): Check {
  return { says, find: others.reduce((a, b) => (s) => a(s).concat(b(s)), find) };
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
