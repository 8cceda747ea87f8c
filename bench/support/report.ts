export const TABLE_HEAD = `| Work | Casebridge | Baseline | Ratio | Ratio by round | Target | |
| --- | --: | --: | --: | --: | --- | --- |`;

export type Target = { atLeast: number } | { atMost: number };

/** What each side measured, round by round. */
export interface Rounds<Figures> {
  ours: Figures[];
  baseline: Figures[];
}

/** Runs the sides in turn, after one round that only warms them up. Who goes first changes with each round. */
export async function alternate<Figures>(
  count: number,
  sides: Record<'ours' | 'baseline', () => Promise<Figures>>,
): Promise<Rounds<Figures>> {
  const rounds: Rounds<Figures> = { ours: [], baseline: [] };
  for (let round = 0; round <= count; round++) {
    for (const side of round % 2 === 0 ? (['baseline', 'ours'] as const) : (['ours', 'baseline'] as const)) {
      const figures = await sides[side]();
      if (round > 0) rounds[side].push(figures);
    }
  }
  return rounds;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
}

export function compared<Key extends string>(
  work: string,
  rounds: Rounds<Record<Key, number>>,
  key: Key,
  target: Target,
): string {
  const ours = rounds.ours.map((figures) => figures[key]);
  const baseline = rounds.baseline.map((figures) => figures[key]);
  const medians = [percentile(ours, 0.5), percentile(baseline, 0.5)] as const;
  const ratio = medians[0] / medians[1];
  const byRound = ours.map((value, round) => value / (baseline[round] ?? Number.NaN));
  const spread = `${Math.min(...byRound).toFixed(2)}–${Math.max(...byRound).toFixed(2)}`;
  const figures = medians.map((value) => amount(value, 'atLeast' in target ? '/s' : ' ms'));
  return line([work, ...figures, ratio.toFixed(2), spread, ...verdict(ratio, target, '×')]);
}

/** A figure that has no baseline. */
export function alone(work: string, value: number, unit: string, target?: Target): string {
  return line([work, amount(value, unit), '', '', '', ...(target ? verdict(value, target, unit) : ['', ''])]);
}

export function line(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

function verdict(value: number, target: Target, unit: string): string[] {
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
