import { keepPreviousData } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { type Hospital, useAnswer } from '../../base/api.ts';
import { Ago, ConnectorSeen, Status } from '../../base/controls/labels.tsx';
import { Card, Empty } from '../../base/controls/layout.tsx';
import { SmallPlot } from '../../base/controls/plot.tsx';
import { type Column, Paged, Table, usePaging } from '../../base/controls/table.tsx';
import { counted, formatNumber } from '../../base/format.ts';
import { hospitalState } from '../../model/states.ts';

const TYPING_PAUSE_MS = 200;

const count = (value: number, tone = ''): ReactElement | undefined =>
  value > 0 ? <b className={`toned ${tone}`}>{formatNumber(value)}</b> : undefined;

const COLUMNS: Column<Hospital>[] = [
  {
    name: 'Hospital',
    kind: 'wide',
    cell: ({ profileId, name, notices, usesConnector, connectorSeenAt }) => (
      <>
        <Link className="row-link" href={`/hospitals/${profileId}`}>
          {name}
        </Link>
        <small>{notices.map(({ title }) => title).join(' · ')}</small>
        {usesConnector && (
          <small>
            Connector <ConnectorSeen at={connectorSeenAt} />
          </small>
        )}
      </>
    ),
  },
  { name: 'State', cell: (hospital) => <Status {...hospitalState(hospital)} /> },
  { name: 'Last 24 hours', cell: ({ activity }) => <SmallPlot series={activity} /> },
  { name: 'Waiting', kind: 'number', cell: ({ pending }) => count(pending) },
  { name: 'Failed', kind: 'number', cell: ({ failed }) => count(failed, 'error') },
  { name: 'Not fetched', kind: 'number', cell: ({ uncollected }) => count(uncollected) },
  { name: 'Last delivery', kind: 'number', cell: ({ lastSuccessAt }) => lastSuccessAt && <Ago at={lastSuccessAt} /> },
];

export function HospitalList(): ReactElement {
  const [typed, setTyped] = useState('');
  const [name, setName] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setName(typed.trim()), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const paging = usePaging(name);
  const params = { query: { order: 'trouble' as const, name: name || undefined, ...paging.page } };
  const query = useAnswer('get', '/deliveries/overview', { params }, { placeholderData: keepPreviousData });
  const { total = 0, troubled = 0 } = query.data ?? {};

  const tools = (
    <>
      {total > 0 && <span className="muted">{`${counted(total, 'hospital')}, ${troubled || 'none'} in trouble`}</span>}
      <input
        type="search"
        aria-label="Filter by name"
        placeholder="Filter by name"
        maxLength={200}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
    </>
  );
  const empty = name ? (
    <Empty icon="search" title="No hospital has that in its name" />
  ) : (
    <Empty icon="hospital" title="No hospital is connected yet">
      One coder’s access token is enough to <Link href="/connect">connect the first</Link>.
    </Empty>
  );
  return (
    <Card title="Hospitals" tools={tools}>
      <Paged query={query} paging={paging} empty={empty}>
        {(rows) => <Table label="Hospitals" rows={rows} columns={COLUMNS} keyOf={(row) => row.profileId} />}
      </Paged>
    </Card>
  );
}
