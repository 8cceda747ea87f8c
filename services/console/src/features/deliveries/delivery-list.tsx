import { Note } from '@casebridge/ui';
import { type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { api, type Delivery, type Hospital, useAnswer } from '../../base/api.ts';
import { ConfirmButton } from '../../base/controls/actions.tsx';
import { Ago, Moment, Status } from '../../base/controls/labels.tsx';
import { Card, Empty, Segments } from '../../base/controls/layout.tsx';
import { type Column, Paged, Table, usePaging } from '../../base/controls/table.tsx';
import { counted, formatNumber } from '../../base/format.ts';
import { CLOSELY } from '../../base/polling.ts';
import { progressOf, type Replay } from '../../model/replay.ts';
import { deliveryState } from '../../model/states.ts';

const COLUMNS: Column<Delivery>[] = [
  {
    name: 'instanceId',
    kind: 'wide',
    cell: ({ sessionId, instanceId, heldBecause }) => (
      <>
        <Link className="row-link" href={`/sessions/${sessionId}`}>
          {instanceId}
        </Link>
        <small>{heldBecause}</small>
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

function Progress({ replay, now, skipped }: { replay: Replay; now: Hospital; skipped: number }): ReactElement {
  const { total, delivered, pending, failed } = progressOf(replay, now);
  const remarks = [
    pending > 0 &&
      (now.paused ? 'The rest waits until you resume deliveries.' : `${formatNumber(pending)} on the way.`),
    failed > 0 && `${formatNumber(failed)} failed again.`,
    skipped > 0 && `${formatNumber(skipped)} left out, since a later result supersedes them.`,
  ];
  return (
    <Note
      tone={pending > 0 ? 'neutral' : failed > 0 ? 'error' : 'done'}
      action={total > 0 && <progress aria-label="Replay" value={total - pending} max={total} />}
    >
      <b>{total > 0 ? `${formatNumber(delivered)} of ${formatNumber(total)} delivered` : 'Nothing was sent'}</b>
      {remarks.filter(Boolean).join(' ')}
    </Note>
  );
}

export function DeliveryList({ hospital }: { hospital: Hospital }): ReactElement {
  const { profileId, failed, pending } = hospital;
  const [status, setStatus] = useState<Delivery['status']>();
  const [since, setSince] = useState('');
  const [replay, setReplay] = useState<Replay & { skipped: number; at: number }>();
  const pace = replay && pending > 0 && !hospital.paused ? CLOSELY : {};
  const backlog = useAnswer('get', '/deliveries/overview', { params: { query: { profileId } } }, pace);
  const paging = usePaging(status);
  const query = useAnswer('get', '/deliveries', { params: { query: { profileId, status, ...paging.page } } }, pace);

  async function replayAll(): Promise<void> {
    const body = { profileId, since: since ? new Date(since).toISOString() : undefined };
    const { data } = await api.POST('/deliveries/replay', { body });
    if (data) setReplay({ pending, failed, replayed: data.replayed, skipped: data.superseded, at: Date.now() });
  }

  const tools = (
    <>
      <Segments label="State" options={STATUSES} value={status} onChange={setStatus} />
      {failed > 0 && (
        <ConfirmButton
          label="Replay failed"
          icon="redo"
          look="primary"
          question={`Replay ${counted(failed, 'failed delivery', 'failed deliveries')}?`}
          consequence="Each goes out with its own key and body, and a fresh set of retries. Those that a later result supersedes are left out."
          run={replayAll}
        >
          <label className="labelled">
            Only those that failed since (optional)
            <input type="datetime-local" value={since} onChange={(event) => setSince(event.target.value)} />
          </label>
        </ConfirmButton>
      )}
    </>
  );
  const empty = <Empty icon="list" title={status ? 'No delivery is in that state' : 'Nothing has been sent yet'} />;
  return (
    <Card title="Deliveries" tools={tools}>
      {/* Counts from before the replay would pass for its outcome. */}
      {replay && backlog.dataUpdatedAt >= replay.at && (
        <Progress replay={replay} now={hospital} skipped={replay.skipped} />
      )}
      <Paged query={query} paging={paging} empty={empty}>
        {(rows) => <Table label="Deliveries" rows={rows} columns={COLUMNS} keyOf={({ id }) => id} />}
      </Paged>
    </Card>
  );
}
