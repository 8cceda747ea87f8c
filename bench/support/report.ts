import type { Round } from './rounds.ts';

export const TABLE_HEAD = `| Work | Casebridge | Baseline | Ratio | Ratio by round | Stolen | Target | |
| --- | --: | --: | --: | --: | --: | --- | --- |`;

export type Target = { atLeast: number } | { atMost: number };

export function percentile(values: number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

export function compared<Key extends string>(
  work: string,
  rounds: Round<Record<Key, number>>[],
  key: Key,
  target?: Target,
): string {
  const ours = rounds.map((round) => round.ours[key]);
  const baseline = rounds.map((round) => round.baseline[key]);
  const medians = [percentile(ours, 0.5), percentile(baseline, 0.5)] as const;
  const ratio = medians[0] / medians[1];
  const byRound = rounds.map((round) => round.ours[key] / round.baseline[key]);
  const spread = `${Math.min(...byRound).toFixed(2)}–${Math.max(...byRound).toFixed(2)}`;
  const figures = medians.map((value) => amount(value, key === 'rate' ? '/s' : ' ms'));
  const stolen = `${Math.round(100 * Math.max(...rounds.map((round) => round.stolen)))} %`;
  return line([work, ...figures, ratio.toFixed(2), spread, stolen, ...verdict(ratio, target, '×')]);
}

/** A figure that has no baseline. */
export function alone(work: string, value: number, unit: string, target?: Target): string {
  return line([work, amount(value, unit), '', '', '', '', ...verdict(value, target, unit)]);
}

export function line(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

function verdict(value: number, target: Target | undefined, unit: string): string[] {
  if (!target) return ['', ''];
  const [wanted, met] =
    'atLeast' in target
      ? [`≥ ${target.atLeast}`, value >= target.atLeast]
      : [`≤ ${target.atMost}`, value <= target.atMost];
  return [wanted + unit, met ? 'met' : '**missed**'];
}

function amount(value: number, unit: string): string {
  return (
    value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 }) + unit
  );
}
