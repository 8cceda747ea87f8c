import type { Answer } from '@casebridge/api-types';
import { Icon } from '@casebridge/ui';
import { type FormEvent, type ReactElement, useEffect, useRef } from 'react';
import { Link, Redirect, useLocation } from 'wouter';
import { useAnswer } from '../base/api.ts';
import { Button } from '../base/controls/actions.tsx';
import { Card, Empty, Loaded, Page } from '../base/controls/layout.tsx';
import { EventTable } from '../features/audit/audit-page.tsx';
import { RefusalTable } from '../features/sessions/refusals.tsx';
import { SessionTable } from '../features/sessions/session-list.tsx';
import { auditFilterFor, useSearch } from '../model/search.ts';

export function SearchBox(): ReactElement {
  const [, navigate] = useLocation();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isBusy = document.activeElement?.matches('input, textarea, select, [role="dialog"] *');
      if (event.key !== '/' || isBusy || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  function search(event: FormEvent): void {
    event.preventDefault();
    const term = input.current?.value.trim();
    if (!term) return;
    useSearch.setState({ term });
    navigate('/search');
  }

  return (
    <search>
      <form onSubmit={search}>
        <Icon name="search" />
        <input
          ref={input}
          type="search"
          aria-label="Find a stay"
          placeholder="Find by instanceId, case, session or request id"
          autoComplete="off"
        />
        <kbd>/</kbd>
      </form>
    </search>
  );
}

function Found({
  term,
  found: { sessions, refusals, events },
}: {
  term: string;
  found: Answer<'search'>;
}): ReactElement {
  const [, navigate] = useLocation();

  function showOpenings(): void {
    useSearch.setState({ audit: { ...auditFilterFor(term, sessions, events.length > 0), action: 'session.opened' } });
    navigate('/audit');
  }

  if (sessions.length + refusals.length + events.length === 0) {
    return (
      <div className="card">
        <Empty icon="search" title="No session was created with this id">
          It must match to the letter. If it does, the HIS never sent the request, or its token was refused before the
          id was read: see the <Link href="/refused">refused requests</Link>.
        </Empty>
      </div>
    );
  }
  return (
    <>
      {sessions.length > 0 && (
        <Card title="Sessions" tools={<Button label="Who opened it?" icon="people" onClick={showOpenings} />}>
          <SessionTable sessions={sessions} isSearch />
        </Card>
      )}
      {refusals.length > 0 && (
        <Card title={sessions.length > 0 ? 'Refused requests' : 'Never created: the request was refused'}>
          <RefusalTable refusals={refusals} />
        </Card>
      )}
      {events.length > 0 && (
        <Card title="What this request did">
          <EventTable events={events} />
        </Card>
      )}
    </>
  );
}

export function SearchPage(): ReactElement {
  const term = useSearch((search) => search.term);
  const query = useAnswer('get', '/search', { params: { query: { q: term } } }, { enabled: term !== '' });
  if (!term) return <Redirect to="/" replace />;
  return (
    <Page
      title="Search"
      lead={
        <>
          Sessions and requests with the id <code>{term}</code>
        </>
      }
    >
      <Loaded query={query}>{(found) => <Found term={term} found={found} />}</Loaded>
    </Page>
  );
}
