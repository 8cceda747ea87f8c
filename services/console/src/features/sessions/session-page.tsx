import type { Answer } from '@casebridge/api-types';
import { Note } from '@casebridge/ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { api, byId, type Session, useAnswer } from '../../base/api.ts';
import { ConfirmButton } from '../../base/controls/actions.tsx';
import { Copyable, Moment, Status } from '../../base/controls/labels.tsx';
import { Card, Figure, Loaded, Page } from '../../base/controls/layout.tsx';
import { formatDuration, formatMoment, inWords, type State, type Tone } from '../../base/format.ts';
import { CLOSELY } from '../../base/polling.ts';
import { actorName, deliveryRemark, deliveryState, eventName, sessionState } from '../../model/states.ts';

type Entry = Answer<'getSessionHistory'>['timeline'][number];

const CAUSES: Record<string, string> = {
  DNS: 'the name was not found',
  BLOCKED_ADDRESS: 'the address is not allowed',
  REFUSED: 'the connection was refused',
  TLS: 'TLS failed',
  PROXY: 'the proxy failed',
  TIMEOUT: 'no answer came in time',
  CONNECTION_LOST: 'the connection was lost',
  OAUTH: 'no token for the receiver could be had',
  NO_CONNECTOR: 'no connector took it',
  WEB_PAGE: 'a web page answered in place of the HIS',
  BAD_REPLY: 'the answer was not HTTP',
};

const TONES: Record<string, Tone> = { 'session.applied': 'neutral', 'session.expired': 'warning' };

function headline({ event, attempt }: Entry): State {
  if (!attempt) return { tone: TONES[event] ?? 'quiet', text: eventName(event) };
  const { number, httpStatus, cause } = attempt;
  const outcome = cause ? (CAUSES[cause] ?? inWords(cause)) : `the HIS answered ${httpStatus}`;
  return { tone: !cause && httpStatus && httpStatus < 300 ? 'done' : 'error', text: `Attempt ${number}: ${outcome}` };
}

function TimelineEntry({ entry }: { entry: Entry }): ReactElement {
  const { attempt } = entry;
  const { tone, text } = headline(entry);
  const actor = actorName(entry);
  const remarks = [
    actor && `by ${actor}`,
    attempt?.detail,
    attempt && `took ${formatDuration(attempt.durationMs)}`,
    attempt?.nextAttemptAt && `next on ${formatMoment(attempt.nextAttemptAt)}`,
  ];
  return (
    <li className={tone}>
      <div>
        <b>{text}</b>
        <small title={entry.requestId ? `Request ${entry.requestId}` : undefined}>
          {remarks.filter(Boolean).join(' · ')}
        </small>
        {attempt?.reply && <pre>{attempt.reply}</pre>}
      </div>
      <Moment at={entry.at} />
    </li>
  );
}

function Facts({ session }: { session: Session }): ReactElement {
  const { id, ownerEmail, ownerSubject, readOnly, source, createdAt, endedAt, expiresAt, erasedAt } = session;
  return (
    <dl className="facts">
      <Figure name="User" value={ownerEmail ?? ownerSubject} />
      <Figure name="Mode" value={`${readOnly ? 'Read-only' : 'Editing'}, source ${source}`} />
      <Figure name="Created" value={<Moment at={createdAt} />} />
      <Figure name={session.status === 'ACTIVE' ? 'Expires' : 'Ended'} value={<Moment at={endedAt ?? expiresAt} />} />
      {erasedAt && <Figure name="Case data erased" value={<Moment at={erasedAt} />} />}
      <Figure name="Session id" value={<Copyable name="session id" value={id} />} />
    </dl>
  );
}

function CancelButton({ id, instanceId }: Session): ReactElement {
  return (
    <ConfirmButton
      label="Cancel session"
      icon="close"
      isDangerous
      question="Cancel this session?"
      consequence={`Its link stops working and ${instanceId} is free again. The draft is kept for its owner’s next session.`}
      run={() => api.POST('/sessions/{id}/cancel', byId(id))}
      done="The session is cancelled."
    />
  );
}

/** `mend` gives the buttons for an ended session's result. */
export function SessionPage({ id, mend }: { id: string; mend(session: Session): ReactNode }): ReactElement {
  const [status, setStatus] = useState<string>();
  const query = useAnswer('get', '/sessions/{id}', byId(id), status === 'PENDING' ? CLOSELY : {});
  if (query.data?.delivery?.status !== status) setStatus(query.data?.delivery?.status);
  const { data: delivery } = useAnswer('get', '/deliveries/{id}', byId(id), { enabled: status !== undefined });
  return (
    <Loaded query={query}>
      {(session) => {
        const outcome = session.delivery && deliveryState({ ...delivery, ...session.delivery });
        const { tone } = outcome ?? sessionState(session);
        return (
          <Page
            title={session.instanceId}
            parent={{ name: session.profileName, href: `/hospitals/${session.profileId}` }}
            beside={
              <>
                <Status {...sessionState(session)} />
                {outcome && <Status {...outcome} />}
              </>
            }
            actions={session.status === 'ACTIVE' ? <CancelButton {...session} /> : mend(session)}
          >
            <Note tone={session.uncollected ? 'warning' : tone === 'quiet' ? 'neutral' : tone}>
              {session.explanation} {delivery && deliveryRemark(delivery)}
            </Note>
            <div className="columns">
              <Card title="Timeline">
                <ol className="timeline">
                  {[...session.timeline.entries()].map(([position, entry]) => (
                    <TimelineEntry key={position} entry={entry} />
                  ))}
                </ol>
              </Card>
              <Card title="Details">
                <Facts session={session} />
              </Card>
            </div>
          </Page>
        );
      }}
    </Loaded>
  );
}
