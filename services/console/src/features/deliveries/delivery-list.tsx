import { type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { type Delivery, type Hospital, useAnswer } from '../../base/api.ts';
import { Ago, Moment, Status } from '../../base/controls/labels.tsx';
import { Card, Empty, Segments } from '../../base/controls/layout.tsx';
import { type Column, Paged, Table, usePaging } from '../../base/controls/table.tsx';
import { CLOSELY } from '../../base/polling.ts';
import { progressOf, type Replay } from '../../model/replay.ts';
import { deliveryRemark, deliveryState } from '../../model/states.ts';
import { DismissSupersededButton, Progress, ReplayAllButton } from './bulk-replay.tsx';

const COLUMNS: Column<Delivery>[] = [
  {
    name: 'instanceId',
    kind: 'wide',
    cell: (delivery) => (
      <>
        <Link className="row-link" href={`/sessions/${delivery.sessionId}`}>
          {delivery.instanceId}
        </Link>
        <small>{deliveryRemark(delivery)}</small>
      </>
    ),
  },
  { name: 'Event', cell: ({ eventType }) => <code>{eventType}</code> },
  { name: 'State', cell: (delivery) => <Status {...deliveryState(delivery)} /> },
  { name: 'Attempts', kind: 'number', cell: ({ attempts }) => attempts },
  { name: 'Next attempt', kind: 'number', cell: ({ nextAttemptAt }) => nextAttemptAt && <Ago at={nextAttemptAt} /> },
  { name: 'Made', kind: 'number', cell: ({ createdAt }) => <Moment at={createdAt} /> },
];

const STATUSES: [Delivery['status'] | undefined, string][] = [
  [undefined, 'All'],
  ['PENDING', 'Waiting'],
  ['FAILED', 'Failed'],
  ['DELIVERED', 'Delivered'],
];

export function DeliveryList({ hospital }: { hospital: Hospital }): ReactElement {
  const { profileId } = hospital;
  const [status, setStatus] = useState<Delivery['status']>();
  const [replay, setReplay] = useState<Replay & { at: number }>();
  const pace = replay && !hospital.paused && progressOf(replay, hospital).pending > 0 ? CLOSELY : {};
  const backlog = useAnswer('get', '/deliveries/overview', { params: { query: { profileId } } }, pace);
  const paging = usePaging(status);
  const query = useAnswer('get', '/deliveries', { params: { query: { profileId, status, ...paging.page } } }, pace);
  const hasSuperseded = query.data?.items.some((row) => row.status === 'FAILED' && row.superseded && !row.dismissedAt);

  const tools = (
    <>
      <Segments label="State" options={STATUSES} value={status} onChange={setStatus} />
      {hasSuperseded && <DismissSupersededButton profileId={profileId} />}
      <ReplayAllButton hospital={hospital} onReplay={(started) => setReplay({ ...started, at: Date.now() })} />
    </>
  );
  const empty = <Empty icon="list" title={status ? 'No delivery is in that state' : 'Nothing has been sent yet'} />;
  return (
    <Card title="Deliveries" tools={tools}>
      {/* Counts from before the replay would pass for its outcome. */}
      {replay && backlog.dataUpdatedAt > replay.at && <Progress replay={replay} now={hospital} />}
      <Paged query={query} paging={paging} empty={empty}>
        {(rows) => <Table label="Deliveries" rows={rows} columns={COLUMNS} keyOf={({ id }) => id} />}
      </Paged>
    </Card>
  );
}
