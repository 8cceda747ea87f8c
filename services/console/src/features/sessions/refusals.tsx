import type { Answer } from '@casebridge/api-types';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { useAnswer } from '../../base/api.ts';
import { Moment } from '../../base/controls/labels.tsx';
import { Card, Empty } from '../../base/controls/layout.tsx';
import { Paged, Table, usePaging } from '../../base/controls/table.tsx';

type Refusal = Answer<'listRefusals'>['items'][number];

export function RefusalTable({ refusals, ofOne = false }: { refusals: Refusal[]; ofOne?: boolean }): ReactElement {
  return (
    <Table
      label="Refused requests"
      rows={refusals}
      keyOf={({ id }) => id}
      columns={[
        { name: 'Answer', kind: 'tight', cell: ({ status }) => <span className="tag error">{status}</span> },
        {
          name: 'Cause',
          kind: 'wide',
          cell: ({ cause, conflictSessionId, userEmail, requestId }) => (
            <>
              {cause}{' '}
              {conflictSessionId && <Link href={`/sessions/${conflictSessionId}`}>See the session in the way</Link>}
              <small>{[userEmail, `request ${requestId}`].filter(Boolean).join(' · ')}</small>
            </>
          ),
        },
        { name: 'instanceId', kind: 'tight', cell: ({ instanceId }) => instanceId },
        !ofOne && {
          name: 'Hospital',
          cell: ({ profileId, profileName, issuer }) =>
            profileId ? <Link href={`/hospitals/${profileId}/refused`}>{profileName}</Link> : issuer,
        },
        { name: 'When', kind: 'number', cell: ({ occurredAt }) => <Moment at={occurredAt} /> },
      ]}
    />
  );
}

/** Of one hospital, or of all and of callers that fit none. */
export function RefusalList({ profileId }: { profileId?: string }): ReactElement {
  const paging = usePaging();
  const query = useAnswer('get', '/refusals', { params: { query: { profileId, ...paging.page } } });
  const empty = (
    <Empty icon="done" title="No request was refused lately">
      When a HIS asks for a session and gets none, the cause appears here.
    </Empty>
  );
  return (
    <Card title="Latest refusals">
      <Paged query={query} paging={paging} empty={empty}>
        {(refusals) => <RefusalTable refusals={refusals} ofOne={profileId !== undefined} />}
      </Paged>
    </Card>
  );
}
