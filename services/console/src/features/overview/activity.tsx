import { keepPreviousData } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useAnswer } from '../../base/api.ts';
import { Card, Figure, Loaded, Segments } from '../../base/controls/layout.tsx';
import { Plot, sum } from '../../base/controls/plot.tsx';
import { formatNumber } from '../../base/format.ts';

const SPANS: [number, string][] = [
  [24, '24 hours'],
  [168, '7 days'],
];

/** Of one hospital, or of all. `children` are further figures. */
export function Activity({ profileId, children }: { profileId?: string; children?: ReactNode }): ReactElement {
  const [hours, setHours] = useState(24);
  const query = useAnswer(
    'get',
    '/activity',
    { params: { query: { profileId, hours } } },
    { placeholderData: keepPreviousData },
  );
  return (
    <Card title="Activity" tools={<Segments label="Period" options={SPANS} value={hours} onChange={setHours} />}>
      <Loaded query={query}>
        {({ since, ...series }) => (
          <>
            <dl className="figures">
              <Figure name="Results" value={formatNumber(sum(series.results))} tone="key results" />
              <Figure name="Failed attempts" value={formatNumber(sum(series.failures))} tone="key failures" />
              {children}
            </dl>
            <Plot since={since} series={series} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
