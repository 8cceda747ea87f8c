import { scaleBand, scaleLinear, scaleTime } from 'd3-scale';
import { type ReactElement, useState } from 'react';
import { counted, formatNumber } from '../format.ts';

/** Counts per hour, oldest first. */
interface Series {
  results: number[];
  failures: number[];
}

const HOUR_MS = 3_600_000;
const hourName = new Intl.DateTimeFormat('en-GB', { hour: '2-digit', minute: '2-digit' });
const dayName = new Intl.DateTimeFormat('en-GB', { weekday: 'short', day: 'numeric' });

export const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
const peakOf = ({ results, failures }: Series): number =>
  Math.max(...results.map((count, hour) => count + (failures[hour] ?? 0)));
const describe = (results = 0, failures = 0): string =>
  `${counted(results, 'result')}, ${counted(failures, 'failed attempt')}`;

/** Failures stand on top of results. The drawing is 100 by 100, and stretched to its box. */
function Bars({ series, top }: { series: Series; top: number }): ReactElement {
  const { results, failures } = series;
  const x = scaleBand([...results.keys()], [0, 100]).padding(0.3);
  // A single failure in a busy hour must still show.
  const height = (count = 0): number => (count > 0 ? Math.max((count / top) * 100, 2) : 0);
  const bar = (hour: number, base: number, size: number): string =>
    size > 0 ? `M${x(hour)} ${100 - base}h${x.bandwidth()}v${-size}h${-x.bandwidth()}z` : '';
  const label = `${describe(sum(results), sum(failures))} in ${results.length} hours`;
  return (
    <svg className="bars" viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={label}>
      <path className="results" d={results.map((count, hour) => bar(hour, 0, height(count))).join('')} />
      <path
        className="failures"
        d={failures.map((count, hour) => bar(hour, height(results[hour]), height(count))).join('')}
      />
    </svg>
  );
}

export function SmallPlot({ series }: { series: Series }): ReactElement {
  return (
    <div className="small-plot" title={describe(sum(series.results), sum(series.failures))}>
      <Bars series={series} top={Math.max(peakOf(series), 4)} />
    </div>
  );
}

export function Plot({ since, series }: { since: string; series: Series }): ReactElement {
  const [hour, setHour] = useState<number>();
  const hours = series.results.length;
  const start = Date.parse(since);
  const x = scaleTime([start, start + hours * HOUR_MS], [0, 100]);
  const y = scaleLinear([0, Math.max(peakOf(series), 4)], [0, 100]).nice(3);
  const pointed = hour === undefined ? undefined : start + hour * HOUR_MS;
  return (
    <div className="plot">
      <div
        className="plot-area"
        onPointerLeave={() => setHour(undefined)}
        onPointerMove={({ clientX, currentTarget }) => {
          const { left, width } = currentTarget.getBoundingClientRect();
          setHour(Math.max(0, Math.min(Math.floor(((clientX - left) / width) * hours), hours - 1)));
        }}
      >
        {y.ticks(3).map((tick) => (
          <span key={tick} className="y-tick" style={{ bottom: `${y(tick)}%` }} data-text={formatNumber(tick)} />
        ))}
        {x.ticks(6).map((tick) => (
          <span
            key={+tick}
            className="x-tick"
            style={{ left: `${x(tick)}%` }}
            data-text={(tick.getHours() === 0 ? dayName : hourName).format(tick)}
          />
        ))}
        <Bars series={series} top={y.invert(100)} />
        {peakOf(series) === 0 && <p className="plot-empty">Nothing in this period</p>}
        {pointed !== undefined && hour !== undefined && (
          <div
            className="pointed"
            style={{ left: `${x(pointed)}%`, width: `${100 / hours}%` }}
            data-late={hour > hours / 2}
          >
            <p>
              <b>{`${dayName.format(pointed)}, ${hourName.format(pointed)}`}</b>
              {describe(series.results[hour], series.failures[hour])}
            </p>
          </div>
        )}
      </div>
    </div>
  );
}
