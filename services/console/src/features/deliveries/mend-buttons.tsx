import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { api, byId, type Delivery, type Session, useAnswer } from '../../base/api.ts';
import { ActionButton, ConfirmButton } from '../../base/controls/actions.tsx';

const QUEUED = 'It is queued.';

function CurrentStaysButton({ id }: { id: string }): ReactNode {
  const [, navigate] = useLocation();

  async function send(): Promise<void> {
    const { data } = await api.POST('/deliveries/{id}/replay', { ...byId(id), body: { currentStaysOnly: true } });
    if (data) navigate(`/sessions/${data.sessionId}`);
  }

  return (
    <ConfirmButton
      label="Send the other stays"
      look="primary"
      question="Send the stays that have no later result?"
      consequence="They go out as a new delivery with a session id of its own, and this one is dismissed."
      run={send}
      done={QUEUED}
    />
  );
}

/** For a receiver that refused the body's form, once the template has been mended. */
function RerenderButton({ delivery: { id, profileId } }: { delivery: Delivery }): ReactNode {
  const { data: profile } = useAnswer('get', '/integration-profiles/{id}', byId(profileId));
  if (!profile?.webhookTemplate) return null;
  return (
    <ConfirmButton
      label="Replay with a new body"
      question="Make the body anew?"
      consequence="It is made by the hospital’s present template. This is refused if the receiver may hold the old body."
      run={() => api.POST('/deliveries/{id}/replay', { ...byId(id), body: { rerender: true } })}
      done={QUEUED}
    />
  );
}

function ReplayButton({ delivery }: { delivery: Delivery }): ReactNode {
  const { id, status, superseded, partlySuperseded, nextAttemptAt } = delivery;
  const replay = (body = {}): Promise<unknown> => api.POST('/deliveries/{id}/replay', { ...byId(id), body });
  const isQueued = status === 'PENDING' && nextAttemptAt !== null;
  if ((superseded || partlySuperseded) && !isQueued) {
    return (
      <>
        <ConfirmButton
          label="Replay anyway"
          isDangerous
          question="Overwrite a later result?"
          consequence="A stay in it has been coded again since. The hospital would end up with this older result."
          run={() => replay({ force: true })}
          done={QUEUED}
        />
        {partlySuperseded && <CurrentStaysButton id={id} />}
      </>
    );
  }
  if (status === 'PENDING') return <ActionButton label="Send now" icon="redo" run={replay} done={QUEUED} />;
  if (status === 'FAILED') return <ActionButton label="Replay" icon="redo" look="primary" run={replay} done={QUEUED} />;
  return (
    <ConfirmButton
      label="Replay"
      icon="redo"
      question="Send it once more?"
      consequence="The HIS has taken it already. It gets the same body with the same idempotency key, and may ignore it."
      run={replay}
      done={QUEUED}
    />
  );
}

const MAY_WAIT_FOR_EVER: Delivery['waitingFor'][] = ['RESTORE', 'NO_ADDRESS', 'FAULT'];

export function MendButtons({ session: { id, uncollected, ...session } }: { session: Session }): ReactNode {
  const { data: delivery } = useAnswer('get', '/deliveries/{id}', byId(id), { enabled: session.delivery !== null });
  if (!delivery) {
    return (
      uncollected && (
        <ConfirmButton
          label="Send as a webhook"
          question="Send this result to the hospital?"
          consequence="It was made while the hospital took no webhooks, and the HIS has not fetched it."
          run={() => api.POST('/deliveries/{id}/replay', { ...byId(id), body: {} })}
          done={QUEUED}
        />
      )
    );
  }
  const isStopped = delivery.status === 'FAILED' || MAY_WAIT_FOR_EVER.includes(delivery.waitingFor);
  return (
    <>
      {isStopped && !delivery.dismissedAt && (
        <ConfirmButton
          label="Dismiss"
          isDangerous
          question="Give this delivery up?"
          consequence="It stops counting as undelivered, and its case data is erased when its retention ends. Until then it can still be replayed."
          run={() => api.POST('/deliveries/{id}/dismiss', byId(id))}
          done="The delivery is dismissed."
        />
      )}
      {delivery.status === 'FAILED' && <RerenderButton delivery={delivery} />}
      <ReplayButton delivery={delivery} />
    </>
  );
}
