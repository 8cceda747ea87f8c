import type { Severity } from '@casebridge/spiges';

interface Checked {
  findings: { rule: number | string; severity: Severity; message: string; line: number }[];
  notChecked: { reason: string; message: string }[];
}

type CheckedCase = Checked & { fallId: string; burnr: string };

interface Summary {
  cases: number;
  errors: number;
  warnings: number;
  /** Errors first, and the commonest first. `message` is that of the rule's first finding. */
  rules: { rule: number | string; severity: Severity; count: number; message: string }[];
  notChecked: { reason: string; message: string; cases: number }[];
}

/** Each gives the text to print next. */
interface Report {
  onCase(checked: CheckedCase): string;
  onEnd(outside: Checked, summary: Summary): string;
  onFailure(message: string): string;
}

export function createTally(): { addCase(checked: Checked): number; sumUp(outside: Checked): Summary } {
  const rules = new Map<number | string, Summary['rules'][number]>();
  const omissions = new Map<string, Summary['notChecked'][number]>();
  let cases = 0;

  function add({ findings, notChecked }: Checked, caseCount: number): void {
    for (const { rule, severity, message } of findings) {
      const row = rules.get(rule) ?? { rule, severity, count: 0, message };
      row.count++;
      rules.set(rule, row);
    }
    for (const omission of notChecked) {
      const row = omissions.get(omission.reason) ?? { ...omission, cases: 0 };
      row.cases += caseCount;
      omissions.set(omission.reason, row);
    }
  }

  return {
    addCase(checked) {
      add(checked, 1);
      return ++cases;
    },
    sumUp(outside) {
      add(outside, cases);
      const rows = [...rules.values()].sort((a, b) => a.severity.localeCompare(b.severity) || b.count - a.count);
      const total = (severity: Severity): number =>
        rows.reduce((sum, row) => sum + (row.severity === severity ? row.count : 0), 0);
      return {
        cases,
        errors: total('error'),
        warnings: total('warning'),
        rules: rows,
        notChecked: [...omissions.values()],
      };
    },
  };
}

/** The answer of the API's `check` with line numbers and a summary, a case a line. It is whole even if the file is not. */
export function jsonReport(): Report {
  let count = 0;
  const opening = (): string => (count++ === 0 ? '{"cases":[' : '');
  const closing = (rest: object): string => `${opening()}\n],${JSON.stringify(rest).slice(1)}\n`;
  return {
    onCase: (checked) => `${opening() || ','}\n${JSON.stringify(checked)}`,
    onEnd: (outside, summary) => closing({ ...outside, summary }),
    onFailure: (error) => closing({ error }),
  };
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** An id or a name from the document must not steer the terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cf}]/gu, '\uFFFD');

/** A finding a line, in the form that editors follow. */
export function textReport(file: string): Report {
  const lines = ({ findings }: Checked, where = ''): string =>
    findings
      .map(
        ({ line, severity, rule, message }) =>
          `${printable(`${file}:${line}: ${severity} ${rule}${where}: ${message}`)}\n`,
      )
      .join('');
  return {
    onCase: (checked) => lines(checked, ` (case ${checked.fallId})`),
    onEnd(outside, { cases, errors, warnings, rules, notChecked }) {
      const width = Math.max(4, ...rules.map(({ rule }) => String(rule).length));
      const row = (count: number | string, rule: number | string, severity: string, message: string): string =>
        `${String(count).padStart(7)}  ${String(rule).padEnd(width)}  ${severity.padEnd(8)}  ${printable(message)}`;
      const table = rules.map(({ count, rule, severity, message }) => row(count, rule, severity, message));
      const summary = [
        ...(table.length > 0 ? ['', row('Count', 'Rule', 'Severity', 'First message'), ...table, ''] : []),
        ...notChecked.map((omission) => `In ${counted(omission.cases, 'case')}: ${omission.message}`),
        `${counted(cases, 'case')} checked: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`,
      ];
      return `${lines(outside)}${summary.join('\n')}\n`;
    },
    onFailure: () => '',
  };
}
