import { Modal } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { changedCases, useDrafts } from '../../model/draft-store.ts';
import { discardSession } from '../../model/end-session.ts';
import type { Obstacle } from '../../model/session-store.ts';
import { useSession } from '../../model/session-store.ts';
import { closeDialog } from '../../model/view-store.ts';
import { AllChanges } from './change-list.tsx';
import { useEnding } from './use-ending.tsx';

export function DiscardDialog({ obstacle }: { obstacle?: Obstacle }): ReactElement {
  const { t } = useTranslation();
  const count = useDrafts((state) => changedCases(state).length);
  const action = t(useSession((session) => session.readOnly) ? 'actions.close' : 'actions.discard');
  const ending = useEnding(() => discardSession({ confirmed: true }), obstacle);
  return (
    <Modal
      title={count > 0 ? t('discard.title') : action}
      description={count > 0 ? t('discard.text', { count }) : undefined}
      backLabel={t(count > 0 ? 'discard.keep' : 'actions.back')}
      onBack={closeDialog}
      actions={
        <button type="button" className="button danger" aria-disabled={ending.isBusy} onClick={ending.start}>
          {action}
        </button>
      }
    >
      {ending.note}
      <AllChanges />
    </Modal>
  );
}
