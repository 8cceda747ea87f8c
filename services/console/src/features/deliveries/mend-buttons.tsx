import type { ReactNode } from 'react';
import { api, byId, type Delivery, useAnswer } from '../../base/api.ts';
import { ActionButton, ConfirmButton } from '../../base/controls/actions.tsx';

const QUEUED = 'It is on its way again.';

function ReplayButton({ delivery: { id, status, superseded } }: { delivery: Delivery }): ReactNode {
  const replay = (body = {}): Promise<unknown> => api.POST('/deliveries/{id}/replay', { ...byId(id), body });
  if (status === 'PENDING') return <ActionButton label="Send now" icon="redo" run={replay} done={QUEUED} />;
  if (superseded) {
    return (
      <ConfirmButton
        label="Replay anyway"
        icon="redo"
        isDangerous
        question="Overwrite a later result?"
        consequence="The stay has been coded again since. The hospital would end up with this older result."
        run={() => replay({ force: true })}
        done={QUEUED}
      />
    );
  }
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

export function MendButtons({ id }: { id: string }): ReactNode {
  const { data: delivery } = useAnswer('get', '/deliveries/{id}', byId(id));
  if (!delivery) return null;
  return (
    <>
      {delivery.status === 'FAILED' && !delivery.dismissedAt && (
        <ConfirmButton
          label="Dismiss"
          isDangerous
          question="Give this delivery up?"
          consequence="It stops counting as failed, and its case data is erased when its retention ends. Until then it can still be replayed."
          run={() => api.POST('/deliveries/{id}/dismiss', byId(id))}
          done="The delivery is dismissed."
        />
      )}
      <ReplayButton delivery={delivery} />
    </>
  );
}
