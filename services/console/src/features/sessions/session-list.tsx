import { type ReactElement, useState } from 'react';
import { Link } from 'wouter';
import { type Session, useAnswer } from '../../base/api.ts';
import { Moment, Status } from '../../base/controls/labels.tsx';
import { Card, Empty, Segments } from '../../base/controls/layout.tsx';
import { Paged, Table, usePaging } from '../../base/controls/table.tsx';
import { deliveryState, sessionState } from '../../model/states.ts';

function resultOf({ delivery, uncollected }: Session): ReactElement | undefined {
  if (delivery) return <Status {...deliveryState(delivery)} />;
  return uncollected ? <Status tone="warning" text="Not fetched" /> : undefined;
}

/** What a search finds comes from any hospital, and says at once where its result is. */
export function SessionTable({
  sessions,
  isSearch = false,
}: {
  sessions: Session[];
  isSearch?: boolean;
}): ReactElement {
  return (
    <Table
      label="Sessions"
      rows={sessions}
      keyOf={({ id }) => id}
      columns={[
        {
          name: 'instanceId',
          kind: 'wide',
          cell: ({ id, instanceId, explanation }) => (
            <>
              <Link className="row-link" href={`/sessions/${id}`}>
                {instanceId}
              </Link>
              {isSearch && <small>{explanation}</small>}
            </>
          ),
        },
        isSearch
          ? { name: 'Hospital', cell: ({ profileName }) => profileName }
          : { name: 'User', cell: ({ ownerEmail, ownerSubject }) => ownerEmail ?? ownerSubject },
        { name: 'Session', cell: (session) => <Status {...sessionState(session)} /> },
        { name: 'Delivery', cell: resultOf },
        { name: 'Created', kind: 'number', cell: ({ createdAt }) => <Moment at={createdAt} /> },
      ]}
    />
  );
}

const STATUSES: [Session['status'] | undefined, string][] = [
  [undefined, 'All'],
  ...(['ACTIVE', 'COMPLETED', 'CANCELLED', 'EXPIRED'] as const).map((status): [Session['status'], string] => [
    status,
    sessionState({ status }).text,
  ]),
];

export function SessionList({ profileId }: { profileId: string }): ReactElement {
  const [status, setStatus] = useState<Session['status']>();
  const paging = usePaging(status);
  const query = useAnswer('get', '/sessions', { params: { query: { profileId, status, ...paging.page } } });
  const empty = (
    <Empty icon="list" title={status ? 'No session is in that state' : 'The HIS has created no session yet'} />
  );
  return (
    <Card title="Sessions" tools={<Segments label="State" options={STATUSES} value={status} onChange={setStatus} />}>
      <Paged query={query} paging={paging} empty={empty}>
        {(sessions) => <SessionTable sessions={sessions} />}
      </Paged>
    </Card>
  );
}
