import type { FormEvent, ReactElement } from 'react';
import { Link } from 'wouter';
import { type AuditEvent, type AuditFilter, api, useAnswer } from '../../base/api.ts';
import { ActionButton, Button } from '../../base/controls/actions.tsx';
import { Moment } from '../../base/controls/labels.tsx';
import { Card, Empty, Page } from '../../base/controls/layout.tsx';
import { type Column, Paged, Table, usePaging } from '../../base/controls/table.tsx';
import { useApiDocument } from '../../model/api-document.ts';
import { useSearch } from '../../model/search.ts';
import { actorName, detailInWords, eventName } from '../../model/states.ts';

function subjectOf({ sessionId, instanceId, profileId, profileName }: AuditEvent): ReactElement | null {
  if (sessionId) return <Link href={`/sessions/${sessionId}`}>{instanceId ?? 'The session'}</Link>;
  return profileId ? <Link href={`/hospitals/${profileId}/versions`}>{profileName ?? 'The hospital'}</Link> : null;
}

const COLUMNS: Column<AuditEvent>[] = [
  { name: 'When', kind: 'tight', cell: ({ occurredAt }) => <Moment at={occurredAt} /> },
  {
    name: 'What',
    kind: 'wide',
    cell: (event) => (
      <>
        <b>{eventName(event.action)}</b>
        <small className="clipped">{detailInWords(event)}</small>
      </>
    ),
  },
  { name: 'Who', cell: (event) => actorName(event) ?? 'Casebridge' },
  { name: 'Concerning', cell: subjectOf },
];

export function EventTable({ events }: { events: AuditEvent[] }): ReactElement {
  return <Table label="Audit events" rows={events} columns={COLUMNS} keyOf={({ id }) => id} />;
}

async function exportCsv(query: AuditFilter): Promise<void> {
  const { data } = await api.GET('/audit-events/export', { params: { query }, parseAs: 'blob' });
  const href = URL.createObjectURL(data ?? new Blob());
  Object.assign(document.createElement('a'), { href, download: 'audit-events.csv' }).click();
  URL.revokeObjectURL(href);
}

const TEXT_FILTERS = [
  ['fallId', 'Case id'],
  ['instanceId', 'instanceId'],
  ['sessionId', 'Session id'],
  ['user', 'User'],
] as const;

const TIME_FILTERS = [
  ['since', 'From'],
  ['until', 'Until'],
] as const;

/** An instant as the browser's own clock shows it, which is what a date field holds. */
function localTime(instant: string | undefined): string {
  if (!instant) return '';
  const time = new Date(instant);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function applyFilter(event: FormEvent<HTMLFormElement>): void {
  event.preventDefault();
  const given = [...new FormData(event.currentTarget)].flatMap(([name, value]) => {
    const text = String(value).trim();
    const isTime = TIME_FILTERS.some(([time]) => time === name);
    return text ? [[name, isTime ? new Date(text).toISOString() : text]] : [];
  });
  useSearch.setState({ audit: Object.fromEntries(given) });
}

function FilterForm({ filter }: { filter: AuditFilter }): ReactElement {
  const actions = useApiDocument().data?.auditActions ?? (filter.action ? [filter.action] : []);
  return (
    <form className="filters" onSubmit={applyFilter} onReset={() => useSearch.setState({ audit: {} })}>
      {TEXT_FILTERS.map(([name, label]) => (
        <label key={name} className="labelled">
          {label}
          <input name={name} autoComplete="off" defaultValue={filter[name]} />
        </label>
      ))}
      <label className="labelled">
        What
        <select name="action" defaultValue={filter.action}>
          <option value="">Anything</option>
          {actions.map((action) => (
            <option key={action} value={action}>
              {eventName(action)}
            </option>
          ))}
        </select>
      </label>
      {TIME_FILTERS.map(([name, label]) => (
        <label key={name} className="labelled">
          {label}
          <input name={name} type="datetime-local" defaultValue={localTime(filter[name])} />
        </label>
      ))}
      <div className="actions">
        <Button label="Filter" look="primary" />
        <button type="reset" className="button">
          Clear
        </button>
      </div>
    </form>
  );
}

export function AuditPage(): ReactElement {
  const filter = useSearch(({ audit }) => audit);
  const paging = usePaging(filter);
  const query = useAnswer('get', '/audit-events', { params: { query: { ...filter, ...paging.page } } });
  const isFiltered = Object.keys(filter).length > 0;
  const empty = <Empty icon="list" title={isFiltered ? 'No event fits this filter' : 'Nothing has happened yet'} />;
  return (
    <Page
      title="Audit trail"
      lead="Who created, opened, applied or changed what, and when."
      actions={<ActionButton label="Export as CSV" icon="download" run={() => exportCsv(filter)} />}
    >
      <Card title="Events">
        <FilterForm key={String(isFiltered)} filter={filter} />
        <Paged query={query} paging={paging} empty={empty}>
          {(events) => <EventTable events={events} />}
        </Paged>
      </Card>
    </Page>
  );
}
