import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { byId, type Hospital, type Profile, useAnswer } from '../base/api.ts';
import { Ago, ConnectorSeen, Status } from '../base/controls/labels.tsx';
import { Figure, Loaded, Page } from '../base/controls/layout.tsx';
import { formatDuration, formatNumber, inWords } from '../base/format.ts';
import { DeliveryList } from '../features/deliveries/delivery-list.tsx';
import { HospitalNotices } from '../features/notices/notices.tsx';
import { Activity } from '../features/overview/activity.tsx';
import { Check } from '../features/profile/check.tsx';
import { Secrets } from '../features/profile/secrets.tsx';
import { PauseButton, Settings } from '../features/profile/settings.tsx';
import { Versions } from '../features/profile/versions.tsx';
import { RefusalList } from '../features/sessions/refusals.tsx';
import { SessionList } from '../features/sessions/session-list.tsx';
import { hospitalState } from '../model/states.ts';

interface TabProps {
  profile: Profile;
  hospital: Hospital;
}

function Deliveries({ hospital }: TabProps): ReactElement {
  const { profileId, pending, failed, uncollected, oldestPendingSeconds, lastSuccessAt } = hospital;
  const oldest = oldestPendingSeconds ? `, oldest ${formatDuration(oldestPendingSeconds * 1000)}` : '';
  return (
    <>
      <HospitalNotices profileId={profileId} />
      <Activity profileId={profileId}>
        <Figure name={`Waiting${oldest}`} value={formatNumber(pending)} tone="apart" />
        <Figure name="Failed" value={formatNumber(failed)} tone={failed > 0 && 'error'} />
        {uncollected > 0 && <Figure name="Not fetched" value={formatNumber(uncollected)} />}
        <Figure name="Last delivery" value={lastSuccessAt ? <Ago at={lastSuccessAt} /> : 'never'} />
      </Activity>
      <DeliveryList hospital={hospital} />
    </>
  );
}

function Destination({ profile: { webhookUrl }, hospital }: TabProps): ReactNode {
  if (hospital.usesConnector)
    return (
      <>
        Results go through its connector, <ConnectorSeen at={hospital.connectorSeenAt} />
      </>
    );
  return webhookUrl
    ? `Results go to ${webhookUrl}`
    : 'It has no webhook address or connector: its HIS fetches the results.';
}

const TABS: Record<string, (props: TabProps) => ReactElement> = {
  deliveries: Deliveries,
  sessions: ({ profile }) => <SessionList profileId={profile.id} />,
  refused: ({ profile }) => <RefusalList profileId={profile.id} />,
  settings: Settings,
  versions: Versions,
  secrets: Secrets,
  check: ({ profile }) => <Check id={profile.id} />,
};

export function HospitalPage({ id, tab = '' }: { id: string; tab: string | undefined }): ReactElement {
  const settings = useAnswer('get', '/integration-profiles/{id}', byId(id));
  const backlog = useAnswer('get', '/deliveries/overview', { params: { query: { profileId: id } } });
  const hospital = backlog.data?.items[0];
  const current = Object.hasOwn(TABS, tab) ? tab : 'deliveries';
  const Tab = TABS[current] ?? Deliveries;
  const both = settings.data && hospital && { profile: settings.data, hospital };
  return (
    <Loaded query={{ data: both, error: settings.error ?? backlog.error }}>
      {({ profile, hospital }) => (
        <Page
          title={profile.name}
          parent={{ name: 'Overview', href: '/' }}
          beside={<Status {...hospitalState(hospital)} />}
          lead={<Destination profile={profile} hospital={hospital} />}
          actions={<PauseButton profile={profile} />}
        >
          <nav className="tabs" aria-label="Hospital">
            {Object.keys(TABS).map((name) => (
              <Link key={name} href={`/hospitals/${id}/${name}`} aria-current={name === current ? 'page' : undefined}>
                {inWords(name)}
              </Link>
            ))}
          </nav>
          <Tab profile={profile} hospital={hospital} />
        </Page>
      )}
    </Loaded>
  );
}
