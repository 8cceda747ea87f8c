import { Icon, IconButton, type IconName, Note } from '@casebridge/ui';
import { switchTheme } from '@casebridge/ui/preferences';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { API_ROOT, useAnswer } from '../base/api.ts';
import { Toast } from '../base/controls/actions.tsx';
import { Empty, Page } from '../base/controls/layout.tsx';
import { signOut } from '../base/sign-in.ts';
import { AuditPage } from '../features/audit/audit-page.tsx';
import { CataloguesPage } from '../features/catalogues/catalogues-page.tsx';
import { MendButtons } from '../features/deliveries/mend-buttons.tsx';
import { LatestNotices, NoticesPage, UnreadBadge } from '../features/notices/notices.tsx';
import { Activity } from '../features/overview/activity.tsx';
import { HospitalList } from '../features/overview/hospital-list.tsx';
import { ConnectPage } from '../features/profile/connect-page.tsx';
import { RefusalList } from '../features/sessions/refusals.tsx';
import { SessionPage } from '../features/sessions/session-page.tsx';
import { HospitalPage } from './hospital-page.tsx';
import { SearchBox, SearchPage } from './search-page.tsx';

const PLACES: { href: string; icon: IconName; name: string; badge?: ReactNode }[] = [
  { href: '/', icon: 'hospital', name: 'Overview' },
  { href: '/notices', icon: 'bell', name: 'Notices', badge: <UnreadBadge /> },
  { href: '/refused', icon: 'refused', name: 'Refused' },
  { href: '/audit', icon: 'list', name: 'Audit trail' },
  { href: '/catalogues', icon: 'book', name: 'Catalogues' },
];

function OverviewPage(): ReactElement {
  const connect = (
    <Link className="button primary" href="/connect">
      <Icon name="add" />
      Connect a hospital
    </Link>
  );
  return (
    <Page title="Overview" actions={connect}>
      <div className="columns even">
        <Activity />
        <LatestNotices />
      </div>
      <HospitalList />
    </Page>
  );
}

function CurrentPage(): ReactElement {
  return (
    <Switch>
      <Route path="/" component={OverviewPage} />
      <Route path="/notices" component={NoticesPage} />
      <Route path="/search" component={SearchPage} />
      <Route path="/audit" component={AuditPage} />
      <Route path="/catalogues" component={CataloguesPage} />
      <Route path="/connect" component={ConnectPage} />
      <Route path="/refused">
        <Page title="Refused requests" lead="A HIS asked for a session and got none.">
          <RefusalList />
        </Page>
      </Route>
      <Route path="/hospitals/:id/:tab?">{({ id, tab }) => <HospitalPage key={id} id={id} tab={tab} />}</Route>
      <Route path="/sessions/:id">
        {({ id }) => <SessionPage key={id} id={id} mend={(session) => <MendButtons session={session} />} />}
      </Route>
      <Page title="Not found">
        <Empty icon="link" title="The console has no such page" />
      </Page>
    </Switch>
  );
}

/** The badge is polled on every page, so its answer tells whether the API is there. */
function OutOfDate(): ReactNode {
  const { error } = useAnswer('get', '/notifications/unread-count');
  return (
    error instanceof Error && (
      <Note tone="warning" icon="offline">
        {error.message} What you see may be out of date; the console keeps trying.
      </Note>
    )
  );
}

export function Frame({ operator }: { operator: string }): ReactElement {
  const [path] = useLocation();
  const main = useRef<HTMLElement>(null);
  // As after loading a page: the keyboard and screen readers go on from its top. A hospital's tabs are one page.
  const page = path.split('/', 3).join('/');
  useEffect(() => {
    if (page) main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [page]);
  return (
    <div className="frame">
      <nav className="side" aria-label="Console">
        <span className="brand">
          <Icon name="bridge" />
          <span>Casebridge</span>
        </span>
        {PLACES.map(({ href, icon, name, badge }) => (
          <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
            <Icon name={icon} />
            {name}
            {badge}
          </Link>
        ))}
        <a className="last" href={`${API_ROOT}docs`} target="_blank" rel="noopener">
          <Icon name="link" />
          Swagger UI
        </a>
      </nav>
      <header className="top">
        <SearchBox />
        <span className="operator">{operator}</span>
        <IconButton icon="theme" label="Light or dark" onClick={switchTheme} />
        <IconButton icon="signOut" label="Sign out" onClick={signOut} />
      </header>
      <main ref={main} className="stack" tabIndex={-1} data-home>
        <OutOfDate />
        <CurrentPage />
        <Toast />
      </main>
    </div>
  );
}
