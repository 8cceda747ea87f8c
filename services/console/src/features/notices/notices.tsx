import type { Answer } from '@casebridge/api-types';
import { Icon, Note } from '@casebridge/ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { api, useAnswer } from '../../base/api.ts';
import { ActionButton } from '../../base/controls/actions.tsx';
import { Ago } from '../../base/controls/labels.tsx';
import { Card, Empty, Loaded, Page, Segments } from '../../base/controls/layout.tsx';
import { Paged, usePaging } from '../../base/controls/table.tsx';

type Notice = Answer<'listNotices'>['items'][number];

const toneOf = ({ resolvedAt, severity }: Notice): 'done' | 'error' | 'warning' =>
  resolvedAt ? 'done' : severity === 'ERROR' ? 'error' : 'warning';

/** Where the matter is looked into. */
function placeOf({ kind, profileId }: Notice): string {
  if (!profileId) return kind === 'CATALOGUE_MISSING' ? '/catalogues' : '/notices';
  if (kind.endsWith('_CHANGED')) return `/hospitals/${profileId}/versions`;
  return `/hospitals/${profileId}${['KEYS_UNAVAILABLE', 'CONNECTOR_AWAY'].includes(kind) ? '/check' : ''}`;
}

function NoticeItem({ notice, inFull }: { notice: Notice; inFull?: boolean }): ReactElement {
  const { id, title, advice, profileName, openedAt, resolvedAt, read } = notice;
  const tone = toneOf(notice);
  const markRead = (): Promise<unknown> => api.POST('/notifications/{id}/read', { params: { path: { id } } });
  return (
    <li className={tone} data-read={read || resolvedAt !== null}>
      <Icon name={tone} label={tone === 'done' ? 'resolved' : tone} />
      <div>
        <Link className="row-link" href={placeOf(notice)}>
          {title}
        </Link>
        <small>
          {profileName && `${profileName} · `}
          {resolvedAt && 'resolved '}
          <Ago at={resolvedAt ?? openedAt} />
        </small>
        {inFull && !resolvedAt && <p>{advice}</p>}
      </div>
      {inFull && !read && !resolvedAt && <ActionButton label="Mark as read" look="small" run={markRead} />}
    </li>
  );
}

const ALL_WELL = (
  <Empty icon="done" title="Nothing needs you">
    A notice opens when something is wrong, and resolves itself.
  </Empty>
);

function useUnreadCount(): number {
  return useAnswer('get', '/notifications/unread-count').data?.count ?? 0;
}

export function UnreadBadge(): ReactNode {
  const count = useUnreadCount();
  return (
    count > 0 && (
      <span className="unread">
        {count > 99 ? '99+' : count}
        <span className="unseen"> unread</span>
      </span>
    )
  );
}

const BRIEF_COUNT = 4;
const errorsFirst = (a: Notice, b: Notice): number => Number(b.severity === 'ERROR') - Number(a.severity === 'ERROR');

export function LatestNotices(): ReactElement {
  const query = useAnswer('get', '/notifications', { params: { query: { status: 'OPEN' } } });
  return (
    <Card title="Open notices" tools={<Link href="/notices">See all</Link>}>
      <Loaded query={query}>
        {({ items }) =>
          items.length === 0 ? (
            ALL_WELL
          ) : (
            <ul className="items brief">
              {items
                .toSorted(errorsFirst)
                .slice(0, BRIEF_COUNT)
                .map((notice) => (
                  <NoticeItem key={notice.id} notice={notice} />
                ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}

export function HospitalNotices({ profileId }: { profileId: string }): ReactNode {
  const { data } = useAnswer('get', '/notifications', { params: { query: { status: 'OPEN', profileId } } });
  return data?.items.map((notice) => (
    <Note key={notice.id} tone={toneOf(notice)}>
      <b>{notice.title}</b>
      {notice.advice}
    </Note>
  ));
}

const STATUSES: ['OPEN' | 'RESOLVED', string][] = [
  ['OPEN', 'Open'],
  ['RESOLVED', 'Resolved'],
];

export function NoticesPage(): ReactElement {
  const [status, setStatus] = useState<'OPEN' | 'RESOLVED'>('OPEN');
  const paging = usePaging(status);
  const query = useAnswer('get', '/notifications', { params: { query: { status, ...paging.page } } });
  const markAll = useUnreadCount() > 0 && (
    <ActionButton label="Mark all as read" icon="check" run={() => api.POST('/notifications/read')} />
  );
  const empty = status === 'OPEN' ? ALL_WELL : <Empty icon="bell" title="No notice has been resolved lately" />;
  return (
    <Page title="Notices" lead="Each stays open for as long as its cause lasts." actions={markAll}>
      <Card
        title={status === 'OPEN' ? 'Open notices' : 'Resolved notices'}
        tools={<Segments label="State" options={STATUSES} value={status} onChange={setStatus} />}
      >
        <Paged query={query} paging={paging} empty={empty}>
          {(notices) => (
            <ul className="items">
              {notices.map((notice) => (
                <NoticeItem key={notice.id} notice={notice} inFull />
              ))}
            </ul>
          )}
        </Paged>
      </Card>
    </Page>
  );
}
